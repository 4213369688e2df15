"""The one source of time. A sandbox keeps its offset in the database, where all workers see it."""

from datetime import UTC, datetime, timedelta

from pydantic_core import to_json
from sqlmodel import select

from models.kit.tables import ClockOffset
from triptych.kit.db.database import Db
from triptych.kit.db.prepared import Prepared

_OFFSET: Prepared[ClockOffset] = Prepared(select(ClockOffset.seconds))


class Clock:
    def __init__(self, *, movable: bool) -> None:
        self._movable = movable

    def now(self, db: Db) -> datetime:
        offset = _OFFSET.first(db) if self._movable else None
        return datetime.now(UTC) + timedelta(seconds=offset.seconds if offset else 0)

    def move_to(self, db: Db, moment: datetime) -> None:
        db.merge(ClockOffset(seconds=(moment - datetime.now(UTC)).total_seconds()))


def zoned(moment: datetime) -> str:
    """A UTC time as `2026-03-02T09:15:00Z`."""
    return f"{to_json(moment)[1:20].decode()}Z"  # Twice as quick as `isoformat`.


def parse(text: str, earliest_year: int = 1900) -> datetime:
    """An ISO 8601 time, taken as UTC if it has no offset. Raises ValueError."""
    moment = datetime.fromisoformat(text.upper())
    if not earliest_year <= moment.year < 3000:
        raise ValueError(f"the year must be from {earliest_year} to 2999")
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
