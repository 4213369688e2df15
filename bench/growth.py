"""The three APIs' busiest requests, on a community and on one ten times its size."""

from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from bench import community, postgres, servers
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
            url = stack.enter_context(postgres.database(postgres_url)) if postgres_url else None
            cases = community.generate(size, folder / side, url)
            server = running[side] = stack.enter_context(servers.triptych(folder / side, url))
            requests[side] = {
                case.name: (server.origin, case.at_depth(server.origin)) for case in cases
            }
        # Writes come last, so that reads meet the data as it was generated.
        names = [case.name for case in sorted(cases, key=lambda case: case.method)]
        contests = {
            name: effort.contest({side: by_name[name] for side, by_name in requests.items()})
            for name in names
        }
        return Result(contests, {side: server.resident_mb() for side, server in running.items()})
