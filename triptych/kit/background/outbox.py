"""Sends what a transaction has queued, and tries again by the service's clock."""

import logging
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial
from typing import Any, Generic, Protocol, TypeVar
from weakref import WeakKeyDictionary

from triptych.kit.db.connections import Mode
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Unavailable
from triptych.kit.service import Service

MAX_TRIES = 8
log = logging.getLogger(__name__)


class Queued(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def tries(self) -> int: ...


Q = TypeVar("Q", bound=Queued)
R = TypeVar("R")


class Undelivered(Exception):
    """The message says why, for the operator. A `final` refusal is not tried again."""

    def __init__(self, message: str, *, final: bool = False) -> None:
        super().__init__(message)
        self.final = final


class Outbox(ABC, Generic[Q, R]):
    """Sends rows of type `Q`. `R` is what it takes to reach one of their receivers.

    Each receiver that has work gets a thread, so that a slow one holds up no other.
    """

    table: Any  # The class of `Q`, which also has the column `due_at`.

    def __init__(self) -> None:
        self._senders: WeakKeyDictionary[Service, dict[str, threading.Thread]] = WeakKeyDictionary()
        self._lock = threading.Lock()

    @abstractmethod
    def receivers(self, db: Db, now: datetime) -> Iterable[str]:
        """The names of those for whom something is due."""

    @abstractmethod
    def next_for(self, service: Service, db: Db, name: str, now: datetime) -> tuple[Q, R] | None:
        """The oldest row that is due for this receiver."""

    @abstractmethod
    def deliver(self, service: Service, row: Q, receiver: R) -> None:
        """Raises Undelivered. It holds no connection to the database."""

    def gives_up(self, db: Db, row: Q, *, taken: bool) -> bool:
        """Hears how each try went. True means that it has dropped the receiver's rows."""
        return False

    def send_due(self, service: Service) -> None:
        """A sandbox waits for the answers, so that moving its clock leaves nothing under way."""
        if service.settings.sandbox:
            self._join(service)
        self.start(service)
        if service.settings.sandbox:
            self._join(service)

    def start(self, service: Service) -> list[threading.Thread]:
        """The senders that were not yet running."""
        due = service.database.run(
            lambda db: list(self.receivers(db, service.clock.now(db))), Mode.READ
        )
        with self._lock:
            running = {
                name: sender
                for name, sender in self._senders.get(service, {}).items()
                if sender.is_alive()
            }
            # The process may end without them: a try that was cut off is made again.
            new = {
                name: threading.Thread(target=self._drain, args=[service, name], daemon=True)
                for name in due
                if name not in running
            }
            for sender in new.values():
                sender.start()
            self._senders[service] = running | new
        return list(new.values())

    def _join(self, service: Service) -> None:
        for sender in self._senders.get(service, {}).values():
            sender.join()

    def _drain(self, service: Service, name: str) -> None:
        with suppress(Unavailable):
            while claimed := service.database.run(partial(self._claim, service, name), Mode.WRITE):
                failure = self._try(service, name, *claimed)
                service.database.run(partial(self._record, claimed[0].id, failure), Mode.WRITE)

    def _claim(self, service: Service, name: str, db: Db) -> tuple[Q, R] | None:
        """Schedules the next try before making this one.

        No other worker then finds the row due, and it outlives a crash of this one.
        """
        now = service.clock.now(db)
        if (due := self.next_for(service, db, name, now)) is None:
            return None
        row: Any = due[0]
        tries = row.tries + 1
        pause = timedelta(minutes=2 ** min(tries, MAX_TRIES))
        return db.update(row, tries=tries, due_at=now + pause), due[1]

    def _try(self, service: Service, name: str, row: Q, receiver: R) -> Undelivered | None:
        try:
            self.deliver(service, row, receiver)
        except Exception as error:  # A fault of ours counts too, or its row would stay for ever.
            failure = error if isinstance(error, Undelivered) else Undelivered(repr(error))
            last = " It was the last." if failure.final or row.tries >= MAX_TRIES else ""
            kind = type(self).__name__
            log.warning("%s: try %d for %s failed: %s.%s", kind, row.tries, name, failure, last)
            return failure
        return None

    def _record(self, id: str, failure: Undelivered | None, db: Db) -> None:
        row = db.get(self.table, id)
        if row is None or self.gives_up(db, row, taken=failure is None):
            return
        if failure is None or failure.final or row.tries >= MAX_TRIES:
            db.delete(row)
