"""What every room needs: who sees what, stored counts, paging and plain text.

It imports no other room.
"""
