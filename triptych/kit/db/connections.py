"""Connections with an open transaction, which behaves alike on SQLite and PostgreSQL.

Writers see each other as if they ran one after another. SQLite gives that through its write lock,
and on PostgreSQL they are serializable.
"""

import sqlite3
import threading
from collections.abc import Mapping, Sequence
from enum import Enum, auto
from typing import Any

import sqlalchemy
from sqlalchemy import Engine, PoolProxiedConnection, exc

from triptych.kit import threads
from triptych.kit.db.engines import LOCK_WAIT_SECONDS
from triptych.kit.errors import Unavailable
from triptych.kit.threads import Pool

Parameters = Sequence[object] | Mapping[str, object]
# How often a statement on the event loop looks at the time, in steps of SQLite's virtual machine.
_STEPS_BETWEEN_CHECKS = 5000


class Mode(Enum):
    READ = auto()
    WRITE = auto()
    EXCLUSIVE = auto()  # A writer that keeps all others out.
    COUNTER = auto()  # A writer that only locks its own rows, and that a crash may forget.
    SCHEMA = auto()
    AUTOCOMMIT = auto()  # No transaction: each statement stands alone.


_BEGIN_SQLITE = dict.fromkeys(Mode, ("BEGIN IMMEDIATE",)) | {
    Mode.READ: ("BEGIN",),
    Mode.AUTOCOMMIT: (),
    # Altering a table copies and drops it, which must not cascade.
    Mode.SCHEMA: ("PRAGMA foreign_keys = OFF", "BEGIN IMMEDIATE"),
}
# LOCK TABLE takes no snapshot, so a writer that waited here sees all that came before it.
_WRITER = "BEGIN ISOLATION LEVEL {}; LOCK TABLE service_values IN {} MODE"
_PLAIN = "BEGIN ISOLATION LEVEL READ COMMITTED"  # Whatever the database's default is.
_BEGIN_POSTGRES = {
    Mode.READ: ("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",),
    Mode.WRITE: (_WRITER.format("SERIALIZABLE", "ROW EXCLUSIVE"),),
    # It has no rivals, and a long serializable one would use up the whole server's tracking room.
    Mode.EXCLUSIVE: (_WRITER.format("READ COMMITTED", "EXCLUSIVE"),),
    Mode.COUNTER: (f"{_PLAIN}; SET LOCAL synchronous_commit = off",),
    Mode.SCHEMA: (f"{_PLAIN}; SELECT pg_advisory_xact_lock(hashtext('triptych migrations'))",),
    Mode.AUTOCOMMIT: (),
}


class Connection:
    """A pooled connection. It raises a driver's errors as SQLAlchemy would."""

    def __init__(
        self, engine: Engine, pooled: PoolProxiedConnection, lock: "threading.Lock | None" = None
    ) -> None:
        self._engine, self._pooled, self._lock = engine, pooled, lock
        self._driver: Any = pooled.dbapi_connection
        self._cursor: Any = pooled.cursor()
        self._wrapper: sqlalchemy.Connection | None = None

    def execute(self, sql: str, parameters: Parameters = ()) -> tuple[list[Any], int]:
        try:
            cursor = self._cursor.execute(sql, parameters)
            # Unlike sqlite3, psycopg refuses to fetch from a statement that returns no rows.
            has_rows = getattr(cursor, "rownumber", 0) is not None
            return cursor.fetchall() if has_rows else [], cursor.rowcount
        except self._engine.dialect.loaded_dbapi.Error as error:
            raise self._translated(error, sql) from error

    def commit(self) -> None:
        try:
            self._driver.commit()
        except self._engine.dialect.loaded_dbapi.Error as error:
            raise self._translated(error, "COMMIT") from error

    def for_sqlalchemy(self) -> sqlalchemy.Connection:
        self._wrapper = self._wrapper or sqlalchemy.Connection(self._engine, self._pooled)
        return self._wrapper

    def release(self) -> None:
        """Rolls back whatever was not committed."""
        try:
            (self._wrapper or self._pooled).close()
        finally:
            if self._lock:
                self._lock.release()

    def _translated(self, error: Any, sql: str) -> Exception:
        """One dead connection also empties the pool, since the others are likely dead too."""
        if is_dead := self._engine.dialect.is_disconnect(error, self._driver, None):
            (self._wrapper or self._pooled).invalidate()
            self._engine.dispose()
        base = self._engine.dialect.loaded_dbapi.Error
        translated: Exception = exc.DBAPIError.instance(
            sql, None, error, base, connection_invalidated=is_dead
        )
        return translated


