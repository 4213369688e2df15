"""Opens the database, the file store and the rate limits' store that the settings name."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import quote, unquote

from sqlalchemy.exc import DBAPIError

from triptych.kit import extras, private_files
from triptych.kit.auth.rate_limits import DatabaseStore, MemoryStore, Store
from triptych.kit.auth.secrets import digest
from triptych.kit.db import engines, migrations
from triptych.kit.db.database import Database
from triptych.kit.errors import SetupError, Unavailable
from triptych.kit.settings import Settings
from triptych.kit.stores.files import DatabaseFiles, Files, FolderFiles

# Below `--storage-url`, so that a backup or a reset never touches anyone else's files.
_OWN_FOLDER = "triptych-uploads"


def data_folder(settings: Settings) -> Path:
    return Path(settings.data_dir).expanduser().absolute()


def make_data_folder(settings: Settings) -> Path:
    folder = data_folder(settings)
    try:
        with suppress(FileExistsError):
            folder.mkdir(mode=0o700, parents=True)
        (folder / "uploads").mkdir(mode=0o700, exist_ok=True)
        private_files.restrict(folder / "uploads")
    except OSError as error:
        raise SetupError(f"Cannot use the data folder {folder}: {error.strerror}") from error
    return folder


def _database_url(settings: Settings) -> str:
    return settings.database_url or f"sqlite:///{quote(str(data_folder(settings) / 'triptych.db'))}"


def database(settings: Settings) -> Database:
    return Database(_database_url(settings), durable=not settings.sandbox)


def existing_database(settings: Settings) -> Database:
    """For commands that must not take a mistyped folder or URL for a new installation."""
    file = engines.sqlite_file(_database_url(settings))
    if file and not file.is_file():
        raise SetupError(f"There is no database in {file.parent}")
    opened = database(settings)
    try:
        with needed("open the database"), opened.transaction() as db:
            if migrations.known(db) is None:
                raise SetupError("The database holds nothing of Triptych's")
    except BaseException:
        opened.close()
        raise
    return opened


def files(settings: Settings, database: Database) -> Files:
    url, durable = settings.storage_url, not settings.sandbox
    if not url:
        beside = FolderFiles(data_folder(settings) / "uploads", durable=durable)
        return beside if database.is_sqlite else DatabaseFiles(database)
    if url.startswith("s3://"):
        with extras.needed("s3"):
            from triptych.kit.stores.s3 import S3Files
        return S3Files(url, _OWN_FOLDER)
    if url.startswith("file:///"):
        url = unquote(url.removeprefix("file://"))
    elif "://" in url:
        raise SetupError("The storage URL must be s3://bucket/prefix or a folder")
    return FolderFiles(Path(url).expanduser().absolute() / _OWN_FOLDER, durable=durable)


def is_alone(settings: Settings, database: Database) -> bool:
    """Whether no other process serves this data, so that what is shared may stay in memory."""
    return database.is_sqlite and settings.workers == 1


def rate_limit_store(settings: Settings, database: Database, secret: str) -> Store:
    if settings.redis_url:
        with extras.needed("redis"):
            from triptych.kit.stores.redis import RedisStore
        # Servers share a secret when they share a database, and only then should they share counts.
        return RedisStore(settings.redis_url, f"triptych:{digest(secret)[:12]}:")
    return MemoryStore() if is_alone(settings, database) else DatabaseStore()


@contextmanager
def needed(attempt: str) -> Iterator[None]:
    """Turns a store's failure into one line for the operator: "Cannot <attempt>: <cause>"."""
    try:
        yield
    except (Unavailable, OSError, DBAPIError) as error:
        cause = error.__cause__ if isinstance(error, Unavailable) else error
        words = str(getattr(cause, "strerror", None) or getattr(cause, "orig", cause) or error)
        words = words.partition("\nLINE ")[0]  # PostgreSQL goes on to quote the statement.
        raise SetupError(f"Cannot {attempt}: {' '.join(words.split())}") from error
