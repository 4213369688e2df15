"""Failures and delays that a tester has ordered. They are stored, so every worker obeys them."""

from collections.abc import Collection
from datetime import datetime
from weakref import WeakKeyDictionary

from sqlalchemy import Nullable, bindparam, delete, or_, select
from sqlmodel import col

from models.kit.tables import ClockSetting, Fault
from triptych.kit.db.expressions import one_of, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.kit.stores import opening

_FOR_OPERATION = select_by(Fault, "api").where(
    or_(col(Fault.operation).is_(None), col(Fault.operation) == bindparam("operation"))
)
_OLDEST = Query(
    _FOR_OPERATION.where(
        or_(col(Fault.credential).is_(None), one_of(col(Fault.credential), "credentials"))
    )
    .order_by(col(Fault.id))
    .limit(1)
)
# A request must read the clock anyway, so that looking for a fault costs it no further statement.
_CLOCK_AND_FAULT = Query(
    select(
        Nullable(select(col(ClockSetting.seconds)).scalar_subquery()),
        Nullable(select(col(ClockSetting.frozen_at)).scalar_subquery()),
        _FOR_OPERATION.exists(),
    )
)
_WAITING = Query(select(Fault).order_by(col(Fault.id)))
_CLEAR = Write(delete(Fault))


class Lookout:
    """Reads the time, and whether a fault waits.

    Where no other process can change either, it remembers a reading that found no fault. So whoever
    sets the clock or adds a fault calls `forget` after the commit.
    """

    def __init__(self, service: Service) -> None:
        self._clock = service.clock
        self._remembers = opening.is_alone(service.settings, service.database)
        self._known: dict[tuple[str, str], tuple[float | None, datetime | None, bool]] = {}

    def look(self, db: Db, api: str, operation: str) -> tuple[datetime, bool]:
        """The fault may be one for another caller."""
        known = self._known  # Taken first, so that a reading from before a change is lost with it.
        reading = known.get((api, operation))
        if reading is None:
            reading = _CLOCK_AND_FAULT.one(db, api=api, operation=operation)
            if self._remembers and not reading[2]:
                known[api, operation] = reading
        seconds, frozen_at, is_any = reading
        return self._clock.with_setting(seconds, frozen_at), is_any

    def forget(self) -> None:
        self._known = {}


_lookouts: WeakKeyDictionary[Service, Lookout] = WeakKeyDictionary()


def lookout(service: Service) -> Lookout:
    if service not in _lookouts:
        _lookouts[service] = Lookout(service)
    return _lookouts[service]


def oldest(db: Db, api: str, operation: str, credentials: Collection[str]) -> Fault | None:
    return _OLDEST.first(db, api=api, operation=operation, credentials=credentials)


def take(db: Db, api: str, operation: str, credentials: Collection[str]) -> Fault | None:
    """Counts a call against the oldest fault that matches it. None if the call is to pass."""
    fault = oldest(db, api, operation, credentials)
    if fault is None or (fault.forever and not fault.skip):
        return fault
    if fault.skip:
        db.update(fault, skip=fault.skip - 1)
        return None
    if fault.times > 1:
        db.update(fault, times=fault.times - 1)
    else:
        db.delete(fault)
    return fault


def waiting(db: Db) -> list[Fault]:
    return _WAITING.all(db)


def clear(db: Db) -> None:
    _CLEAR.run(db)
