"""Slows down the guessing of passwords and short codes."""

from collections.abc import Callable
from datetime import datetime
from typing import TypeVar

from triptych.kit import threads
from triptych.kit.auth.rate_limits import RateLimit
from triptych.kit.auth.secrets import digest
from triptych.kit.db.database import Db
from triptych.kit.errors import RateLimited
from triptych.kit.service import Service
from triptych.kit.threads import Pool

T = TypeVar("T")
FROM_ONE_ADDRESS = RateLimit(limit=10, seconds=900)
# Higher, so that a stranger at one address cannot lock the owner out.
FROM_ANYWHERE = RateLimit(limit=100, seconds=900)


def throttled(
    service: Service, db: Db, now: datetime, target: str, address: str, guess: Callable[[], T]
) -> T:
    """Runs `guess`, unless too many have failed lately. A falsy result is a failure.

    The try is counted first and refunded on success, so that parallel guesses cannot slip by.
    """
    threads.require(Pool.PASSWORDS)  # Now, or the try would be counted once more.
    key = f"guess:{digest(target)}"
    budgets = {f"{key}:{address}": FROM_ONE_ADDRESS, key: FROM_ANYWHERE}
    if not all(service.limiter.spend(db, *it, now).allowed for it in budgets.items()):
        raise RateLimited("Too many failed attempts. Try again in 15 minutes")
    result = guess()
    if result:
        for it in budgets.items():
            service.limiter.spend(db, *it, now, cost=-1)
    return result
