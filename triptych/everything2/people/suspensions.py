"""What a user is barred from, for a time or until it is repealed."""

from datetime import datetime, timedelta

from sqlalchemy import bindparam, delete, or_
from sqlmodel import col

from models.everything2.tables import Suspension, SuspensionType
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db

IS_IN_FORCE = or_(col(Suspension.ends_at).is_(None), col(Suspension.ends_at) > bindparam("now"))
_IN_FORCE = Query(select_by(Suspension, "user_id").where(IS_IN_FORCE))
_REPEAL = Write(delete(Suspension).where(*matches(Suspension, "user_id", "type")))


def in_force(db: Db, user_id: int, now: datetime) -> dict[SuspensionType, Suspension]:
    return {row.type: row for row in _IN_FORCE.all(db, user_id=user_id, now=now)}


def impose(
    db: Db,
    user_id: int,
    type: SuspensionType,
    now: datetime,
    *,
    by: int | None = None,
    seconds: int | None = None,
) -> None:
    ends_at = now + timedelta(seconds=seconds) if seconds else None
    db.upsert(
        Suspension, user_id=user_id, type=type, imposed_by=by, started_at=now, ends_at=ends_at
    )


def repeal(db: Db, user_id: int, type: SuspensionType) -> None:
    _REPEAL.run(db, user_id=user_id, type=type)
