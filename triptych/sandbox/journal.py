"""The latest calls to the APIs, and how often each operation was called.

One worker keeps them in memory, and several share a SQLite file. Neither is the service's database,
so recording takes none of its locks, and goes on while it is out of reach.
"""

import logging
import marshal
import sqlite3
from abc import ABC, abstractmethod
from collections import Counter, deque
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

from triptych.kit.errors import Unavailable
from triptych.kit.service import Service
from triptych.kit.settings import DEFAULT_JOURNAL

BODY_BYTES = 2**16
_MARSHAL_VERSION = 2  # Later ones look for repeated objects, which takes longer than the rest.
log = logging.getLogger(__name__)


class Head(NamedTuple):
    """What a call is found by."""

    api: str
    operation: str | None
    method: str
    status: int | None


class Details(NamedTuple):
    """A body is as it was sent, and cut at `BODY_BYTES`."""

    at: float
    seconds: float
    origin: str
    path: bytes
    path_values: dict[str, str]
    other_methods: tuple[str, ...]
    query: bytes
    headers: list[tuple[bytes, bytes]]
    body: bytes
    body_bytes: int
    response_headers: list[tuple[bytes, bytes]]
    response_body: bytes
    response_body_bytes: int
    fault: bool
    problems: list[str] | None  # None where they can still be worked out from the rest.


class Entry(NamedTuple):
    id: int
    head: Head
    details: Details


class Journal(ABC):
    def __init__(self, size: int) -> None:
        self.size = size

    @abstractmethod
    def add(self, head: Head, details: Details | None) -> bool:
        """Without `details` the call is only counted. It never waits: False asks to try again."""

    @abstractmethod
    def find(
        self, is_wanted: Callable[[Head], bool], after: int, limit: int
    ) -> tuple[list[Entry], int]:
        """The oldest that match, and how many do."""

    @abstractmethod
    def clear(self) -> None: ...

    @abstractmethod
    def counts(self) -> dict[tuple[str, str], int]:
        """By API and operation."""

    @abstractmethod
    def clear_counts(self) -> None: ...


def _packed(details: Details) -> bytes:
    """As bytes, an entry takes no more room than its text, and the garbage collector skips it."""
    return marshal.dumps(tuple(details), _MARSHAL_VERSION)


def _unpacked(packed: bytes) -> Details:
    return Details(*marshal.loads(packed))


class _InMemory(Journal):
    """Only the event loop adds, and other threads read copies, so it needs no lock."""

    def __init__(self, size: int) -> None:
        super().__init__(size)
        self._entries: deque[tuple[int, Head, bytes]] = deque(maxlen=size)
        self._counts: Counter[tuple[str, str]] = Counter()
        self._last_id = 0

    def add(self, head: Head, details: Details | None) -> bool:
        if head.operation:
            self._counts[head.api, head.operation] += 1
        if details:
            self._last_id += 1
            self._entries.append((self._last_id, head, _packed(details)))
        return True

    def find(
        self, is_wanted: Callable[[Head], bool], after: int, limit: int
    ) -> tuple[list[Entry], int]:
        found = [kept for kept in self._entries.copy() if kept[0] > after and is_wanted(kept[1])]
        return [Entry(id, head, _unpacked(rest)) for id, head, rest in found[:limit]], len(found)

    def clear(self) -> None:
        self._entries.clear()

    def counts(self) -> dict[tuple[str, str], int]:
        return dict(self._counts)

    def clear_counts(self) -> None:
        self._counts = Counter()


_SCHEMA = """
    PRAGMA journal_mode = WAL;
    CREATE TABLE IF NOT EXISTS calls (
        id INTEGER PRIMARY KEY AUTOINCREMENT, api, operation, method, status, details
    );
    CREATE TABLE IF NOT EXISTS counts (
        api, operation, calls, PRIMARY KEY (api, operation)
    ) WITHOUT ROWID;
"""
_COUNT = "INSERT INTO counts VALUES (?, ?, 1) ON CONFLICT DO UPDATE SET calls = calls + 1"
_ADD = "INSERT INTO calls VALUES (NULL, ?, ?, ?, ?, ?)"
_TRIM = "DELETE FROM calls WHERE id <= last_insert_rowid() - ?"
_HEADS = "SELECT id, api, operation, method, status FROM calls WHERE id > ? ORDER BY id"
_DETAILS = "SELECT details FROM calls WHERE id = ?"


class _InFile(Journal):
    def __init__(self, size: int, file: Path) -> None:
        super().__init__(size)
        self._file = file
        self._writer = self._connect()
        self._writer.executescript(_SCHEMA)
        self._writer.execute("PRAGMA busy_timeout = 0")

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(self._file, timeout=30, check_same_thread=False)
        connection.execute("PRAGMA synchronous = OFF")
        return connection

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(self._connect()) as connection, connection:
                connection.execute("BEGIN")
                yield connection
        except sqlite3.OperationalError as error:
            raise Unavailable from error

    def add(self, head: Head, details: Details | None) -> bool:
        try:
            with self._writer as writer:
                if head.operation:
                    writer.execute(_COUNT, (head.api, head.operation))
                if details:
                    writer.execute(_ADD, (*head, _packed(details)))
                    writer.execute(_TRIM, (self.size,))
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode & 0xFF == sqlite3.SQLITE_BUSY:
                return False
            log.warning("A call is missing from the journal: %s", error)
        return True

    def find(
        self, is_wanted: Callable[[Head], bool], after: int, limit: int
    ) -> tuple[list[Entry], int]:
        with self._transaction() as reader:
            heads = ((id, Head(*rest)) for id, *rest in reader.execute(_HEADS, (after,)))
            found = [(id, head) for id, head in heads if is_wanted(head)]
            entries = [
                Entry(id, head, _unpacked(reader.execute(_DETAILS, (id,)).fetchone()[0]))
                for id, head in found[:limit]
            ]
        return entries, len(found)

    def clear(self) -> None:
        with self._transaction() as writer:
            writer.execute("DELETE FROM calls")

    def counts(self) -> dict[tuple[str, str], int]:
        with self._transaction() as reader:
            rows = reader.execute("SELECT api, operation, calls FROM counts")
            return {(api, operation): calls for api, operation, calls in rows}

    def clear_counts(self) -> None:
        with self._transaction() as writer:
            writer.execute("DELETE FROM counts")


_journals: WeakKeyDictionary[Service, Journal] = WeakKeyDictionary()


def of(service: Service) -> Journal:
    if service not in _journals:
        settings = service.settings
        size = DEFAULT_JOURNAL if settings.journal is None else settings.journal
        _journals[service] = (
            _InMemory(size)
            if settings.workers == 1
            else _InFile(size, service.run_dir / "journal.db")
        )
    return _journals[service]
