"""How long the command takes to be of use."""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import httpx

from bench import servers
from bench.builds import Build

TRIES = 7
CONTROL_CALLS = {
    "Reset of the demo's sandbox": ("POST", "/reset"),
    "Saving a snapshot of it": ("PUT", "/snapshots/bench"),
    "Restoring that": ("POST", "/snapshots/bench/restore"),
}


@dataclass(frozen=True)
class Result:
    ready_seconds: float
    resident_mb: float
    help_seconds: float
    control_seconds: dict[str, float]  # Without the calls that the build lacks.


def measure(folder: Path, builds: Sequence[Build]) -> dict[str, Result]:
    """The builds take turns, each on a database of its own making."""
    folders = {build: folder / str(n) for n, build in enumerate(builds)}
    for build, data in folders.items():
        build.community(10_000, data)
    tries = [{build: _try(build, data) for build, data in folders.items()} for _ in range(TRIES)]
    results = {}
    for build, data in folders.items():
        ready, resident, helped = map(
            median, zip(*(attempt[build] for attempt in tries), strict=True)
        )
        results[build.name] = Result(ready, resident, helped, _control(build, data / "sandbox"))
    return results


def _try(build: Build, folder: Path) -> tuple[float, float, float]:
    with servers.triptych(folder, build=build) as server:
        resident_mb = server.resident_mb()
    started = time.perf_counter()
    build.output([*build.command, "--help"])
    return server.ready_seconds, resident_mb, time.perf_counter() - started


def _control(build: Build, folder: Path) -> dict[str, float]:
    options = ["--sandbox", "--demo", "--control-token", "bench", "--no-request-log"]
    with (
        servers.serving([*build.command, "serve", *options, "--data-dir", folder], build) as server,
        httpx.Client(headers={"Authorization": "Bearer bench"}, trust_env=False) as client,
    ):
        medians = {}
        for name, (method, path) in CONTROL_CALLS.items():
            url = f"{server.origin}/_control{path}"
            answers = [client.request(method, url) for _ in range(TRIES)]
            if answers[0].status_code != httpx.codes.NOT_FOUND:
                times = (answer.raise_for_status().elapsed.total_seconds() for answer in answers)
                medians[name] = median(times)
        return medians
