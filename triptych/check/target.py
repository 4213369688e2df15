"""The server under test: a throwaway sandbox, or a deployment that the user names."""

import os
import re
import secrets
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

from triptych.kit import extras
from triptych.kit.errors import SetupError


@dataclass(frozen=True, kw_only=True)
class Target:
    origin: str
    writable: bool
    # A sandbox has a control token. A deployment has the user's token or login, or neither.
    control_token: str | None = None
    token: str | None = None
    login: tuple[str, str] | None = None

    @property
    def is_sandbox(self) -> bool:
        return self.control_token is not None


@contextmanager
def sandbox(postgres_url: str | None = None) -> Iterator[Target]:
    """An empty server in a process of its own, whatever `TRIPTYCH_*` says about real data."""
    token = secrets.token_hex(16)
    variables = {
        name: value for name, value in os.environ.items() if not name.startswith("TRIPTYCH_")
    }
    variables["TRIPTYCH_CONTROL_TOKEN"] = token
    with ExitStack() as stack:
        variables["TRIPTYCH_DATA_DIR"] = stack.enter_context(TemporaryDirectory())
        if postgres_url:
            variables["TRIPTYCH_DATABASE_URL"] = stack.enter_context(scratch_database(postgres_url))
        serve = ["serve", "--port", "0", "--sandbox", "--no-rate-limits", "--no-request-log"]
        process = stack.enter_context(
            subprocess.Popen(
                [sys.executable, "-m", "triptych", *serve],
                # Beside our packages, which a `models` in the user's folder would shadow.
                cwd=Path(__file__).parents[2],
                env=variables,
                stdout=subprocess.PIPE,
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
        yield Target(origin=origin[1], writable=True, control_token=token)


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
