"""Failures and delays that a tester has ordered. They are stored, so every worker obeys them."""

from collections.abc import Collection
from datetime import datetime

from sqlalchemy import Nullable, bindparam, delete, or_, select
from sqlmodel import col

from models.kit.tables import ClockSetting, Fault
from triptych.kit.clock import Clock
from triptych.kit.db.expressions import one_of, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db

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


def time_and_any(db: Db, clock: Clock, api: str, operation: str) -> tuple[datetime, bool]:
    """The time, and whether a fault waits for this operation, whoever its caller must be."""
    seconds, frozen_at, is_any = _CLOCK_AND_FAULT.one(db, api=api, operation=operation)
    return clock.with_setting(seconds, frozen_at), is_any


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
