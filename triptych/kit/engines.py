"""Pools of connections to SQLite and PostgreSQL."""

import sqlite3
from typing import Any

from sqlalchemy import Engine, create_engine, event, exc, make_url

from triptych.kit import outages
from triptych.kit.errors import SetupError

CONNECTIONS = 16
LOCK_WAIT_SECONDS = 15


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


def for_sqlite(url: str, durable: bool) -> Engine:
    # Both drivers run in autocommit, so that a `Link` alone opens transactions.
    engine = _engine(url, isolation_level=None, timeout=LOCK_WAIT_SECONDS, check_same_thread=False)

    @event.listens_for(engine.pool, "connect")
    def configure(connection: sqlite3.Connection, _record: object) -> None:
        outages.use_wal(connection, LOCK_WAIT_SECONDS)
        connection.execute(f"PRAGMA synchronous = {'FULL' if durable else 'OFF'}")
        connection.execute("PRAGMA foreign_keys = ON")

    return engine


def for_postgres(url: str) -> Engine:
    if not url.startswith(("postgresql://", "postgres://", "postgresql+psycopg://")):
        raise SetupError("The database URL must begin with postgresql:// or sqlite:///")
    try:
        address = make_url(url).set(drivername="postgresql+psycopg")
        engine = _engine(address, autocommit=True, client_encoding="utf8")
        outages.fail_fast(engine)
        return engine
    except ImportError:
        raise SetupError("PostgreSQL needs the extra: pip install '.[postgres]'") from None
    except (exc.ArgumentError, ValueError):
        raise SetupError("The database URL is malformed") from None
