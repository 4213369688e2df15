"""The database: connections, transactions, queries and migrations.

It imports no other room.
"""