class _LoopConnection(Connection):
    """The event loop's own reader on SQLite. Where it would wait or take long, it gives up."""

    def __init__(self, engine: Engine, pooled: PoolProxiedConnection) -> None:
        super().__init__(engine, pooled)
        pooled.detach()
        self._driver.execute("PRAGMA busy_timeout = 0")
        self._driver.set_progress_handler(threads.is_overdue, _STEPS_BETWEEN_CHECKS)

    def execute(self, sql: str, parameters: Parameters = ()) -> tuple[list[Any], int]:
        threads.leave_loop_if_overdue()
        try:
            cursor = self._cursor.execute(sql, parameters)
            return cursor.fetchall(), cursor.rowcount
        except sqlite3.Error:
            # It was interrupted or found the file locked. A real fault will recur on the thread.
            threads.require(Pool.ORDINARY)
            raise

    def release(self) -> None:
        if self._driver.in_transaction:
            self._driver.set_progress_handler(None, 0)
            self._driver.rollback()
            self._driver.set_progress_handler(threads.is_overdue, _STEPS_BETWEEN_CHECKS)

    commit = release  # It never writes.

    def close(self) -> None:
        self._pooled.close()


class Connections:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._is_sqlite = engine.dialect.name == "sqlite"
        self._locks = [threading.Lock() for _ in range(1 if self._is_sqlite else 256)]
        self._on_loop: _LoopConnection | None = None

    def begin(self, mode: Mode, author: str | None) -> Connection:
        if self._is_sqlite and mode is Mode.READ and threads.on_event_loop():
            connection: Connection = self._on_loop or self._open_for_loop()
        else:
            threads.require(Pool.ORDINARY)
            connection = self._check_out(self._lock_for(mode, author))
        try:
            for statement in (_BEGIN_SQLITE if self._is_sqlite else _BEGIN_POSTGRES)[mode]:
                connection.execute(statement)
        except BaseException:
            connection.release()
            raise
        return connection

    def close(self) -> None:
        on_loop, self._on_loop = self._on_loop, None
        if on_loop:
            on_loop.close()
        self._engine.dispose()

    def _open_for_loop(self) -> Connection:
        self._on_loop = _LoopConnection(self._engine, self._pooled())
        return self._on_loop

    def _check_out(self, lock: "threading.Lock | None") -> Connection:
        if lock and not lock.acquire(timeout=LOCK_WAIT_SECONDS):
            raise Unavailable
        try:
            return Connection(self._engine, self._pooled(), lock)
        except BaseException:
            if lock:
                lock.release()
            raise

    def _pooled(self) -> PoolProxiedConnection:
        base = self._engine.dialect.loaded_dbapi.Error
        try:
            return self._engine.raw_connection()
        except base as error:
            raise exc.DBAPIError.instance(None, None, error, base) from error

    def _lock_for(self, mode: Mode, author: str | None) -> "threading.Lock | None":
        """Where a transaction waits for this process's other threads.

        On SQLite all writers do, because its own waiting is a sleep that can starve one. On
        PostgreSQL those of one author do, since they would lose their races and run again.
        """
        if self._is_sqlite:
            waits = mode not in (Mode.READ, Mode.AUTOCOMMIT)
        else:
            waits = mode is Mode.WRITE and author is not None
        return self._locks[hash(author) % len(self._locks)] if waits else None
