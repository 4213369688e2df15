"""Throwaway PostgreSQL databases."""

import os
import secrets
from contextlib import contextmanager

import psycopg
from sqlalchemy import make_url

POSTGRES_URL = os.environ.get("TRIPTYCH_TEST_POSTGRES_URL")


@contextmanager
def fresh_database():
    """The URL of an empty database, or None when the tests run on SQLite."""
    if not POSTGRES_URL:
        yield None
        return
    name = f"triptych_test_{secrets.token_hex(6)}"
    with psycopg.connect(POSTGRES_URL, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        try:
            yield make_url(POSTGRES_URL).set(database=name).render_as_string(hide_password=False)
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")
