"""Users and groups: logging in, profiles, levels, balances, preferences and suspensions.

It may import `core`.
"""
