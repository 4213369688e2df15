"""Public lines, which last a few minutes."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta

from sqlmodel import col, delete, select

from models.everything2.tables import ChatterLine, User
from triptych.everything2.errors import Declined
from triptych.everything2.people import ignores, settings, suspensions
from triptych.kit.db.transaction import Db

MAX_LENGTH = 512
SHOWN_FOR = timedelta(seconds=300)
REPEAT_AFTER = timedelta(seconds=480)
KEPT_FOR = timedelta(seconds=500)
SWITCHED_OFF = "publicchatteroff"


class NotPosted(Declined):
    def __init__(self) -> None:
        super().__init__("Message not posted")


def lines(
    db: Db, reader_id: int, room_id: int, now: datetime, since: str, limit: int, offset: int
) -> Sequence[ChatterLine]:
    query = select(ChatterLine).where(
        ChatterLine.room_id == room_id,
        ChatterLine.posted_at > _start(since, now),
        col(ChatterLine.author_id).not_in(ignores.ignored_by(reader_id)),
    )
    newest_first = query.order_by(col(ChatterLine.posted_at).desc(), col(ChatterLine.id).desc())
    return db.session.exec(newest_first.limit(limit).offset(offset)).all()


def _start(since: str, now: datetime) -> datetime:
    try:
        asked = datetime.fromisoformat(since)
        return max(asked.replace(tzinfo=asked.tzinfo or UTC), now - KEPT_FOR).astimezone(UTC)
    except (ValueError, OverflowError):
        return now - SHOWN_FOR


def post(db: Db, author_id: int, room_id: int, text: str, now: datetime) -> None:
    """In whole seconds, so that a line's own timestamp as `since` leaves it out."""
    at = now.replace(microsecond=0)
    db.session.add(
        ChatterLine(room_id=room_id, author_id=author_id, posted_at=at, text=text[:MAX_LENGTH])
    )


def speak(db: Db, user_id: int, text: str, now: datetime) -> None:
    """Posts in the member's room, unless they are silenced."""
    user = db.session.get_one(User, user_id)
    if (
        (user.borged_until and user.borged_until > now)
        or "chat" in suspensions.in_force(db, user_id, now)
        or settings.get(db, user_id, SWITCHED_OFF)
    ):
        raise NotPosted
    post(db, user_id, user.room_id or 0, text, now)


def is_repeat(db: Db, user_id: int, text: str, now: datetime) -> bool:
    query = select(ChatterLine).filter_by(author_id=user_id).order_by(col(ChatterLine.id).desc())
    last = db.session.exec(query.limit(1)).first()
    return last is not None and last.text == text and now - last.posted_at < REPEAT_AFTER


def clear(db: Db) -> int:
    return db.session.exec(delete(ChatterLine)).rowcount


def sweep(db: Db, now: datetime) -> None:
    db.session.exec(delete(ChatterLine).where(col(ChatterLine.posted_at) <= now - KEPT_FOR))
