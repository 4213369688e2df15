"""Where uploads and rate limit counters are kept: a folder, the database, S3 or Redis.

It may import `db` and `auth`.
"""
