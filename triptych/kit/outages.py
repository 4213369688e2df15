"""Keeps a store that is away from holding up requests."""

import sqlite3
import time


class CircuitBreaker:
    """A pause after a failure, so that waiting requests do not each sit out a timeout."""

    def __init__(self) -> None:
        self._until = 0.0

    def trip(self, seconds: float) -> None:
        self._until = time.monotonic() + seconds

    @property
    def is_open(self) -> bool:
        return time.monotonic() < self._until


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
