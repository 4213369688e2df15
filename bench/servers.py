"""Starts the servers under test, each pinned to the same core."""

import re
import socket
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from bench.builds import WORKING_TREE, Build
from bench.load import SERVER_CORE, Void

# The same on every side, so that their answers can be compared.
PUBLIC_URL = "https://bench.example.org"
TRIPTYCH = WORKING_TREE.command


@dataclass(frozen=True)
class Server:
    origin: str
    pid: int
    ready_seconds: float

    def resident_mb(self) -> float:
        status = Path(f"/proc/{self.pid}/status").read_text()
        return int(re.findall(r"VmRSS:\s+(\d+)", status)[0]) / 1024


@contextmanager
def serving(
    command: Sequence[str | Path],
    build: Build = WORKING_TREE,
    log: Path | None = None,
    /,
    **variables: str,
) -> Iterator[Server]:
    """`command` must take `--port`. With a `log`, its stderr goes there."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    pinned = ["taskset", "-c", str(SERVER_CORE), *command, "--port", str(port)]
    started = time.perf_counter()
    with ExitStack() as stack:
        process = subprocess.Popen(
            pinned,
            cwd=build.source,
            env=build.environment | variables,
            stdout=subprocess.DEVNULL,
            stderr=stack.enter_context(log.open("wb")) if log else None,
        )
        stack.enter_context(process)
        try:
            while not _answers(port):
                if process.poll() is not None:
                    raise Void(f"{command} did not start. {log.read_text() if log else ''}")
                time.sleep(0.01)
            yield Server(f"http://127.0.0.1:{port}", process.pid, time.perf_counter() - started)
        finally:
            process.terminate()


def _answers(port: int) -> bool:
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)) as connection:
        connection.sendall(b"GET /readyz HTTP/1.0\r\n\r\n")
        return bool(connection.recv(1))
    return False


def triptych(
    folder: Path,
    database_url: str | None = None,
    *,
    build: Build = WORKING_TREE,
    options: Sequence[str] = (),
    log: Path | None = None,
) -> AbstractContextManager[Server]:
    """As it runs in production, with rate limits that are counted but too high to reach.

    It logs its requests only if there is a `log` to take them.
    """
    command = [*build.command, "serve", "--data-dir", str(folder), "--public-url", PUBLIC_URL]
    command += ["--rate-limit-factor", "1000000", *options]
    command += ["--database-url", database_url] if database_url else []
    command += [] if log else ["--no-request-log"]
    return serving(command, build, log)


def peer(module: str, folder: Path, *, durable: bool) -> AbstractContextManager[Server]:
    uvicorn = [WORKING_TREE.python, "-W", "ignore", "-m", "uvicorn", "--log-level", "critical"]
    return serving(
        [*uvicorn, "--no-proxy-headers", f"bench.peers.{module}:app"],
        BENCH_DATABASE=str(folder / "triptych.db"),
        BENCH_ORIGIN=PUBLIC_URL,
        BENCH_SYNCHRONOUS="FULL" if durable else "OFF",
    )
