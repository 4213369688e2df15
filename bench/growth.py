"""The three APIs' busiest requests, on a community and on one ten times its size."""

import secrets
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

import psycopg
from sqlalchemy import make_url

from bench import community, servers
from bench.load import Contest, Effort

SMALL, LARGE = "small", "large"


@dataclass(frozen=True)
class Result:
    contests: dict[str, Contest]
    resident_mb: dict[str, float]


def measure(folder: Path, effort: Effort, rows: int, postgres_url: str | None) -> Result:
    with ExitStack() as stack:
        running, requests = {}, {}
        for side, size in {SMALL: rows, LARGE: rows * 10}.items():
            effort.progress(f"Generating {size:,} rows")
            url = stack.enter_context(_database(postgres_url)) if postgres_url else None
            cases = community.generate(size, folder / side, url)
            server = running[side] = stack.enter_context(servers.triptych(folder / side, url))
            requests[side] = {it.name: (server.origin, it.at_depth(server.origin)) for it in cases}
        # Writes come last, so that reads meet the data as it was generated.
        names = [case.name for case in sorted(cases, key=lambda case: case.method)]
        contests = {
            name: effort.contest({side: it[name] for side, it in requests.items()})
            for name in names
        }
        return Result(contests, {side: server.resident_mb() for side, server in running.items()})


@contextmanager
def _database(server_url: str) -> Iterator[str]:
    name = f"triptych_bench_{secrets.token_hex(4)}"
    with psycopg.connect(server_url, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name}")
        try:
            yield make_url(server_url).set(database=name).render_as_string(hide_password=False)
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")
