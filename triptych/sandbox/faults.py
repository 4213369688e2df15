"""Failures and delays that a tester has ordered. They are stored, so every worker obeys them."""

from sqlalchemy import Nullable, bindparam, or_, select
from sqlmodel import col

from models.kit.tables import Fault
from triptych.kit import clock
from triptych.kit.db.expressions import select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

_MATCHING = select_by(Fault, "api").where(
    or_(col(Fault.operation).is_(None), col(Fault.operation) == bindparam("operation"))
)
_OLDEST = Query(_MATCHING.order_by(col(Fault.id)).limit(1))
# A request must read the clock anyway, so that looking for a fault costs it no further statement.
CLOCK_AND_FAULT = Query(
    select(Nullable(clock.OFFSET_SECONDS.scalar_subquery()), _MATCHING.exists())
)


def add(
    db: Db, *, api: str, operation: str | None, status: int | None, delay_ms: int, times: int
) -> None:
    db.insert(Fault, api=api, operation=operation, status=status, delay_ms=delay_ms, times=times)


def take(db: Db, api: str, operation: str) -> Fault | None:
    """Uses up one turn of the oldest fault that was ordered for this operation."""
    fault = _OLDEST.first(db, api=api, operation=operation)
    if fault and fault.times > 1:
        db.update(fault, times=fault.times - 1)
    elif fault:
        db.delete(fault)
    return fault
