"""Keeps a store that is away from holding up requests."""

import sqlite3
import time
from typing import Any

from sqlalchemy import Dialect, Engine, event

# libpq would wait a quarter of an hour for a machine that is gone. A URL's own values win.
_TIMEOUTS = {
    "connect_timeout": 3,
    "tcp_user_timeout": 5000,
    "keepalives_idle": 2,
    "keepalives_interval": 1,
    "keepalives_count": 3,
}


class Breather:
    """A pause after a failure, so that waiting requests do not each sit out a timeout."""

    def __init__(self) -> None:
        self._until = 0.0

    def take(self, seconds: float) -> None:
        self._until = time.monotonic() + seconds

    @property
    def lasts(self) -> bool:
        return time.monotonic() < self._until


def fail_fast(postgres: Engine) -> None:
    from psycopg.errors import ConnectionTimeout

    breather = Breather()

    @event.listens_for(postgres, "do_connect")
    def connect(dialect: Dialect, _record: object, args: Any, options: dict[str, Any]) -> object:
        if breather.lasts:
            raise ConnectionTimeout("connection timeout expired a moment ago")
        try:
            return dialect.connect(*args, **_TIMEOUTS | options)
        except ConnectionTimeout:
            breather.take(1)
            raise


def use_wal(connection: sqlite3.Connection, seconds: float) -> None:
    """SQLite does not wait for the lock that this takes, so servers that start together must."""
    deadline = time.monotonic() + seconds
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.01)
        else:
            return
