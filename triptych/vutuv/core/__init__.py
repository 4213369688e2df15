"""What every room needs: who sees what, stored counts, paging, plain text and Markdown.

It imports no other room.
"""
