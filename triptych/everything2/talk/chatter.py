"""Public lines, which last a few minutes."""

from datetime import UTC, datetime, timedelta

from sqlalchemy import Nullable, bindparam, delete, exists, or_, select
from sqlmodel import col

from models.everything2.tables import ChatterLine, Setting, Suspension, User
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import ignores, suspensions
from triptych.everything2.talk import rooms
from triptych.kit.db.expressions import LIMIT, OFFSET, matches, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import RuleError

MAX_LENGTH = 512
SHOWN_FOR = timedelta(seconds=300)
REPEAT_AFTER = timedelta(seconds=480)
KEPT_FOR = timedelta(seconds=500)
SWITCHED_OFF = "publicchatteroff"

_LINES = Query(
    select_by(ChatterLine, "room_id")
    .where(
        col(ChatterLine.posted_at) > bindparam("start"),
        col(ChatterLine.author_id).not_in(ignores.IGNORED_BY_READER),
    )
    .order_by(col(ChatterLine.posted_at).desc(), col(ChatterLine.id).desc())
    .limit(LIMIT)
    .offset(OFFSET)
)
_LAST_LINE = Query(
    select_by(ChatterLine, "author_id").order_by(col(ChatterLine.id).desc()).limit(1)
)
_IS_SILENCED = or_(
    col(User.borged_until) > bindparam("now"),
    exists().where(
        col(Suspension.user_id) == User.node_id,
        col(Suspension.type) == "chat",
        suspensions.IS_IN_FORCE,
    ),
    exists().where(col(Setting.user_id) == User.node_id, col(Setting.name) == SWITCHED_OFF),
)
_SPEAKER = Query(select(col(User.room_id), Nullable(_IS_SILENCED)).where(*matches(User, "node_id")))
_CLEAR = Write(delete(ChatterLine))
_RETRACT = Write(delete(ChatterLine).where(*matches(ChatterLine, "author_id")))
_SWEEP = Write(delete(ChatterLine).where(col(ChatterLine.posted_at) <= bindparam("until")))


class NotPosted(RuleError):
    pass


def lines(
    db: Db, reader: Actor, room_id: int, now: datetime, since: str, limit: int, offset: int
) -> list[ChatterLine]:
    """Newest first. A room that the reader does not hear has none."""
    if not rooms.is_heard_by(db, reader, room_id):
        return []
    start = _start(since, now)
    return _LINES.all(
        db, reader=reader.id, room_id=room_id, start=start, limit=limit, offset=offset
    )


def _start(since: str, now: datetime) -> datetime:
    try:
        asked = datetime.fromisoformat(since)
        return max(asked.replace(tzinfo=asked.tzinfo or UTC), now - KEPT_FOR).astimezone(UTC)
    except (ValueError, OverflowError):
        return now - SHOWN_FOR


def post(db: Db, author_id: int, room_id: int, text: str, now: datetime) -> None:
    """In whole seconds, so that a line's own timestamp as `since` leaves it out."""
    at = now.replace(microsecond=0)
    db.insert(
        ChatterLine, room_id=room_id, author_id=author_id, posted_at=at, text=text[:MAX_LENGTH]
    )


def speak(db: Db, user_id: int, text: str, now: datetime) -> None:
    """Posts in the member's room, unless they are silenced."""
    room_id, is_silenced = _SPEAKER.one(db, node_id=user_id, now=now)
    if is_silenced:
        raise NotPosted
    post(db, user_id, room_id or 0, text, now)


def is_repeat(db: Db, user_id: int, text: str, now: datetime) -> bool:
    last = _LAST_LINE.first(db, author_id=user_id)
    return last is not None and last.text == text and now - last.posted_at < REPEAT_AFTER


def clear(db: Db) -> int:
    return _CLEAR.run(db)


def retract_all(db: Db, author_id: int) -> None:
    _RETRACT.run(db, author_id=author_id)


def sweep(db: Db, now: datetime) -> None:
    _SWEEP.run(db, until=now - KEPT_FOR)
