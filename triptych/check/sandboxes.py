"""Throwaway sandboxes, each in a process of its own."""

import os
import re
import secrets
import sqlite3
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

from triptych.check.target import Target
from triptych.kit import extras
from triptych.kit.errors import SetupError


@dataclass(frozen=True)
class Sandbox:
    target: Target
    # Takes its database away for good.
    cut_storage: Callable[[], None]


@contextmanager
def sandbox(postgres_url: str | None = None, *, spare: bool = False) -> Iterator[Sandbox]:
    """An empty server, whatever `TRIPTYCH_*` says about real data.

    A `spare` one has rate limits, and keeps quiet about the outage that it is there to suffer.
    """
    token = secrets.token_hex(16)
    variables = {
        name: value for name, value in os.environ.items() if not name.startswith("TRIPTYCH_")
    }
    variables["TRIPTYCH_CONTROL_TOKEN"] = token
    with ExitStack() as stack:
        variables["TRIPTYCH_DATA_DIR"] = folder = stack.enter_context(TemporaryDirectory())
        cut_storage = partial(_wipe_sqlite, Path(folder))
        if postgres_url:
            own_url = stack.enter_context(scratch_database(postgres_url))
            variables["TRIPTYCH_DATABASE_URL"] = own_url
            cut_storage = partial(_shut_postgres, postgres_url, own_url)
        serve = ["serve", "--port", "0", "--sandbox", "--no-request-log"]
        process = stack.enter_context(
            subprocess.Popen(
                [
                    sys.executable,
                    "-m",
                    "triptych",
                    *serve,
                    *([] if spare else ["--no-rate-limits"]),
                ],
                # Beside our packages, which a `models` in the user's folder would shadow.
                cwd=Path(__file__).parents[2],
                env=variables,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL if spare else None,
                text=True,
            )
        )
        assert process.stdout
        origin = re.search(r"serving at (\S+)", process.stdout.readline())
        # A pipe that nobody reads would fill up and stall the server.
        drain = Thread(target=process.stdout.read)
        drain.start()
        stack.callback(drain.join)
        stack.callback(process.terminate)
        if not origin:
            raise SetupError("The sandbox did not start")
        yield Sandbox(Target(origin=origin[1], writable=True, control_token=token), cut_storage)


def _wipe_sqlite(folder: Path) -> None:
    """As a failing disk would. Readers never wait for a lock, so holding one would not do."""
    (file,) = folder.glob("*.db")
    with closing(sqlite3.connect(file, isolation_level=None)) as connection:
        # A change makes the server drop the pages that it has cached.
        connection.execute("PRAGMA user_version = 1")
        connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    with file.open("r+b") as content:
        content.write(bytes(file.stat().st_size))


def _shut_postgres(server_url: str, own_url: str) -> None:
    from triptych.kit.db.postgres import Connector

    with Connector(own_url).connect() as own:
        name = own.info.dbname
    with Connector(server_url).connect() as admin:
        admin.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        admin.execute(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity"
            " WHERE datname = %s AND usename = current_user",
            [name],
        )


@contextmanager
def scratch_database(server_url: str) -> Iterator[str]:
    """The URL of a new database on that PostgreSQL server, which is dropped afterwards."""
    with extras.needed("postgres"):
        import psycopg

        from triptych.kit.db import postgres

    name = f"triptych_scratch_{secrets.token_hex(6)}"
    with ExitStack() as stack:
        try:
            admin = stack.enter_context(postgres.Connector(server_url).connect())
            admin.execute(f"CREATE DATABASE {name}")
        except psycopg.Error as error:
            raise SetupError(f"Cannot create a database: {' '.join(str(error).split())}") from None
        stack.callback(admin.execute, f"DROP DATABASE {name} WITH (FORCE)")
        yield _with_database(server_url, name)


def _with_database(url: str, name: str) -> str:
    if "://" not in url:
        return f"{url} dbname={name}"
    address, mark, query = url.partition("?")
    scheme, _, rest = address.partition("://")
    login, at, place = rest.rpartition("@")
    return f"{scheme}://{login}{at}{place.partition('/')[0]}/{name}{mark}{query}"
