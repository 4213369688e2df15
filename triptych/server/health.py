"""What a load balancer and a monitor ask. These answer even while the database is down."""

from collections.abc import Awaitable, Callable
from http import HTTPStatus

from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from triptych.kit import migrations
from triptych.kit.errors import Refusal
from triptych.kit.service import Service
from triptych.server.http import JSON, Reply
from triptych.server.pipeline import transact


def _status(text: str, status: int = HTTPStatus.OK) -> Reply:
    return Reply({"status": text}).encode(status, JSON)


async def alive(service: Service) -> Reply:
    return _status("ok")


async def ready(service: Service) -> Reply:
    try:
        version = await transact(service, False, migrations.current)
    except Refusal:
        return _status("the database is unreachable", HTTPStatus.SERVICE_UNAVAILABLE)
    if version != migrations.head():
        return _status("the database has another schema version", HTTPStatus.SERVICE_UNAVAILABLE)
    return _status("ok")


async def metrics(service: Service) -> Reply:
    return Reply(generate_latest(), HTTPStatus.OK, content_type=CONTENT_TYPE_LATEST)


PROBES: dict[str, Callable[[Service], Awaitable[Reply]]] = {
    "/healthz": alive,
    "/readyz": ready,
    "/metrics": metrics,
}
