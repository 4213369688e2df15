"""One member alone: their state, tokens, browser logins, profile and its sections.

It may import `core`.
"""
