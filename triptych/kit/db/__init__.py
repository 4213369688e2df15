"""The database: connections, transactions, queries and migrations.

It imports only the modules at the top of the kit.
"""
