"""Who is online."""

from datetime import datetime, timedelta
from functools import partial

from sqlalchemy import bindparam, select, update
from sqlmodel import col

from models.everything2.tables import Presence
from triptych.kit.db.connections import Mode
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db

ONLINE_FOR = timedelta(seconds=240)

IS_ONLINE = col(Presence.online_until) > bindparam("now")
_ONLINE_IDS = Query(select(col(Presence.user_id)).where(IS_ONLINE))
_MARK = Write(
    update(Presence)
    .where(*matches(Presence, "user_id"))
    .values(seen_at=bindparam("now"), online_until=bindparam("until"))
)
_PURGE = Write(update(Presence).where(IS_ONLINE).values(online_until=None))


def mark(db: Db, user_id: int, now: datetime, online_until: datetime | None = None) -> None:
    """It stands even if the request fails. Given the stored time, it writes once a second."""
    until = now + ONLINE_FOR
    if online_until is None or abs(until - online_until) >= timedelta(seconds=1):
        db.commit_separately(
            partial(_MARK.run, user_id=user_id, now=now, until=until), Mode.COUNTER
        )


def is_online(presence: Presence, now: datetime) -> bool:
    return presence.online_until is not None and presence.online_until > now


def online_ids(db: Db, now: datetime) -> set[int]:
    return set(_ONLINE_IDS.all(db, now=now))


def purge(db: Db, now: datetime) -> int:
    """Returns how many were online. Like a mark, it waits for a row rather than failing on it."""
    return db.commit_separately(partial(_PURGE.run, now=now), Mode.COUNTER)
