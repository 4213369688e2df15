"""How long the command takes to be of use."""

import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import httpx

from bench import community, servers

TRIES = 7


@dataclass(frozen=True)
class Result:
    ready_seconds: float
    resident_mb: float
    help_seconds: float
    reset_seconds: float


def measure(folder: Path) -> Result:
    community.generate(10_000, folder)
    tries = []
    for _ in range(TRIES):
        with servers.triptych(folder) as server:
            ready = server.ready_seconds, server.resident_mb()
        started = time.perf_counter()
        subprocess.run([*servers.TRIPTYCH, "--help"], check=True, capture_output=True)
        tries.append((*ready, time.perf_counter() - started))
    ready_seconds, resident_mb, help_seconds = map(median, zip(*tries, strict=True))
    return Result(ready_seconds, resident_mb, help_seconds, _reset(folder / "sandbox"))


def _reset(folder: Path) -> float:
    options = ["--sandbox", "--demo", "--control-token", "bench", "--no-request-log"]
    with (
        servers.serving([*servers.TRIPTYCH, "serve", *options, "--data-dir", folder]) as server,
        httpx.Client(headers={"Authorization": "Bearer bench"}, trust_env=False) as client,
    ):
        answers = (client.post(f"{server.origin}/_control/reset") for _ in range(TRIES))
        return median(it.raise_for_status().elapsed.total_seconds() for it in answers)
