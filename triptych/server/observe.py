"""Names, counts and logs every request."""

import os
import re
import time
from functools import cache

from prometheus_client import REGISTRY, CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector
from starlette.types import Send

from triptych.kit import randomness
from triptych.server import log
from triptych.server.http import Reply, Request

# Workers that start with this variable keep their numbers in files there, which any can add up.
SHARED_METRICS = "PROMETHEUS_MULTIPROC_DIR"
# In metrics and the log: the "API" of our own pages, and the "operation" of an unknown route.
OURS, UNROUTED = "triptych", "unrouted"

_USABLE_ID = re.compile(r"[\w.=-]{1,64}", re.ASCII)
_BUCKETS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5)
_REQUESTS = Counter("triptych_requests", "Requests answered.", ["api", "operation", "status"])
_SECONDS = Histogram(
    "triptych_request_seconds", "Time to answer.", ["api", "operation"], buckets=_BUCKETS
)


def begin(request: Request, *, logged: bool) -> None:
    """Gives the request the id that it came with, if that is a plain one, or a new one."""
    given = request.headers.get("x-request-id")
    request.id = given if given and _USABLE_ID.fullmatch(given) else randomness.label()
    request.is_logged = logged
    log.request_id.set(request.id)


async def respond(request: Request, reply: Reply, send: Send, api: str, operation: str) -> None:
    count(request, api, operation, reply.status)
    await reply.send(send, reply.header_lines(request.id))


def count(request: Request, api: str, operation: str, status: int | None) -> None:
    """Every answer passes through here."""
    seconds = time.perf_counter() - request.started
    requests, times = _series(api, operation, status)
    requests.inc()
    times.observe(seconds)
    if request.is_logged:
        _log(request, api, operation, status, seconds)


@cache
def _series(api: str, operation: str, status: int | None) -> tuple[Counter, Histogram]:
    return _REQUESTS.labels(api, operation, status), _SECONDS.labels(api, operation)


def _log(request: Request, api: str, operation: str, status: int | None, seconds: float) -> None:
    """The operation stands for the URL, whose path or query may hold a secret."""
    log.add(
        {
            "time": time.time(),
            "level": "info",
            "request_id": request.id,
            "address": request.address,
            "method": request.method,
            "api": api,
            "operation": operation,
            "status": status,
            "ms": round(seconds * 1000, 2),
        }
    )


def metrics() -> bytes:
    if SHARED_METRICS not in os.environ:
        return generate_latest(REGISTRY)
    everyone = CollectorRegistry()
    MultiProcessCollector(everyone)  # type: ignore[no-untyped-call]
    return generate_latest(everyone)
