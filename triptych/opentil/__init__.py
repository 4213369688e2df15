"""OpenTIL's rules and queries: sites and their accounts, entries, labels and images.

They are few enough for one room, which may import the kit.
"""
