"""Throwaway PostgreSQL databases."""

import os
from contextlib import nullcontext

from triptych.check.sandboxes import scratch_database

POSTGRES_URL = os.environ.get("TRIPTYCH_TEST_POSTGRES_URL")


def fresh_database():
    """The URL of an empty database, or None when the tests run on SQLite."""
    return scratch_database(POSTGRES_URL) if POSTGRES_URL else nullcontext()
