"""The options that every command which touches data takes."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING, Annotated, Any
from urllib.parse import urlsplit

import typer

from triptych.kit.errors import SetupError
from triptych.kit.settings import Settings

if TYPE_CHECKING:
    from triptych.kit.db.transaction import Db
    from triptych.kit.service import Service

DATA_DIR = Settings.data_dir


def option(flag: str, help: str, prefix: str = "TRIPTYCH_", **more: Any) -> Any:
    """An option that is also a variable: `--data-dir` is `TRIPTYCH_DATA_DIR`."""
    variable = prefix + flag.removeprefix("--").replace("-", "_").upper()
    return typer.Option(flag, help=help, envvar=variable, **more)


DataDir = Annotated[str, option("--data-dir", "Holds the SQLite file and uploads.", metavar="DIR")]
DatabaseUrl = Annotated[
    str | None, option("--database-url", "postgresql://… in place of SQLite.", metavar="URL")
]
StorageUrl = Annotated[
    str | None,
    option("--storage-url", "s3://bucket/prefix or a folder for uploads.", metavar="URL"),
]


@contextmanager
def opened(
    data_dir: str, database_url: str | None, storage_url: str | None = None, *, create: bool = False
) -> Iterator["Service"]:
    """Only a command that makes sense on empty data may `create` the database."""
    from triptych.kit.service import Service
    from triptych.kit.stores import opening

    settings = Settings(data_dir=data_dir, database_url=database_url, storage_url=storage_url)
    if not create:
        opening.existing_database(settings).close()
    with closing(Service(settings)) as service:
        yield service


@contextmanager
def writing(data_dir: str, database_url: str | None, *, create: bool = False) -> Iterator["Db"]:
    with (
        opened(data_dir, database_url, create=create) as service,
        service.database.transaction(write=True) as db,
    ):
        yield db


def checked_origin(flag: str, url: str) -> str:
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable or parts.query or parts.fragment:
        raise SetupError(f"{flag} must look like https://example.org, not {url!r}")
    return url.rstrip("/")


def print_table(*rows: tuple[str, ...]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
