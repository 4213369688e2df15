"""Organizations, their job postings, and the board on which members search those.

It may import `core`, `members`, `apps` and `social`.
"""
