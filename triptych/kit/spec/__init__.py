"""The OpenAPI documents: loading, publishing, and validating against their schemas.

It imports only the modules at the top of the kit.
"""
