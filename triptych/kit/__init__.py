"""What the APIs share. Nothing here names one of them.

The modules at the top are small tools that any room may import, except for those that stand on a
room: `accounts`, `clock` and `renderings` on `db`, and `service` and `seeds` on `stores` and all
below it.
"""
