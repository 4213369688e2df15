"""PostgreSQL as hosts hand it out: any form of URL, behind a pooler, with any defaults."""

import re
from contextlib import suppress
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict, make_conninfo
from psycopg.errors import ConnectionTimeout
from sqlalchemy import exc, make_url
from sqlalchemy.dialects.postgresql.psycopg import dialect

from triptych.kit.errors import SetupError
from triptych.kit.outages import CircuitBreaker

# libpq would wait a quarter of an hour for a machine that is gone. A URL's own values win.
_TIMEOUTS = {
    "connect_timeout": 3,
    "tcp_user_timeout": 5000,
    "keepalives_idle": 2,
    "keepalives_interval": 1,
    "keepalives_count": 3,
}
# What a session's settings must begin with. PgBouncer carries these three from session to session.
_SETTINGS = {"DateStyle": "ISO", "TimeZone": "UTC", "standard_conforming_strings": "on"}


def options(url: str) -> dict[str, Any]:
    """libpq's options for a URL or a `key=value` string."""
    url = url.replace("postgresql+psycopg://", "postgresql://", 1)
    # SQLAlchemy's reading comes first, since it forgives a password that was not escaped.
    with suppress(exc.ArgumentError, ValueError, psycopg.Error):
        address = make_url(url)
        if not re.search("[,%]", address.host or ""):
            given = dialect().create_connect_args(address)[1]  # type: ignore[no-untyped-call]
            return conninfo_to_dict(make_conninfo(**given))
    with suppress(psycopg.Error):
        found = conninfo_to_dict(url)
        if re.fullmatch("[0-9,]*", str(found.get("port", ""))):
            return found
    # The library's own message could show the password.
    raise SetupError("The database URL is malformed, or has an option that libpq does not know")


class Connector:
    def __init__(self, url: str) -> None:
        self._options: dict[str, Any] = _TIMEOUTS | options(url) | {"client_encoding": "utf8"}
        self._breaker = CircuitBreaker()

    def connect(self, **more: Any) -> psycopg.Connection[Any]:
        if self._breaker.is_open:
            raise ConnectionTimeout("connection timeout expired a moment ago")
        try:
            connection = psycopg.connect(autocommit=True, **self._options, **more)
        except ConnectionTimeout:
            self._breaker.trip(1)
            raise
        try:
            _prepare_session(connection)
        except BaseException:
            connection.close()
            raise
        return connection


def _prepare_session(connection: psycopg.Connection[Any]) -> None:
    for name, wanted in _SETTINGS.items():
        if not (connection.info.parameter_status(name) or "").startswith(wanted):
            connection.execute(f"SET {name} = '{wanted}'", prepare=False)
    # A pooler announces a process id of its own. Behind one, the next transaction may get another
    # session, which would not know the statements that were prepared in this one.
    real = connection.execute("SELECT pg_backend_pid()", prepare=False).fetchone()
    if real != (connection.info.backend_pid,):
        connection.prepare_threshold = None
