"""Tokens, passwords, signatures and rate limits.

It may import `db`.
"""
