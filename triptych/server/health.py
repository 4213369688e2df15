"""What a load balancer and a monitor ask. These answer even while the database is down."""

import asyncio
import os
from collections.abc import Awaitable, Callable
from http import HTTPStatus

from prometheus_client import CONTENT_TYPE_LATEST

from triptych.kit import migrations
from triptych.kit.database import Db, Mode
from triptych.kit.errors import Refusal, Unavailable
from triptych.kit.files import PROBE, DatabaseFiles
from triptych.kit.service import Service
from triptych.server import observe
from triptych.server.http import JSON, Reply
from triptych.server.operation import MAX_BYTES
from triptych.server.pipeline import transact

_PATIENCE_SECONDS = 5


def _status(text: str, status: int = HTTPStatus.OK) -> Reply:
    return Reply({"status": text}).encode(status, JSON)


async def alive(service: Service) -> Reply:
    return _status("ok")


def _trouble(db: Db) -> str | None:
    if migrations.current(db) != migrations.head():
        return "the database has another schema version"
    if db.database.may_be_full:
        # A full database may still take a small write, so this one is as large as any request's.
        store = DatabaseFiles(db.database)
        try:
            with db.unlocked():
                store.put(PROBE, os.urandom(MAX_BYTES))
                store.delete(PROBE)
        except Unavailable:
            return "the database takes no writes"
        db.database.may_be_full = False
    return None


async def ready(service: Service) -> Reply:
    try:
        trouble = await asyncio.wait_for(transact(service, Mode.READ, _trouble), _PATIENCE_SECONDS)
    except (Refusal, TimeoutError):
        trouble = "the database is unreachable"
    return _status(trouble, HTTPStatus.SERVICE_UNAVAILABLE) if trouble else _status("ok")


async def metrics(service: Service) -> Reply:
    return Reply(
        await asyncio.to_thread(observe.metrics), HTTPStatus.OK, content_type=CONTENT_TYPE_LATEST
    )


PROBES: dict[str, Callable[[Service], Awaitable[Reply]]] = {
    "/healthz": alive,
    "/readyz": ready,
    "/metrics": metrics,
}
