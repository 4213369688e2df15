"""Who is online."""

from datetime import datetime, timedelta

from sqlmodel import col, select, update

from models.everything2.tables import Presence
from triptych.kit.db.connections import Mode
from triptych.kit.db.transaction import Db

ONLINE_FOR = timedelta(seconds=240)


def mark(db: Db, user_id: int, now: datetime, online_until: datetime | None = None) -> None:
    """It stands even if the request fails. Given the stored time, it writes once a second."""
    until = now + ONLINE_FOR
    if online_until is None or abs(until - online_until) >= timedelta(seconds=1):
        seen = update(Presence).filter_by(user_id=user_id).values(seen_at=now, online_until=until)
        db.commit_separately(lambda tally: tally.session.exec(seen), Mode.COUNTER)


def is_online(presence: Presence, now: datetime) -> bool:
    return presence.online_until is not None and presence.online_until > now


def online_ids(db: Db, now: datetime) -> set[int]:
    return set(db.session.exec(select(Presence.user_id).where(col(Presence.online_until) > now)))


def purge(db: Db, now: datetime) -> int:
    """Returns how many were online. Like a mark, it waits for a row rather than failing on it."""
    offline = update(Presence).where(col(Presence.online_until) > now).values(online_until=None)
    return db.commit_separately(lambda tally: tally.session.exec(offline).rowcount, Mode.COUNTER)
