"""Starts the servers under test, each pinned to the same core."""

import os
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from bench.load import SERVER_CORE, Void

# The same on every side, so that their answers can be compared.
PUBLIC_URL = "https://bench.example.org"
TRIPTYCH = (sys.executable, "-m", "triptych")


@dataclass(frozen=True)
class Server:
    origin: str
    pid: int
    ready_seconds: float

    def resident_mb(self) -> float:
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(re.findall(r"VmRSS:\s+(\d+)", status)[0]) / 1024


@contextmanager
def serving(command: Sequence[str | Path], **variables: str) -> Iterator[Server]:
    """`command` must take `--port`."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    pinned = ["taskset", "-c", str(SERVER_CORE), *command, "--port", str(port)]
    started = time.perf_counter()
    with subprocess.Popen(pinned, env=os.environ | variables, stdout=subprocess.DEVNULL) as process:
        try:
            while not _answers(port):
                if process.poll() is not None:
                    raise Void(f"{command} did not start")
                time.sleep(0.01)
            yield Server(f"http://127.0.0.1:{port}", process.pid, time.perf_counter() - started)
        finally:
            process.terminate()


def _answers(port: int) -> bool:
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)) as connection:
        connection.sendall(b"GET /readyz HTTP/1.0\r\n\r\n")
        return bool(connection.recv(1))
    return False


def triptych(folder: Path, database_url: str | None = None) -> AbstractContextManager[Server]:
    """As it runs in production, with budgets that are counted but too high to reach."""
    options = ["--data-dir", str(folder), "--public-url", PUBLIC_URL]
    options += ["--database-url", database_url] if database_url else []
    return serving(
        [*TRIPTYCH, "serve", *options, "--rate-limit-factor", "1000000", "--no-request-log"]
    )


def peer(module: str, folder: Path) -> AbstractContextManager[Server]:
    uvicorn = [sys.executable, "-W", "ignore", "-m", "uvicorn", "--log-level", "critical"]
    return serving(
        [*uvicorn, "--no-proxy-headers", f"bench.peers.{module}:app"],
        BENCH_DATABASE=str(folder / "triptych.db"),
        BENCH_ORIGIN=PUBLIC_URL,
    )
