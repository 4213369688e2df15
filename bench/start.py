"""How long the command takes to be of use."""

import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from bench import community, servers

TRIES = 7


@dataclass(frozen=True)
class Result:
    ready_seconds: float
    resident_mb: float
    help_seconds: float


def measure(folder: Path) -> Result:
    community.generate(10_000, folder)
    tries = []
    for _ in range(TRIES):
        with servers.triptych(folder) as server:
            ready = server.ready_seconds, server.resident_mb()
        started = time.perf_counter()
        subprocess.run([*servers.TRIPTYCH, "--help"], check=True, capture_output=True)
        tries.append((*ready, time.perf_counter() - started))
    return Result(*map(median, zip(*tries, strict=True)))
