"""Opens the database, the file store and the budget store that the settings name."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import quote, unquote

from triptych.kit.budgets import DatabaseStore, MemoryStore, Store
from triptych.kit.database import Database
from triptych.kit.errors import SetupError, Unavailable
from triptych.kit.files import DatabaseFiles, Files, FolderFiles
from triptych.kit.secrets import digest
from triptych.kit.settings import Settings

# Below `--storage-url`, so that a backup or a reset never touches anyone else's files.
_OWN_FOLDER = "triptych-uploads"


def data_folder(settings: Settings) -> Path:
    return Path(settings.data_dir).expanduser().absolute()


def make_data_folder(settings: Settings) -> Path:
    folder = data_folder(settings)
    try:
        with suppress(FileExistsError):
            folder.mkdir(mode=0o700, parents=True)
        (folder / "uploads").mkdir(exist_ok=True)
    except OSError as error:
        raise SetupError(f"Cannot use the data folder {folder}: {error.strerror}") from error
    return folder


def sqlite_file(settings: Settings) -> Path:
    return data_folder(settings) / "triptych.db"


def database(settings: Settings) -> Database:
    url = settings.database_url or f"sqlite:///{quote(str(sqlite_file(settings)))}"
    return Database(url, durable=not settings.sandbox)


def files(settings: Settings, database: Database) -> Files:
    url, durable = settings.storage_url, not settings.sandbox
    if not url:
        beside = FolderFiles(data_folder(settings) / "uploads", durable=durable)
        return beside if database.is_sqlite else DatabaseFiles(database)
    if url.startswith("s3://"):
        with _extra("s3"):
            from triptych.kit.s3 import S3Files
        return S3Files(url, _OWN_FOLDER)
    if url.startswith("file:///"):
        url = unquote(url.removeprefix("file://"))
    elif "://" in url:
        raise SetupError("The storage URL must be s3://bucket/prefix or a folder")
    return FolderFiles(Path(url).expanduser().absolute() / _OWN_FOLDER, durable=durable)


def budgets(settings: Settings, database: Database, secret: str) -> Store:
    if settings.redis_url:
        with _extra("redis"):
            from triptych.kit.redis import RedisStore
        # Servers share a secret when they share a database, and only then should they share counts.
        return RedisStore(settings.redis_url, f"triptych:{digest(secret)[:12]}:")
    alone = database.is_sqlite and settings.workers == 1
    return MemoryStore() if alone else DatabaseStore()


@contextmanager
def _extra(name: str) -> Iterator[None]:
    try:
        yield
    except ImportError:
        raise SetupError(f"This option needs the extra: pip install '.[{name}]'") from None


@contextmanager
def needed(attempt: str) -> Iterator[None]:
    """Turns an outage into one line for the operator: "Cannot <attempt>: <cause>"."""
    try:
        yield
    except (Unavailable, OSError) as error:
        cause = error.__cause__ if isinstance(error, Unavailable) else error
        words = str(getattr(cause, "strerror", None) or getattr(cause, "orig", cause) or error)
        raise SetupError(f"Cannot {attempt}: {' '.join(words.split())}") from error
