"""Rate limits: counts of requests in windows of the service's clock."""

import threading
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Protocol

from sqlalchemy import bindparam, delete
from sqlalchemy.dialects import postgresql
from sqlmodel import col

from models.kit.tables import RateLimitCounter
from triptych.kit.batching import Batcher
from triptych.kit.db.connections import Mode
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db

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

    def spend(self, db: Db, key: str, rate: RateLimit, now: datetime, cost: int = 1) -> Usage:
        """A refused use is not counted. A `cost` of 0 only looks, and a negative one refunds."""
        second = int(now.timestamp())

        def change(buckets: Buckets) -> tuple[Buckets, Usage]:
            live = [bucket for bucket in buckets if bucket[0] > second - rate.seconds]
            start = rate.start(second)
            if not live or (rate.bucket and live[-1][0] < start):
                live.append([start, 0])
            used = sum(count for _, count in live)
            allowed = cost <= 0 or used + cost <= rate.limit
            if allowed:
                live[-1] = [live[-1][0], max(live[-1][1] + cost, 0)]
                used = max(used + cost, 0)
            left = max(rate.limit - used, 0)
            usage = Usage(allowed, rate.limit, left, live[0][0] + rate.seconds)
            return [bucket for bucket in live if bucket[1]], usage

        return self.store.change(db, key, change, second, rate.seconds)


class MemoryStore:
    def __init__(self) -> None:
        self._uses: dict[str, tuple[Buckets, int]] = {}
        self._lock = threading.Lock()

    def change(self, db: Db, key: str, change: Change, now: int, life: int) -> Usage:
        with self._lock:
            buckets, usage = change(self._uses.get(key, ([], 0))[0])
            self._uses[key] = buckets, now + life
        return usage

    def forget(self, db: Db, before: float) -> None:
        with self._lock:
            self._uses = {key: use for key, use in self._uses.items() if use[1] >= before}


_NEW = postgresql.insert(RateLimitCounter).values(
    key=bindparam("key"), buckets=[], expires=bindparam("expires")
)
# Makes or locks a key's row, and reads it.
_LOCK = Query(
    _NEW.on_conflict_do_update(
        index_elements=["key"], set_={"expires": _NEW.excluded.expires}
    ).returning(RateLimitCounter)
)
_FORGET = Write(delete(RateLimitCounter).where(col(RateLimitCounter.expires) < bindparam("before")))


class DatabaseStore:
    def __init__(self) -> None:
        # A busy client's requests would otherwise queue for its row, a transaction each.
        self._batcher: Batcher[Change, Usage] = Batcher()

    def change(self, db: Db, key: str, change: Change, now: int, life: int) -> Usage:
        def apply(changes: list[Change], own: Db) -> list[Usage]:
            counter = _LOCK.one(own, key=key, expires=now + life)
            buckets, usages = counter.buckets, []
            for change in changes:
                buckets, usage = change(buckets)
                usages.append(usage)
            own.update(counter, buckets=buckets)
            return usages

        def commit(changes: list[Change]) -> list[Usage]:
            return db.database.run(partial(apply, changes), Mode.COUNTER)

        with db.commit_and_release():
            return self._batcher.run(key, change, commit)

    def forget(self, db: Db, before: float) -> None:
        db.commit_separately(lambda own: _FORGET.run(own, before=before), Mode.COUNTER)
