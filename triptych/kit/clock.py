"""The one source of time. A sandbox keeps its setting in the database, where all workers see it."""

from datetime import UTC, datetime, timedelta
from functools import lru_cache

from pydantic_core import to_json
from sqlalchemy import select
from sqlmodel import col

from models.kit.tables import ClockSetting
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

EARLIEST_YEAR = 1971  # Of a sandbox's clock, so that Unix times stay positive.
_SETTING = Query(select(col(ClockSetting.seconds), col(ClockSetting.frozen_at)))


class Clock:
    def __init__(self, *, movable: bool) -> None:
        self._movable = movable
        self._last_read: tuple[float | None, datetime | None] = None, None

    def now(self, db: Db) -> datetime:
        if not self._movable:
            return datetime.now(UTC)
        return self.with_setting(*_SETTING.first(db) or (None, None))

    def with_setting(self, seconds: float | None, frozen_at: datetime | None) -> datetime:
        """For a caller that has read the setting as part of another query."""
        self._last_read = seconds, frozen_at
        return _time(seconds, frozen_at)

    def estimate(self) -> datetime:
        """By the setting that this worker read last, for where there is no transaction."""
        return _time(*self._last_read)

    def is_frozen(self, db: Db) -> bool:
        setting = _SETTING.first(db)
        return setting is not None and setting[1] is not None

    def is_real(self, db: Db) -> bool:
        return _SETTING.first(db) is None

    def move_to(self, db: Db, moment: datetime, *, frozen: bool) -> None:
        seconds = (moment - datetime.now(UTC)).total_seconds()
        db.upsert(ClockSetting, seconds=seconds, frozen_at=moment if frozen else None)
        self._last_read = seconds, moment if frozen else None


def _time(seconds: float | None, frozen_at: datetime | None) -> datetime:
    if frozen_at:
        return frozen_at
    real = datetime.now(UTC)
    return real + timedelta(seconds=seconds) if seconds else real


@lru_cache(4096)  # Lists show the same times again and again.
def zoned(moment: datetime) -> str:
    """A UTC time as `2026-03-02T09:15:00Z`."""
    return f"{to_json(moment)[1:20].decode()}Z"  # Twice as quick as `isoformat`.
