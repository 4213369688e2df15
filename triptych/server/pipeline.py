"""The path of a request to an API.

authenticate → budget → scope → parse and validate → handler → serialise, in one transaction and
as a rule on one trip to a worker thread.
"""

import asyncio
import logging
from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from typing import Any, TypeVar

from triptych.kit import sandbox, threads
from triptych.kit.auth.rate_limits import MemoryStore
from triptych.kit.db.database import Db, Mode, TakesLonger
from triptych.kit.errors import (
    Failure,
    MissingScope,
    NoRoute,
    Problems,
    RateLimited,
    Refusal,
    Unauthorized,
)
from triptych.kit.service import Service
from triptych.kit.threads import Pool
from triptych.server.call import Call
from triptych.server.dialect import Dialect
from triptych.server.http import NO_STORE, Reply, Request
from triptych.server.inputs import Body
from triptych.server.operation import Operation

T = TypeVar("T")
log = logging.getLogger(__name__)


async def transact(
    service: Service,
    mode: Mode,
    work: Callable[[Db], T],
    author: str | None = None,
    lane: Pool = Pool.ORDINARY,
) -> T:
    """Runs `work` and commits it. Any failure comes back as a Refusal.

    A glance runs on the event loop, because the trip to a thread would cost more than the work.
    If it proves to be more than that, it starts again on a thread.
    """
    try:
        if mode is Mode.GLANCE:
            with suppress(TakesLonger):
                return service.database.run(work, mode)
            mode = Mode.READ
        return await threads.run(lambda: service.database.run(work, mode, author), lane)
    except Refusal:
        raise
    except Exception as error:
        log.exception("A request failed")
        raise Failure from error


class Pipeline:
    def __init__(self, service: Service, api: str, dialect: Dialect[Any]) -> None:
        self._service = service
        self._api = api
        self._dialect = dialect
        local = service.database.is_sqlite and isinstance(service.limiter.store, MemoryStore)
        self._reading = Mode.GLANCE if local else Mode.READ

    async def answer(self, request: Request, target: Operation | NoRoute) -> Reply:
        operation = target if isinstance(target, Operation) else None
        try:
            if operation and self._service.settings.sandbox:
                await self._obey_faults(operation)
            author = request.headers.get("authorization") or request.headers.get("cookie")
            reply = await transact(
                self._service,
                self._mode(operation),
                lambda db: self._run(db, request, target),
                author,
            )
        except Refusal as refusal:
            reply = self._dialect.format_error(refusal, request, operation)
            reply.encode(refusal.status, self._dialect.json_type)
            if isinstance(refusal, NoRoute) and reply.status == HTTPStatus.METHOD_NOT_ALLOWED:
                reply.headers["Allow"] = ", ".join(refusal.allowed)
        if operation and operation.gives_secret:
            reply.headers.update(NO_STORE)
        self._dialect.finish(reply, request)
        return reply

    def _mode(self, operation: Operation | None) -> Mode:
        if operation and operation.writes:
            return Mode.WRITE
        # Work on a body grows with the body, so it stays off the event loop.
        return Mode.READ if operation and operation.accepts else self._reading

    async def _obey_faults(self, operation: Operation) -> None:
        fault = await transact(
            self._service, Mode.READ, lambda db: sandbox.take_fault(db, self._api, operation.id)
        )
        if fault:
            await asyncio.sleep(fault.delay_ms / 1000)
            if fault.status:
                raise Failure(fault.status, "This failure was ordered through the control API")

    def _run(self, db: Db, request: Request, target: Operation | NoRoute) -> Reply:
        operation = target if isinstance(target, Operation) else None
        dialect = self._dialect
        call: Call[Any] = Call(self._service, request, db, self._service.clock.now(db), None)
        dialect.admit(call, operation)
        call.caller = dialect.authenticate(call, operation)
        self._spend(call, operation)
        if isinstance(target, NoRoute):
            raise target
        if target.secured and call.caller is None:
            raise Unauthorized
        if target.scope and call.caller and not dialect.permits(call.caller, target.scope):
            raise MissingScope(target.scope)
        result = self._handle(call, target)
        reply = result if isinstance(result, Reply) else Reply(result)
        return reply.encode(target.status, dialect.json_type)

    def _spend(self, call: Call[Any], operation: Operation | None) -> None:
        request = call.request
        # A transaction that is run again has paid already.
        if request.usage or not (charge := self._dialect.charge(call, operation)):
            return
        settings, key = self._service.settings, f"{self._api}:{charge.key}"
        budget = charge.budget.times(settings.rate_limit_factor)
        if settings.rate_limits:
            budgets = self._service.limiter
            request.usage = budgets.spend(call.db, key, budget, call.now, charge.cost)
        else:
            request.usage = budget.untouched(call.now)
        if not request.usage.allowed:
            raise RateLimited

    def _handle(self, call: Call[Any], operation: Operation) -> object:
        problems = Problems()
        values = {it.argument: it.read(call.request, problems) for it in operation.parameters}
        problems.raise_any()
        if operation.takes_file:
            threads.require(Pool.UPLOADS)
        arguments = {name: values[name] for name in operation.arguments}
        if operation.body is None:
            return operation.handler(call, **arguments)
        body: Body[Any] = Body(lambda: self._dialect.parse(call.request, operation), operation.body)
        if not operation.defers_body:
            return operation.handler(call, body=body.valid(), **arguments)
        result = operation.handler(call, body=body, **arguments)
        body.problems.raise_any()
        return result
