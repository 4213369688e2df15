"""The OpenAPI documents: loading, publishing, and validating against their schemas.

It imports no other room.
"""
