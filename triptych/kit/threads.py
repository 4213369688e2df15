"""The threads that requests run on, in a pool for each thing that can be slow.

A request starts in the ordinary lane. When it is about to wait for a peer, or for its turn at heavy
work, it is rolled back and starts again in that lane. However many requests then wait, they queue
without a thread or a connection, and hold up only those that need the same.
"""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar, copy_context
from dataclasses import dataclass, field
from enum import IntEnum, auto
from typing import TypeVar

T = TypeVar("T")


class Pool(IntEnum):
    """A request that needs several runs in the last of them."""

    ORDINARY = auto()
    REDIS = auto()
    PASSWORDS = auto()
    FILES = auto()
    UPLOADS = auto()
    OUTBOX = auto()
    PROBES = auto()


_THREADS = dict.fromkeys(Pool, 4) | dict.fromkeys((Pool.ORDINARY, Pool.REDIS, Pool.FILES), 16)
_POOLS = {it: ThreadPoolExecutor(_THREADS[it], f"request-{it.name.lower()}") for it in Pool}


@dataclass
class _Request:
    lane: Pool
    deferred: list[tuple[Pool, Callable[[], object]]] = field(default_factory=list)


class _ChangeLane(Exception):
    pass


_request: ContextVar[_Request | None] = ContextVar("request", default=None)


def enter(lane: Pool) -> None:
    """Call it before the request has done anything that it must not do twice.

    Jobs and commands have threads of their own, and for them it does nothing.
    """
    request = _request.get()
    if request and request.lane < lane:
        request.lane = lane
        raise _ChangeLane


def defer(lane: Pool, effect: Callable[[], object]) -> None:
    """Runs `effect` in that lane before the request is answered, or at once outside a request."""
    if request := _request.get():
        request.deferred.append((lane, effect))
    else:
        effect()


async def run(work: Callable[[], T], lane: Pool = Pool.ORDINARY) -> T:
    loop, request, context = asyncio.get_running_loop(), _Request(lane), copy_context()
    context.run(_request.set, request)
    try:
        while True:
            try:
                return await loop.run_in_executor(_POOLS[request.lane], context.run, work)
            except _ChangeLane:
                continue
    finally:
        for lane, effect in request.deferred:
            await loop.run_in_executor(_POOLS[lane], copy_context().run, effect)
