"""Slows down the guessing of passwords and short codes."""

from collections.abc import Callable
from datetime import datetime
from typing import TypeVar

from triptych.kit import threads
from triptych.kit.auth.rate_limits import RateLimit, RateLimiter
from triptych.kit.auth.secrets import digest
from triptych.kit.db.transaction import Db
from triptych.kit.errors import TooManyGuesses
from triptych.kit.threads import Pool

T = TypeVar("T")
FROM_ONE_ADDRESS = RateLimit(limit=10, seconds=900)
# Higher, so that a stranger at one address cannot lock the owner out.
FROM_ANYWHERE = RateLimit(limit=100, seconds=900)


def throttled(
    limiter: RateLimiter, db: Db, now: datetime, target: str, address: str, guess: Callable[[], T]
) -> T:
    """Runs `guess`, unless too many have failed lately. A falsy result is a failure.

    The try is counted first and refunded on success, so that parallel guesses cannot slip by.
    """
    threads.require(Pool.PASSWORDS)  # Now, or the try would be counted once more.
    account = f"guess:{digest(target)}"
    limits = {f"{account}:{address}": FROM_ONE_ADDRESS, account: FROM_ANYWHERE}
    if not all(limiter.spend(db, key, limit, now).allowed for key, limit in limits.items()):
        raise TooManyGuesses
    result = guess()
    if result:
        for key, limit in limits.items():
            limiter.spend(db, key, limit, now, cost=-1)
    return result
