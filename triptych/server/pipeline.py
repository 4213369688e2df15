"""The path of a request to an API, once Connexion has routed it.

authenticate → rate limit → scope → parse and validate → handler → serialise
"""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextlib import nullcontext
from datetime import datetime
from functools import partial
from http import HTTPStatus
from typing import Any, TypeVar

from triptych.kit import threads
from triptych.kit.auth.rate_limits import MemoryStore
from triptych.kit.db.connections import Mode
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems
from triptych.kit.service import Service
from triptych.kit.threads import Pool
from triptych.refusals import (
    REFUSED,
    Failure,
    MissingScope,
    NoRoute,
    RateLimited,
    Refusal,
    Unauthorized,
    refusal_for,
)
from triptych.sandbox import faults, repeatable
from triptych.server.call import Call
from triptych.server.dialect import Dialect
from triptych.server.http import NO_STORE, Reply, Request
from triptych.server.inputs import Body
from triptych.server.operation import Operation
from triptych.server.outlet import Outlet
from triptych.server.sandbox import ordered

T = TypeVar("T")
log = logging.getLogger(__name__)


async def transact(
    service: Service,
    mode: Mode,
    work: Callable[[Db], T],
    author: str | None = None,
    pool: Pool = Pool.ORDINARY,
) -> T:
    """Runs `work` and commits it. Any failure comes back as a Refusal."""

    def start(work: Callable[[Db], T]) -> Awaitable[T]:
        return threads.run(partial(service.database.run, work, mode, author), pool)

    try:
        if (seed := service.settings.random_seed) is None:
            return await start(work)
        return await repeatable.run(service.database, seed, work, mode, start)
    except REFUSED as error:
        raise refusal_for(error) from None
    except Exception as error:
        log.exception("A request failed")
        raise Failure from error


class _FaultOrdered(Refusal):
    """Ends a sandbox's first look at a request, before the request has had any effect."""


