"""Sends load with wrk, from a core that the server does not use."""

import json
import os
import secrets
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import httpx

CONNECTIONS = 16
SERVER_CORE, LOAD_CORE = sorted(os.sched_getaffinity(0))[:2]


class Void(Exception):
    """The run says nothing about speed."""


@dataclass(frozen=True)
class Case:
    """With a `body` it is a POST, and `{n}` in there differs for each request."""

    name: str
    path: str
    headers: dict[str, str] = field(default_factory=dict)
    body: Any = None

    @property
    def method(self) -> str:
        return "GET" if self.body is None else "POST"

    @property
    def all_headers(self) -> dict[str, str]:
        return self.headers | ({} if self.body is None else {"Content-Type": "application/json"})

    @property
    def content(self) -> str:
        return "" if self.body is None else json.dumps(self.body)

    def once(self, origin: str, n: str = "first") -> Any:
        answer = httpx.request(
            self.method,
            origin + self.path,
            headers=self.all_headers,
            content=self.content.replace("{n}", n),
            trust_env=False,
            timeout=60,
        )
        if not answer.is_success:
            raise Void(f"{self.name} answered {answer.status_code}: {answer.text}")
        return answer.json()


@dataclass(frozen=True)
class Run:
    per_second: float
    p99_ms: float


def run(origin: str, case: Case, seconds: int) -> Run:
    command = [
        *("taskset", "-c", str(LOAD_CORE), "wrk", "-t1", f"-c{CONNECTIONS}", f"-d{seconds}s"),
        *("--timeout", "30s", "-s", str(Path(__file__).with_suffix(".lua"))),
        *(f"-H{name}: {value}" for name, value in case.all_headers.items()),
        *(origin + case.path, "--", case.method, case.content, secrets.token_hex(4)),
    ]
    output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    requests, microseconds, p99, failed = map(int, output.split()[-4:])
    if failed or not requests:
        raise Void(f"{case.name}: {failed} of {requests} requests failed")
    return Run(requests / microseconds * 1e6, p99 / 1000)
