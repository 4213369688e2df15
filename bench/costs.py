"""The CPU time and memory of the costliest single requests."""

import re
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import httpx

from bench import extremes, pictures, servers
from bench.load import Void
from triptych import APIS
from triptych.check.target import Target

_TOKEN = "bench"


@dataclass(frozen=True)
class Cost:
    request: str
    seconds: float
    megabytes: float


class _Meter:
    def __init__(self, pid: int, http: httpx.Client) -> None:
        self._process, self._http = Path(f"/proc/{pid}"), http
        self.costs: list[Cost] = []

    def _seconds(self) -> float:
        """With the process that colours code and typesets maths, be it running or ended."""
        ticks = 0
        for stat in Path("/proc").glob("[0-9]*/stat"):
            with suppress(OSError):
                fields = stat.read_text().rpartition(")")[2].split()
                if self._process.name in (stat.parent.name, fields[1]):
                    ticks += sum(map(int, fields[11:15]))
        return ticks / 100

    def _peak_megabytes(self) -> float:
        return int(re.findall(r"VmHWM:\s+(\d+)", (self._process / "status").read_text())[0]) / 1000

    def send(self, name: str, request: httpx.Request) -> httpx.Response:
        (self._process / "clear_refs").write_text("5")  # Resets the peak to what is resident now.
        seconds, megabytes = self._seconds(), self._peak_megabytes()
        answer = self._http.send(request)
        if answer.is_server_error:
            raise Void(f"{name} answered {answer.status_code}")
        seconds, megabytes = self._seconds() - seconds, self._peak_megabytes() - megabytes
        self.costs.append(Cost(name, seconds, megabytes))
        return answer

    def send_extreme(self, extreme: extremes.Extreme) -> httpx.Response:
        return self.send(f"{extreme.operation}, {extreme.name}", extreme.request)


def measure(folder: Path) -> list[Cost]:
    options = ["--sandbox", "--no-rate-limits", "--no-request-log", "--control-token", _TOKEN]
    with (
        servers.serving([*servers.TRIPTYCH, "serve", *options, "--data-dir", folder]) as server,
        httpx.Client(timeout=120, trust_env=False) as http,
    ):
        target = Target(origin=server.origin, writable=True, control_token=_TOKEN)
        meter = _Meter(server.pid, http)
        for name, request in pictures.uploads(target):
            meter.send(name, request)
        for api in APIS:
            deque(extremes.walk(api, target, http, list(extremes.TEXTS), meter.send_extreme), 0)
        return meter.costs