class Pipeline:
    def __init__(self, service: Service, api: str, dialect: Dialect[Any]) -> None:
        self.api = api
        self.outlet = Outlet(service, api)
        self._service = service
        self._dialect = dialect
        self._lookout = faults.lookout(service)
        counts_in_memory = isinstance(service.limiter.store, MemoryStore)
        self._counting_commits = service.settings.rate_limits and not counts_in_memory
        # Such a read waits for nothing, and the trip to a thread would cost more than its work.
        is_local = service.database.is_sqlite and counts_in_memory
        self._pool_for_reads = Pool.EVENT_LOOP if is_local else Pool.ORDINARY

    async def answer(self, request: Request, operation: Operation | None) -> Reply:
        """Without an `operation`, the dialect says how an unknown route is refused."""
        try:
            return await self._answer(request, operation, self._service.settings.sandbox)
        except _FaultOrdered:
            assert operation is not None
        return await self._answer_with_fault(request, operation)

    async def _answer(self, request: Request, operation: Operation | None, faulty: bool) -> Reply:
        try:
            reply = await self._transact(request, operation, faulty)
        except _FaultOrdered:
            raise
        except Refusal as refusal:
            return self.refuse(refusal, request, operation)
        return self._finish(reply, request, operation)

    def refuse(self, refusal: Refusal, request: Request, operation: Operation | None) -> Reply:
        reply = self._dialect.format_error(refusal, request, operation)
        reply.encode(refusal.status, self._dialect.json_type)
        if isinstance(refusal, NoRoute) and reply.status == HTTPStatus.METHOD_NOT_ALLOWED:
            reply.headers["Allow"] = ", ".join(refusal.allowed)
        return self._finish(reply, request, operation)

    def _finish(self, reply: Reply, request: Request, operation: Operation | None) -> Reply:
        if operation and operation.gives_secret:
            reply.headers.update(NO_STORE)
        self._dialect.finish(reply, request)
        return reply

    async def _answer_with_fault(self, request: Request, operation: Operation) -> Reply:
        """The outlet adds the fault's headers, or drops the connection."""
        credentials = ordered.credentials(request)
        take = partial(faults.take, api=self.api, operation=operation.id, credentials=credentials)
        try:
            fault = request.fault = await transact(self._service, Mode.WRITE, take)
        except Refusal as refusal:
            return self.refuse(refusal, request, operation)
        if fault is None:
            return await self._answer(request, operation, False)
        reply = await self._answer(request, operation, False) if fault.is_after else None
        await asyncio.sleep(fault.delay_ms / 1000)
        if fault.status is None and not fault.drops:
            return reply or await self._answer(request, operation, False)
        if fault.status and fault.body is None:
            failure = Failure(fault.status, "This failure was ordered through the control API")
            return self.refuse(failure, request, operation)
        reply = self._finish(Reply(b"", fault.status), request, operation)
        if fault.body:
            ordered.set_body(reply, fault.body, self._dialect.json_type)
        return reply

    async def _transact(self, request: Request, operation: Operation | None, faulty: bool) -> Reply:
        work = partial(self._run, request, operation, faulty)
        if operation and operation.writes:
            author = request.headers.get("authorization") or request.headers.get("cookie")
            return await transact(self._service, Mode.WRITE, work, author)
        pool = self._pool_for_reads if request.is_small else Pool.ORDINARY
        return await transact(self._service, Mode.READ, work, pool=pool)

    def _run(self, request: Request, operation: Operation | None, faulty: bool, db: Db) -> Reply:
        """A body is read outside the transaction, and so outside SQLite's write lock.

        A large one is read only for a caller who has been admitted, and who is then checked again.
        """
        body: Body[Any] | None = None
        if operation and operation.body:
            body = Body(partial(self._dialect.parse, request, operation), operation.body)
            if request.is_small:
                body.read()
        # Counting would end a transaction, so there is no use in beginning one before it.
        is_admitted_early = self._counting_commits and not request.usage
        with db.autocommit() if is_admitted_early else nullcontext():
            clock = self._service.clock
            now = self._look_for_fault(db, request, operation) if faulty else clock.now(db)
            call: Call[Any] = Call(self._service, request, db, now, None)
            operation = self._admit(call, operation)
        arguments = _arguments(request, operation)
        if operation.takes_file:
            threads.require(Pool.UPLOADS)
        if body and not request.is_small:
            with db.commit_and_release():
                body.read()
            self._admit(call, operation)
        elif is_admitted_early and operation.writes:
            self._admit(call, operation)  # A write must see its caller as its own transaction does.
        if body:
            arguments["body"] = body if operation.defers_body else body.valid()
        result = operation.handler(call, **arguments)
        if body:
            body.problems.raise_any()
        reply = result if isinstance(result, Reply) else Reply(result)
        return reply.encode(operation.status, self._dialect.json_type)

    def _look_for_fault(self, db: Db, request: Request, operation: Operation | None) -> datetime:
        """Returns the time, which the same statement reads."""
        if operation is None:
            request.now = self._service.clock.now(db)
            return request.now
        request.now, is_any = self._lookout.look(db, self.api, operation.id)
        if is_any and faults.oldest(db, self.api, operation.id, ordered.credentials(request)):
            raise _FaultOrdered
        return request.now

    def _admit(self, call: Call[Any], operation: Operation | None) -> Operation:
        """Sets `call.caller`, and refuses a request that may not reach its handler."""
        dialect = self._dialect
        dialect.admit(call, operation)
        call.caller = dialect.authenticate(call, operation)
        self._count(call, operation)
        if operation is None:
            raise NoRoute(call.request.allowed)
        if operation.secured and call.caller is None:
            raise Unauthorized
        if operation.scope and call.caller and not dialect.permits(call.caller, operation.scope):
            raise MissingScope(operation.scope)
        return operation

    def _count(self, call: Call[Any], operation: Operation | None) -> None:
        request = call.request
        # A request that starts again has been counted already.
        if request.usage or not (charge := self._dialect.charge(call, operation)):
            return
        settings, key = self._service.settings, f"{self.api}:{charge.key}"
        rate = charge.rate_limit.times(settings.rate_limit_factor)
        if settings.rate_limits:
            request.usage = self._service.limiter.spend(call.db, key, rate, call.now, charge.cost)
        else:
            request.usage = rate.untouched(call.now)
        if not request.usage.allowed:
            raise RateLimited


def _arguments(request: Request, operation: Operation) -> dict[str, Any]:
    """Validates every parameter, and returns those that the handler takes."""
    problems = Problems()
    values = {
        parameter.argument: parameter.read(request, problems) for parameter in operation.parameters
    }
    problems.raise_any()
    return {name: values[name] for name in operation.arguments}
