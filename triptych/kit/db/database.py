"""Runs transactions: commits them, repeats one that lost a race, and recognises an outage."""

import logging
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TypeVar

from sqlalchemy import exc

from triptych.kit import threads
from triptych.kit.db.connections import Connections, Mode
from triptych.kit.db.engines import for_postgres, for_sqlite
from triptych.kit.db.transaction import Db, Effect
from triptych.kit.errors import Unavailable

T = TypeVar("T")
log = logging.getLogger(__name__)

# Serialization failure, deadlock, the two constraints that a rival's commit can break, and no room
# left to track what serializable transactions have read.
_LOST_RACE = {"40001", "40P01", "23505", "23503", "53200"}
_READ_ONLY, _UNSUPPORTED = "25006", "0A000"


class Database:
    def __init__(self, url: str, *, durable: bool = True) -> None:
        self.is_sqlite = url.startswith("sqlite:")
        self.engine = for_sqlite(url, durable) if self.is_sqlite else for_postgres(url)
        self.connections = Connections(self.engine)
        self.may_be_full = False  # A write has failed since `/readyz` last proved one.

    @contextmanager
    def transaction(self, *, write: bool = False) -> Iterator[Db]:
        """For commands and jobs. A writer is exclusive, since a `with` block cannot be repeated."""
        with self.begin(Mode.EXCLUSIVE if write else Mode.READ) as db:
            yield db

    @contextmanager
    def begin(self, mode: Mode, author: str | None = None) -> Iterator[Db]:
        db = Db(self, mode, author)
        try:
            try:
                yield db
                db.commit()
            finally:
                db.close()
        except (Exception, threads.NeedsThread) as error:
            if isinstance(error, exc.DBAPIError | exc.TimeoutError) and _is_outage(error):
                self._note_outage(error, mode)
                raise Unavailable from error
            _defer(db.on_rollback)
            raise
        _defer(db.on_commit)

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
                with self.begin(attempt, author) as db:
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
        with self.begin(Mode.EXCLUSIVE if mode is Mode.WRITE else mode) as db:
            return work(db)

    def close(self) -> None:
        self.connections.close()


def _defer(effects: list[Effect]) -> None:
    for pool, effect in effects:
        threads.defer(pool, partial(_logging_failure, effect))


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
