"""What nodes of every type share: names, references, texts, notes, switches and permissions.

It imports no other room.
"""
