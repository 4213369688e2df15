"""The parts that every request, job and command works with."""

from datetime import datetime
from pathlib import Path

from models.kit.tables import ServiceValue
from triptych.kit import randomness, renderings
from triptych.kit.auth.rate_limits import RateLimit, RateLimiter
from triptych.kit.auth.secrets import Passwords, Signer
from triptych.kit.clock import Clock
from triptych.kit.db import migrations
from triptych.kit.db.transaction import Db
from triptych.kit.settings import Settings
from triptych.kit.stores import opening


class Service:
    """Opens the database that `settings` name, creating and migrating it as needed."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.data_dir = opening.make_data_folder(settings)
        self.database = opening.database(settings)
        self.files = opening.files(settings, self.database)
        with opening.needed("open the database"):
            migrations.upgrade(self.database)
            secret = self._signing_secret()
            renderings.refresh(self.database)
        # Never stored, so that a plain server on this data does not inherit a guessable secret.
        seed = settings.random_seed
        self.signer = Signer(secret if seed is None else f"seeded with {seed}")
        self.clock = Clock(movable=settings.sandbox)
        self.passwords = Passwords(quick=settings.sandbox)
        self.limiter = RateLimiter(opening.rate_limit_store(settings, self.database, secret))

    @property
    def run_dir(self) -> Path:
        """A sandbox's own folder, which its workers share and which goes when it stops."""
        assert self.settings.run_dir
        return Path(self.settings.run_dir)

    def within_limit(self, db: Db, key: str, rate: RateLimit, now: datetime) -> bool:
        """Counts one use against a rule's own limit, unless rate limits are off."""
        return not self.settings.rate_limits or self.limiter.spend(db, key, rate, now).allowed

    def _signing_secret(self) -> str:
        """It lives in the database, so that servers which share one accept each other's cookies."""
        with self.database.transaction(write=True) as db:
            if stored := db.get(ServiceValue, "secret"):
                return stored.value
            return db.insert(ServiceValue, name="secret", value=randomness.token_urlsafe(32)).value

    def close(self) -> None:
        self.database.close()
