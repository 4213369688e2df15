"""Brings a database to the schema of this release."""

from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Connection, MetaData, inspect, text
from sqlmodel import SQLModel

from triptych import DOCUMENTS
from triptych.kit import parts
from triptych.kit.db.connections import Mode
from triptych.kit.db.database import Database
from triptych.kit.db.transaction import Db
from triptych.kit.errors import SetupError

if TYPE_CHECKING:
    from alembic.config import Config

FOLDER = str(files("models.migrations"))


def metadata() -> MetaData:
    """Every table of every API."""
    for name in ("kit", *DOCUMENTS):
        parts.find(f"models.{name}.tables")
    return SQLModel.metadata


@cache
def revisions() -> list[str]:
    """The schema versions, oldest first. Each is the number that its file's name begins with."""
    return sorted(file.name[:4] for file in Path(FOLDER, "versions").glob("[0-9]*.py"))


def head() -> str:
    return max(revisions(), default="0000")


def current(db: Db) -> str | None:
    connection = db.connection()
    if not inspect(connection).has_table("alembic_version"):
        return None
    version: str | None = connection.scalar(text("SELECT version_num FROM alembic_version"))
    return version


def known(db: Db) -> str | None:
    """The database's schema version, if this release can work with it."""
    tables = inspect(db.connection())
    if tables.has_table("alembic_version") and not tables.has_table("service_values"):
        raise SetupError(
            "The database has another application's alembic_version table:"
            " give Triptych a database or a schema of its own"
        )
    if version := current(db):
        refuse_newer("The database", version)
    return version


def refuse_newer(subject: str, version: str) -> None:
    if version not in revisions():
        raise SetupError(
            f"{subject} has schema version {version}, newer than this release's {head()}:"
            " upgrade Triptych"
        )


def config(connection: Connection, **options: object) -> "Config":
    from alembic.config import Config  # Slow to import, and most starts have nothing to migrate.

    result = Config(attributes={"connection": connection, **options})
    result.set_main_option("script_location", FOLDER.replace("%", "%%"))
    return result


def _require_unicode(db: Db) -> None:
    """SQL_ASCII stores any bytes as they come, so it serves too."""
    encoding = "UTF8" if db.is_sqlite else db.execute("SHOW server_encoding")[0][0][0]
    if encoding not in ("UTF8", "SQL_ASCII"):
        raise SetupError(
            f"The database's encoding is {encoding}, which cannot hold all text:"
            " use one that was created with ENCODING 'UTF8'"
        )


def upgrade(database: Database, target: str | None = None) -> None:
    """Migrates in one transaction, under a lock that makes simultaneous starts take turns."""
    target = target or head()
    with database.begin(Mode.SCHEMA) as db:
        _require_unicode(db)
        if known(db) != target and revisions():
            from alembic import command

            command.upgrade(config(db.connection()), target)
    database.close()  # SQLite's connection has had its foreign keys turned off.
