"""The one source of time. A sandbox keeps its offset in the database, where all workers see it."""

from datetime import UTC, datetime, timedelta
from functools import lru_cache

from pydantic_core import to_json
from sqlalchemy import select
from sqlmodel import col

from models.kit.tables import ClockOffset
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

OFFSET_SECONDS = select(col(ClockOffset.seconds))
_OFFSET = Query(OFFSET_SECONDS)


class Clock:
    def __init__(self, *, movable: bool) -> None:
        self._movable = movable

    def now(self, db: Db) -> datetime:
        return self.at_offset(_OFFSET.first(db) if self._movable else None)

    def at_offset(self, seconds: float | None) -> datetime:
        """For a caller that has read `OFFSET_SECONDS` as part of another query."""
        real = datetime.now(UTC)
        return real + timedelta(seconds=seconds) if seconds else real

    def move_to(self, db: Db, moment: datetime) -> None:
        db.upsert(ClockOffset, seconds=(moment - datetime.now(UTC)).total_seconds())


@lru_cache(4096)  # Lists show the same times again and again.
def zoned(moment: datetime) -> str:
    """A UTC time as `2026-03-02T09:15:00Z`."""
    return f"{to_json(moment)[1:20].decode()}Z"  # Twice as quick as `isoformat`.


def parse(text: str, earliest_year: int = 1900) -> datetime:
    """An ISO 8601 time, taken as UTC if it has no offset. Raises ValueError."""
    moment = datetime.fromisoformat(text.upper())
    if not earliest_year <= moment.year < 3000:
        raise ValueError(f"the year must be from {earliest_year} to 2999")
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
