"""Counts every request."""

from prometheus_client import Counter, Histogram

_REQUESTS = Counter("triptych_requests", "Requests answered.", ["api", "operation", "status"])
_SECONDS = Histogram("triptych_request_seconds", "Time to answer.", ["api", "operation"])


def record(api: str, operation: str, status: int | None, seconds: float) -> None:
    _REQUESTS.labels(api, operation, status).inc()
    _SECONDS.labels(api, operation).observe(seconds)
