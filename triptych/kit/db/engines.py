"""Pools of connections to SQLite and PostgreSQL."""

import re
import sqlite3
from contextlib import suppress
from pathlib import Path
from typing import Any

from sqlalchemy import Engine, create_engine, event, make_url

from triptych.kit import extras, outages, private_files
from triptych.kit.errors import SetupError

CONNECTIONS = 16
LOCK_WAIT_SECONDS = 15
_CACHED_STATEMENTS = 1024  # More than the service has, so that none is parsed twice.
_POSTGRES = re.compile(r"(postgres|postgresql|postgresql\+psycopg)://|\s*\w+\s*=")


def _engine(url: Any, **connect_args: object) -> Engine:
    return create_engine(
        url,
        connect_args=connect_args,
        pool_size=CONNECTIONS,
        max_overflow=CONNECTIONS,
        pool_timeout=LOCK_WAIT_SECONDS,
        pool_use_lifo=True,
        hide_parameters=True,
    )


def sqlite_file(url: str) -> Path | None:
    name = make_url(url).database if url.startswith("sqlite:") else None
    return Path(name) if name and not name.startswith((":memory:", "file:")) else None


def for_sqlite(url: str, durable: bool) -> Engine:
    # Both drivers run in autocommit, so that only `Connections.begin` opens transactions.
    engine = _engine(
        url,
        isolation_level=None,
        timeout=LOCK_WAIT_SECONDS,
        check_same_thread=False,
        cached_statements=_CACHED_STATEMENTS,
    )
    if file := sqlite_file(url):
        with suppress(OSError):  # Connecting will name the cause.
            private_files.create_private(file)
        # SQLite gives new ones the database's own mode, but these may be left from a crash.
        for suffix in ("-wal", "-shm"):
            private_files.restrict(Path(f"{file}{suffix}"))

    @event.listens_for(engine.pool, "connect")
    def configure(connection: sqlite3.Connection, _record: object) -> None:
        outages.use_wal(connection, LOCK_WAIT_SECONDS)
        connection.execute(f"PRAGMA synchronous = {'FULL' if durable else 'OFF'}")
        connection.execute("PRAGMA foreign_keys = ON")

    return engine


def for_postgres(url: str) -> Engine:
    if not _POSTGRES.match(url):
        raise SetupError("The database URL must begin with postgresql:// or sqlite:///")
    with extras.needed("postgres"):
        from triptych.kit.db.postgres import Connector
    connector, engine = Connector(url), _engine("postgresql+psycopg://")

    @event.listens_for(engine, "do_connect")
    def connect(
        _dialect: object, _record: object, _args: object, options: dict[str, Any]
    ) -> object:
        return connector.connect(**options)

    return engine
