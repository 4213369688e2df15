"""Rate limit counters in Redis. While it is away they are kept in the database."""

import json
import logging
import math
import threading
from contextlib import suppress
from typing import Any

from redis import ConnectionPool, Redis, RedisError
from redis.backoff import NoBackoff
from redis.connection import parse_url
from redis.retry import Retry

from triptych.kit.auth.rate_limits import Change, DatabaseStore, Usage
from triptych.kit.db.transaction import Db
from triptych.kit.errors import SetupError
from triptych.kit.outages import CircuitBreaker
from triptych.kit.threads import Pool

log = logging.getLogger(__name__)

TIMEOUT_SECONDS = 1
PAUSE_SECONDS = 5
# Hosts add this for Node.js, to allow IPv6. Python tries both families anyway.
_IGNORED = ("family",)
# Replaces the value if it is still the one that was read. Otherwise it gives the present one.
_SWAP = """
local present = redis.call('GET', KEYS[1]) or '[]'
if present ~= ARGV[1] then return present end
redis.call('SET', KEYS[1], ARGV[2], 'EX', ARGV[3])
"""


def _connect(url: str) -> Redis:
    """Tries the URL's options out, since the client hands any of them on unchecked."""
    options: dict[str, Any] = {
        "socket_timeout": TIMEOUT_SECONDS,
        "socket_connect_timeout": TIMEOUT_SECONDS,
        "retry": Retry(NoBackoff(), 0),  # A repeated swap could count one use twice.
    }
    try:
        options |= parse_url(url)  # type: ignore[no-untyped-call]
        pool = ConnectionPool(
            **{name: value for name, value in options.items() if name not in _IGNORED}
        )
    except (ValueError, TypeError):
        raise SetupError("The Redis URL must look like redis://host:6379/0") from None
    redis = Redis.from_pool(pool)
    try:
        pool.connection_class(**pool.connection_kwargs)
        with suppress(RedisError):  # A server starts without its Redis.
            redis.ping()
    except Exception as error:
        raise SetupError(f"The Redis URL has an option that cannot be used: {error}") from None
    return redis


class RedisStore:
    def __init__(self, url: str, prefix: str) -> None:
        self._redis = _connect(url)
        self._swap = self._redis.register_script(_SWAP)
        self.prefix = prefix
        self._fallback = DatabaseStore()
        self._breaker = CircuitBreaker()
        # Threads that want one key take turns, or they would keep undoing each other's swaps.
        self._turns = [threading.Lock() for _ in range(64)]

    def change(self, db: Db, key: str, change: Change, now: int, life: int) -> Usage:
        if not self._breaker.is_open:
            with db.commit_and_release(Pool.REDIS), self._turns[hash(key) % len(self._turns)]:
                try:
                    if not self._breaker.is_open:  # The thread before this one may have failed.
                        return self._change(self.prefix + key, change, life)
                except RedisError as error:
                    log.warning(
                        "Redis is unavailable, so the database counts rate limits: %s", error
                    )
                    self._breaker.trip(PAUSE_SECONDS)
        return self._fallback.change(db, key, change, now, life)

    def _change(self, key: str, change: Change, life: int) -> Usage:
        stored = b"[]"
        while True:
            buckets, usage = change(json.loads(stored))
            if not (stored := self._swap([key], [stored, json.dumps(buckets), life])):
                return usage

    def forget(self, db: Db, before: float) -> None:
        """Redis drops a key by itself when its life is over."""
        self._fallback.forget(db, before)
        if before == math.inf:
            with suppress(RedisError):
                for key in self._redis.scan_iter(f"{self.prefix}*", count=1000):
                    self._redis.delete(key)
