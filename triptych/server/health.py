"""What a load balancer and a monitor ask. These answer even while the database is down."""

import asyncio
from collections.abc import Awaitable, Callable
from http import HTTPStatus

from prometheus_client import CONTENT_TYPE_LATEST

from triptych.kit import randomness
from triptych.kit.db import migrations
from triptych.kit.db.connections import Mode
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Unavailable
from triptych.kit.service import Service
from triptych.kit.stores.files import PROBE, DatabaseFiles
from triptych.kit.threads import Pool
from triptych.refusals import Refusal
from triptych.server import observe
from triptych.server.http import JSON, Reply
from triptych.server.operation import MAX_BYTES
from triptych.server.pipeline import transact

_PATIENCE_SECONDS = 5
_NO_WRITES = "the database takes no writes"


def _status(text: str, status: int = HTTPStatus.OK) -> Reply:
    return Reply({"status": text}).encode(status, JSON)


async def alive(service: Service) -> Reply:
    return _status("ok")


def _read_only(db: Db) -> str | None:
    asked = "SELECT pg_is_in_recovery(), current_setting('default_transaction_read_only') = 'on'"
    ((is_standby, is_read_only),), _ = db.execute(asked)
    if is_standby:
        return "the database is a read-only standby"
    return _NO_WRITES if is_read_only else None


def _trouble(db: Db) -> str | None:
    if migrations.current(db) != migrations.head():
        return "the database has another schema version"
    if not db.is_sqlite and _read_only(db):
        with db.commit_and_release():
            db.database.close()  # New sessions may reach a primary, or start without the setting.
        if cause := _read_only(db):
            return cause
    if db.database.may_be_full:
        # A full database may still take a small write, so this one is as large as any request's.
        store = DatabaseFiles(db.database)
        try:
            with db.commit_and_release():
                store.put(PROBE, randomness.token_bytes(MAX_BYTES))
                store.delete(PROBE)
        except Unavailable:
            return _NO_WRITES
        db.database.may_be_full = False
    return None


async def ready(service: Service) -> Reply:
    try:
        asking = transact(service, Mode.READ, _trouble, pool=Pool.PROBES)
        trouble = await asyncio.wait_for(asking, _PATIENCE_SECONDS)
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
