"""Transactions that behave alike on SQLite and PostgreSQL.

Writers see each other as if they ran one after another. SQLite gives that through its write lock.
On PostgreSQL they are serializable, and one that loses a race is run again, in the end alone.
"""

import logging
import sqlite3
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from enum import Enum, auto
from functools import partial
from typing import Any, TypeVar

from sqlalchemy import Connection, exc
from sqlalchemy.dialects import postgresql, sqlite
from sqlmodel import Session, SQLModel

from triptych.kit import threads
from triptych.kit.db.engines import LOCK_WAIT_SECONDS, for_postgres, for_sqlite
from triptych.kit.errors import Unavailable
from triptych.kit.threads import Pool

T = TypeVar("T")
Parameters = Sequence[object] | Mapping[str, object]
log = logging.getLogger(__name__)

# Serialization failure, deadlock, the two constraints that a rival's commit can break, and no room
# left to track what serializable transactions have read.
_LOST_RACE = {"40001", "40P01", "23505", "23503", "53200"}
_READ_ONLY, _UNSUPPORTED = "25006", "0A000"


class Mode(Enum):
    GLANCE = auto()  # A reader on SQLite that runs only prepared statements, and never waits.
    READ = auto()
    WRITE = auto()
    ALONE = auto()  # A writer that keeps all others out.
    TALLY = auto()  # A counter that locks its own row, and that a crash may forget.
    SCHEMA = auto()


_BEGIN_SQLITE = dict.fromkeys(Mode, ("BEGIN IMMEDIATE",)) | {
    Mode.GLANCE: ("BEGIN",),
    Mode.READ: ("BEGIN",),
    # Altering a table copies and drops it, which must not cascade.
    Mode.SCHEMA: ("PRAGMA foreign_keys = OFF", "BEGIN IMMEDIATE"),
}
# LOCK TABLE takes no snapshot, so a writer that waited here sees all that came before it.
_WRITER = "BEGIN ISOLATION LEVEL {}; LOCK TABLE service_values IN {} MODE"
_PLAIN = "BEGIN ISOLATION LEVEL READ COMMITTED"  # Whatever the database's default is.
_BEGIN_POSTGRES = {
    Mode.READ: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
    Mode.WRITE: _WRITER.format("SERIALIZABLE", "ROW EXCLUSIVE"),
    # It has no rivals, and a long serializable one would use up the whole server's tracking room.
    Mode.EXCLUSIVE: _WRITER.format("READ COMMITTED", "EXCLUSIVE"),
    Mode.COUNTER: f"{_PLAIN}; SET LOCAL synchronous_commit = off",
    Mode.SCHEMA: f"{_PLAIN}; SELECT pg_advisory_xact_lock(hashtext('triptych migrations'))",
}


class TakesLonger(Exception):
    """The work is more than a glance."""


class Link:
    """A connection with an open transaction, which a session and prepared statements share."""

    def __init__(self, database: "Database", mode: Mode, author: str | None) -> None:
        self._database = database
        self._queue = database.queue_for(mode, author)
        if self._queue and not self._queue.acquire(timeout=LOCK_WAIT_SECONDS):
            raise Unavailable
        try:
            self.connection = database.engine.connect()
            self._driver: Any = self.connection.connection.driver_connection
            for statement in _BEGIN_SQLITE[mode] if database.is_sqlite else [_BEGIN_POSTGRES[mode]]:
                self.fetch(statement)
        except BaseException:
            self.release()
            raise

    def fetch(self, sql: str, parameters: Parameters = ()) -> list[Any]:
        dialect = self._database.engine.dialect
        try:
            cursor = self._driver.execute(sql, parameters)
            return cursor.fetchall() if cursor.description else []
        except dialect.loaded_dbapi.Error as error:
            raise self._wrapped(error, sql) from error

    def commit(self) -> None:
        try:
            self._driver.commit()
        except self._database.engine.dialect.loaded_dbapi.Error as error:
            raise self._wrapped(error, "COMMIT") from error

    def _wrapped(self, error: Any, sql: str) -> Exception:
        """A driver's error as SQLAlchemy raises it. One dead connection condemns the pool."""
        engine = self._database.engine
        if dead := engine.dialect.is_disconnect(error, self._driver, None):
            self.connection.invalidate()
            engine.dispose()
        base = engine.dialect.loaded_dbapi.Error
        wrapped: Exception = exc.DBAPIError.instance(
            sql, None, error, base, connection_invalidated=dead
        )
        return wrapped

    def release(self) -> None:
        """Rolls back whatever was not committed."""
        try:
            if hasattr(self, "connection"):
                self.connection.close()
        finally:
            if self._queue:
                self._queue.release()


