"""Drafts, writeups, e2nodes and polls, and the lists that collect them.

It may import `talk`, `people` and `core`.
"""
