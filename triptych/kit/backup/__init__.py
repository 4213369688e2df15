"""Backup archives: writing, checking and restoring them.

It may import the service and all that the service is made of.
"""