class Db(Session):
    """One unit of work. It begins with its first statement."""

    def __init__(self, database: "Database", mode: Mode, author: str | None = None) -> None:
        super().__init__(expire_on_commit=False)
        self._author = author
        self.database = database
        self.mode = mode
        self.effects: list[tuple[Pool, Callable[[], object]]] = []
        self.undoings: list[tuple[Pool, Callable[[], object]]] = []
        self._link: Link | None = None

    def _linked(self) -> Link:
        if self._link is None:
            self._link = Link(self.database, self.mode, self._author)
        return self._link

    def get_bind(self, *_args: Any, **_options: Any) -> Connection:
        self._take_time()
        return self._linked().connection

    def _take_time(self) -> None:
        if self.mode is Mode.GLANCE:
            raise TakesLonger

    def fetch(self, sql: str, parameters: Parameters) -> list[Any]:
        """Runs the SQL of a `Prepared`."""
        if self.in_transaction():
            self.flush()
        return self._linked().fetch(sql, parameters)

    def commit(self) -> None:
        if self.in_transaction():
            super().commit()
        if self._link:
            self._link.commit()
        self._unlink()

    def rollback(self) -> None:
        super().rollback()
        self._unlink()

    def close(self) -> None:
        try:
            if self.in_transaction():
                super().close()
        finally:
            self._unlink()

    def _unlink(self) -> None:
        link, self._link = self._link, None
        if link:
            link.release()

    def insert(self, row: T) -> T:
        """Stores a new row, which then has its id."""
        self.add(row)
        self.flush()
        return row

    def upsert(self, table: type[SQLModel]) -> sqlite.Insert | postgresql.Insert:
        """An INSERT that has `on_conflict_do_nothing` and `on_conflict_do_update`."""
        return sqlite.insert(table) if self.database.is_sqlite else postgresql.insert(table)

    def after_commit(self, lane: Pool, effect: Callable[[], object]) -> None:
        """Defers what cannot be rolled back, such as deleting a file. A failure is only logged."""
        self.effects.append((lane, effect))

    def after_rollback(self, lane: Pool, effect: Callable[[], object]) -> None:
        """Not after an outage, which leaves it unknown whether the commit went through."""
        self.undoings.append((lane, effect))

    @contextmanager
    def unlocked(self, lane: Pool = Pool.ORDINARY) -> Iterator[None]:
        """Lets go of the database for slow work in that lane. Use it before the first write.

        Rows are read afresh afterwards, and what was checked before may have changed.
        """
        self._take_time()
        threads.require(lane)
        self.commit()
        yield
        self.expire_all()

    def aside(self, work: Callable[["Db"], T], mode: Mode = Mode.WRITE) -> T:
        """Runs a small write that stands even if this unit fails. Use it before the first write."""
        with self.commit_and_release():
            return self.database.run(work, mode)


