"""Sends load with wrk, from a core that the server does not use."""

import json
import math
import os
import secrets
import subprocess
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from statistics import median
from typing import Any

import httpx

CONNECTIONS = 16
SERVER_CORE, LOAD_CORE = sorted(os.sched_getaffinity(0))[:2]
_PATIENCE_SECONDS = 30
_HTTP = httpx.Client(trust_env=False, timeout=60, limits=httpx.Limits(max_keepalive_connections=0))


class Void(Exception):
    """The run says nothing about speed."""


@dataclass(frozen=True)
class Case:
    """Without a `verb` it is a GET, or a POST if it has a `body`, where `{n}` differs each time.

    `skipped` is how many items of a list lie before the page that is measured.
    """

    name: str
    path: str
    headers: dict[str, str] = field(default_factory=dict)
    body: Any = None
    skipped: int = 0
    verb: str = ""

    @property
    def method(self) -> str:
        return self.verb or ("GET" if self.body is None else "POST")

    @property
    def all_headers(self) -> dict[str, str]:
        return self.headers | ({} if self.body is None else {"Content-Type": "application/json"})

    @property
    def content(self) -> str:
        return "" if self.body is None else json.dumps(self.body)

    def send(self, origin: str, n: str = "first") -> httpx.Response:
        """It must succeed."""
        content = self.content.replace("{n}", n)
        # Built apart from the client, so that it carries no cookie from an earlier answer.
        request = httpx.Request(
            self.method, origin + self.path, headers=self.all_headers, content=content
        )
        answer = _HTTP.send(request)
        if not answer.is_success or _declines(answer):
            raise Void(f"{self.name} answered {answer.status_code}: {answer.text!r:.200}")
        return answer

    def once(self, origin: str, n: str = "first") -> Any:
        return self.send(origin, n).json()

    def at_depth(self, origin: str) -> "Case":
        cursor = ""
        for _ in range(self.skipped // 100):
            page = replace(self, path=f"{self.path}?limit=100{cursor}").once(origin)
            cursor = f"&cursor={page['next_cursor']}"
        return replace(self, path=f"{self.path}?{cursor}") if cursor else self


def _declines(answer: httpx.Response) -> bool:
    """Everything2 reports many refusals inside a 200."""
    try:
        body = answer.json()
    except ValueError:
        return False
    return isinstance(body, dict) and (body.get("success") == 0 or bool(body.get("error")))


@dataclass(frozen=True)
class Run:
    per_second: float
    p99_ms: float


def run(origin: str, case: Case, seconds: float) -> Run:
    """Sends for this long, and then waits for every answer, so that the server is left idle."""
    command = [
        *("taskset", "-c", str(LOAD_CORE), "wrk", "-t1", f"-c{CONNECTIONS}"),
        *(f"-d{math.ceil(seconds) + _PATIENCE_SECONDS}s", "--timeout", f"{_PATIENCE_SECONDS}s"),
        *("-s", str(Path(__file__).with_suffix(".lua"))),
        *(f"-H{name}: {value}" for name, value in case.all_headers.items()),
        *(origin + case.path, "--", case.method, case.content, secrets.token_hex(4)),
        *(str(seconds), str(CONNECTIONS)),
    ]
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    requests, microseconds, p99, failed = map(int, output.split()[-4:])
    if failed or not requests:
        raise Void(f"{case.name}: {failed} of {requests} requests failed")
    if not microseconds:
        raise Void(f"{case.name}: a request had no answer after {_PATIENCE_SECONDS} s")
    return Run(requests / microseconds * 1e6, p99 / 1000)


@dataclass(frozen=True)
class Contest:
    """Each side's runs of one case, by round."""

    runs: dict[str, list[Run]]

    def per_second(self, side: str) -> float:
        return median(run.per_second for run in self.runs[side])

    def p99_ms(self, side: str) -> float:
        return median(run.p99_ms for run in self.runs[side])

    def ratio(self, side: str, other: str) -> float:
        pairs = zip(self.runs[side], self.runs[other], strict=True)
        return median(one.per_second / another.per_second for one, another in pairs)


@dataclass(frozen=True)
class Effort:
    rounds: int
    seconds: float
    progress: Callable[[str], None]

    def contest(self, sides: Mapping[str, tuple[str, Case]]) -> Contest:
        """Each side is an origin and its request. They warm up, and then take turns."""
        runs: dict[str, list[Run]] = {side: [] for side in sides}
        for origin, case in sides.values():
            run(origin, case, min(self.seconds / 2, 1))
        for _ in range(self.rounds):
            for side, (origin, case) in sides.items():
                runs[side].append(run(origin, case, self.seconds))
        contest = Contest(runs)
        speeds = ", ".join(f"{side} {contest.per_second(side):,.0f}" for side in sides)
        self.progress(f"{case.name}: {speeds}")
        return contest
