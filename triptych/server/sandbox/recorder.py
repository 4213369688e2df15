"""Writes each call into the journal before its answer leaves."""

import asyncio
from contextlib import suppress
from functools import partial
from time import perf_counter

from starlette.types import Receive

from triptych.kit import threads
from triptych.kit.service import Service
from triptych.sandbox import journal
from triptych.sandbox.journal import BODY_BYTES, Details, Head
from triptych.server.http import Disconnected, Lines, Reply, Request
from triptych.server.operation import MAX_BYTES, Operation
from triptych.server.sandbox import departures

# How long an answer waits for a body that only the journal wants.
_UNWANTED_BODY_SECONDS = 1


class Recorder:
    def __init__(self, service: Service, api: str) -> None:
        self._journal, self._api = journal.of(service), api

    async def record(
        self,
        request: Request,
        receive: Receive,
        operation: Operation | None,
        reply: Reply | None,
        headers: Lines,
    ) -> None:
        """Without a `reply`, the connection is about to be dropped."""
        operation_id = operation.id if operation else None
        head = Head(self._api, operation_id, request.method, reply.status if reply else None)
        details = None
        if self._journal.size:
            seconds = perf_counter() - request.started
            if not (operation and operation.accepts) and _announces_body(request):
                await _read_unwanted_body(request, receive)
            body, size = request.sent(BODY_BYTES)
            problems = None
            if is_secret := bool(operation and operation.declared.get("x-secret-body")):
                body = b""
            if is_secret or size is None or (size > BODY_BYTES and operation and operation.body):
                # What is kept of this body could not be parsed later.
                find = partial(departures.find, head, request)
                problems = await threads.run(find)
            answer = reply.body if reply and request.method != "HEAD" else b""
            details = Details(
                request.now.timestamp(),
                seconds,
                request.origin,
                request.raw_path,
                request.path_values,
                tuple(request.allowed),
                request.raw_query,
                request.raw_headers,
                body,
                size or 0,
                headers,
                answer[:BODY_BYTES],
                len(answer),
                request.fault is not None,
                problems,
            )
        while not self._journal.add(head, details):
            await asyncio.sleep(0.001)


def _announces_body(request: Request) -> bool:
    headers = request.headers
    return headers.get("content-length", "0") != "0" or "transfer-encoding" in headers


async def _read_unwanted_body(request: Request, receive: Receive) -> None:
    with suppress(TimeoutError, Disconnected):
        async with asyncio.timeout(_UNWANTED_BODY_SECONDS):
            await request.read(receive, MAX_BYTES)