class Database:
    def __init__(self, url: str, *, durable: bool = True) -> None:
        self.is_sqlite = url.startswith("sqlite:")
        self.engine = for_sqlite(url, durable) if self.is_sqlite else for_postgres(url)
        self._queues = [threading.Lock() for _ in range(1 if self.is_sqlite else 256)]
        self.may_be_full = False  # A write has failed since `/readyz` last proved one.

    def queue_for(self, mode: Mode, author: str | None) -> "threading.Lock | None":
        """Where a transaction waits for this process's other threads.

        On SQLite all writers do, because its own waiting is a sleep that can starve one. On
        PostgreSQL those of one author do, since they would lose their races and run again.
        """
        if self.is_sqlite:
            waits = mode not in (Mode.GLANCE, Mode.READ)
        else:
            waits = mode is Mode.WRITE and author is not None
        return self._queues[hash(author) % len(self._queues)] if waits else None

    @contextmanager
    def transaction(self, *, write: bool = False) -> Iterator[Db]:
        """For chores. A writer runs alone, since a `with` block cannot be run again."""
        with self.unit(Mode.EXCLUSIVE if write else Mode.READ) as db:
            yield db

    @contextmanager
    def unit(self, mode: Mode, author: str | None = None) -> Iterator[Db]:
        db = Db(self, mode, author)
        try:
            with db:
                yield db
                db.commit()
        except Exception as error:
            if isinstance(error, exc.DBAPIError | exc.TimeoutError) and _is_outage(error):
                self._note_outage(error, mode)
                raise Unavailable from error
            _defer(db.undoings)
            raise
        _defer(db.effects)

    def _note_outage(self, error: exc.DBAPIError | exc.TimeoutError, mode: Mode) -> None:
        self.may_be_full |= mode is not Mode.READ
        log.warning("The database is unavailable: %s", getattr(error, "orig", error))
        if isinstance(error, exc.DBAPIError) and _is_read_only(error):
            # A session stays read-only after the setting is lifted, and a standby stays one after
            # another server has taken over. New connections may fare better.
            error.connection_invalidated = True
            self.engine.dispose()

    def run(self, work: Callable[[Db], T], mode: Mode, author: str | None = None) -> T:
        """Commits `work`, running it again if it lost a race or met a dead pooled connection."""
        for attempt in (mode, mode):
            finished = False
            try:
                with self.unit(attempt, author) as db:
                    result = work(db)
                    finished = True
                return result
            except exc.DBAPIError as error:
                if getattr(error.orig, "sqlstate", None) not in _LOST_RACE:
                    raise
            except Unavailable as error:
                # A commit that was cut off may have gone through, so it is never repeated.
                if finished or not getattr(error.__cause__, "connection_invalidated", False):
                    raise
        with self.unit(Mode.EXCLUSIVE if mode is Mode.WRITE else mode) as db:
            return work(db)

    def close(self) -> None:
        self.engine.dispose()


def _defer(effects: list[tuple[Pool, Callable[[], object]]]) -> None:
    for lane, effect in effects:
        threads.defer(lane, partial(_logging_failure, effect))


def _logging_failure(effect: Callable[[], object]) -> None:
    try:
        effect()
    except Exception:
        log.exception("A step after the transaction failed")


def _is_outage(error: exc.DBAPIError | exc.TimeoutError) -> bool:
    if isinstance(error, exc.TimeoutError) or error.connection_invalidated:
        return True
    if isinstance(error.orig, sqlite3.Error):
        ours = (sqlite3.SQLITE_ERROR, sqlite3.SQLITE_CONSTRAINT)
        return getattr(error.orig, "sqlite_errorcode", ours[0]) & 0xFF not in ours
    state = getattr(error.orig, "sqlstate", None) or ""
    # Class 54 is a limit that our own statement broke, such as the size of an index entry.
    ours_too = state in _LOST_RACE or state.startswith("54")
    return _is_read_only(error) or (isinstance(error, exc.OperationalError) and not ours_too)


def _is_read_only(error: exc.DBAPIError) -> bool:
    state = getattr(error.orig, "sqlstate", None)
    # A standby refuses even to begin a serializable transaction.
    return state == _READ_ONLY or (state == _UNSUPPORTED and str(error.statement)[:5] == "BEGIN")
