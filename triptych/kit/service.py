"""The parts that every request, job and command works with."""

import secrets
from contextlib import suppress
from pathlib import Path

from models.kit.tables import ServiceValue
from triptych.kit import migrations
from triptych.kit.budgets import Budgets, DatabaseStore, MemoryStore
from triptych.kit.clock import Clock
from triptych.kit.database import Database
from triptych.kit.errors import SetupError, Unavailable
from triptych.kit.files import DatabaseFiles, Files, FolderFiles
from triptych.kit.secrets import Passwords, Signer
from triptych.kit.settings import Settings


class Service:
    """Opens the database that `settings` name, creating and migrating it as needed."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.data_dir = _folder(settings.data_dir)
        url = settings.database_url or f"sqlite:///{self.data_dir / 'triptych.db'}"
        self.database = Database(url, durable=not settings.sandbox)
        try:
            migrations.upgrade(self.database)
            self.signer = Signer(self._signing_secret())
        except Unavailable as error:
            cause = " ".join(str(getattr(error.__cause__, "orig", error)).split())
            raise SetupError(f"Cannot open the database: {cause}") from error
        self.clock = Clock(movable=settings.sandbox)
        self.passwords = Passwords(quick=settings.sandbox)
        self.files = self._files()
        alone = self.database.is_sqlite and settings.workers == 1
        self.budgets = Budgets(MemoryStore() if alone else DatabaseStore())

    def _signing_secret(self) -> str:
        """It lives in the database, so that servers which share one accept each other's cookies."""
        with self.database.transaction(write=True) as db:
            fresh = ServiceValue(name="secret", value=secrets.token_urlsafe(32))
            return (db.get(ServiceValue, fresh.name) or db.insert(fresh)).value

    def _files(self) -> Files:
        if self.database.is_sqlite:
            return FolderFiles(self.data_dir / "uploads", durable=not self.settings.sandbox)
        return DatabaseFiles(self.database)

    def close(self) -> None:
        self.database.close()


def _folder(name: str) -> Path:
    folder = Path(name).expanduser().absolute()
    try:
        with suppress(FileExistsError):
            folder.mkdir(mode=0o700, parents=True)
        (folder / "uploads").mkdir(exist_ok=True)
    except OSError as error:
        raise SetupError(f"Cannot use the data folder {folder}: {error.strerror}") from error
    return folder
