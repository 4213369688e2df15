"""Counts requests in windows of the service's clock."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol

from sqlalchemy import bindparam
from sqlalchemy.dialects import postgresql, sqlite
from sqlmodel import col, delete, update

from models.kit.tables import RateLimitCounter
from triptych.kit.db.database import Db, Mode
from triptych.kit.db.prepared import Prepared

# Pairs of a bucket's start in Unix seconds and its count, oldest first.
Buckets = list[list[int]]


@dataclass(frozen=True)
class Usage:
    allowed: bool
    limit: int
    remaining: int
    resets_at: int


@dataclass(frozen=True)
class RateLimit:
    """`limit` uses in `seconds`.

    Without `bucket` the window opens with its first use. With it, uses are counted in buckets of
    that many seconds on the clock, so `bucket == seconds` is a fixed window.
    """

    limit: int
    seconds: int = 3600
    bucket: int | None = None

    def times(self, factor: int) -> "RateLimit":
        return RateLimit(self.limit * factor, self.seconds, self.bucket)

    def start(self, second: int) -> int:
        """When the bucket begins that a use at this Unix time would open."""
        return second - second % self.bucket if self.bucket else second

    def untouched(self, now: datetime) -> Usage:
        resets_at = self.start(int(now.timestamp())) + self.seconds
        return Usage(True, self.limit, self.limit, resets_at)


Change = Callable[[Buckets], tuple[Buckets, Usage]]


class Store(Protocol):
    def change(self, db: Db, key: str, change: Change, now: int, life: int) -> Usage:
        """Applies `change` to the key's buckets atomically, and keeps them for `life` seconds."""

    def forget(self, db: Db, before: float) -> None:
        """Drops the keys that expire before this Unix time."""


class RateLimiter:
    """Call these before the request's first write: the count must stand even if it fails."""

    def __init__(self, store: Store) -> None:
        self.store = store

    def spend(self, db: Db, key: str, budget: RateLimit, now: datetime, cost: int = 1) -> Usage:
        """A refused use is not counted. A `cost` of 0 only looks, and a negative one refunds."""
        second = int(now.timestamp())

        def change(buckets: Buckets) -> tuple[Buckets, Usage]:
            live = [it for it in buckets if it[0] > second - budget.seconds]
            start = budget.start(second)
            if not live or (budget.bucket and live[-1][0] < start):
                live.append([start, 0])
            used = sum(count for _, count in live)
            allowed = cost <= 0 or used + cost <= budget.limit
            if allowed:
                live[-1] = [live[-1][0], max(live[-1][1] + cost, 0)]
                used = max(used + cost, 0)
            left = max(budget.limit - used, 0)
            balance = Usage(allowed, budget.limit, left, live[0][0] + budget.seconds)
            return [it for it in live if it[1]], balance

        return self.store.change(db, key, change, second, budget.seconds)


class MemoryStore:
    def __init__(self) -> None:
        self._uses: dict[str, tuple[Buckets, int]] = {}
        self._lock = threading.Lock()

    def change(self, db: Db, key: str, change: Change, now: int, life: int) -> Usage:
        with self._lock:
            buckets, balance = change(self._uses.get(key, ([], 0))[0])
            self._uses[key] = buckets, now + life
        return balance

    def forget(self, db: Db, before: float) -> None:
        with self._lock:
            self._uses = {key: use for key, use in self._uses.items() if use[1] >= before}


def _locking(insert: sqlite.Insert | postgresql.Insert) -> Prepared[RateLimitCounter]:
    """Makes or locks a key's row, and reads it."""
    new = insert.values(key=bindparam("key"), buckets=[], expires=bindparam("expires"))
    either = new.on_conflict_do_update(
        index_elements=["key"], set_={"expires": new.excluded.expires}
    )
    return Prepared(either.returning(col(RateLimitCounter.buckets)))


_LOCK = {
    True: _locking(sqlite.insert(RateLimitCounter)),
    False: _locking(postgresql.insert(RateLimitCounter)),
}
_KEEP: Prepared[None] = Prepared(
    update(RateLimitCounter).filter_by(key=bindparam("payer")).values(buckets=bindparam("buckets"))
)


class DatabaseStore:
    def change(self, db: Db, key: str, change: Change, now: int, life: int) -> Usage:
        def work(tally: Db) -> Usage:
            use = _LOCK[db.database.is_sqlite].one(tally, key=key, expires=now + life)
            buckets, balance = change(use.buckets)
            _KEEP.run(tally, payer=key, buckets=buckets)
            return balance

        return db.commit_separately(work, Mode.COUNTER)

    def forget(self, db: Db, before: float) -> None:
        expired = delete(RateLimitCounter).where(col(RateLimitCounter.expires) < before)
        db.commit_separately(lambda tally: tally.exec(expired), Mode.COUNTER)
