"""What a user is barred from, for a time or until it is repealed."""

from datetime import datetime, timedelta

from sqlmodel import col, delete, or_, select

from models.everything2.tables import Suspension, SuspensionType
from triptych.kit.db.transaction import Db


def in_force(db: Db, user_id: int, now: datetime) -> dict[SuspensionType, Suspension]:
    running = or_(col(Suspension.ends_at).is_(None), col(Suspension.ends_at) > now)
    query = select(Suspension).where(Suspension.user_id == user_id, running)
    return {it.type: it for it in db.session.exec(query)}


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
    db.session.merge(
        Suspension(user_id=user_id, type=type, imposed_by=by, started_at=now, ends_at=ends_at)
    )


def repeal(db: Db, user_id: int, type: SuspensionType) -> None:
    db.session.exec(delete(Suspension).filter_by(user_id=user_id, type=type))
