"""Where a request runs: on the event loop, or in a pool of threads for each thing that can be slow.

A request starts in the cheapest place that may serve it. When it is about to block, it is rolled
back and starts again in the pool that it needs. However many requests then wait, they queue without
a thread or a connection, and hold up only those that need the same pool.
"""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar, copy_context
from enum import IntEnum, auto
from time import perf_counter
from typing import TypeVar

T = TypeVar("T")
# No other request is served while one runs on the event loop, so after this long it must leave.
LOOP_SECONDS = 0.02
# A text of this many characters can take longer than that to parse, render or search.
LONG_TEXT = 2000


class Pool(IntEnum):
    """A request that needs several runs in the last of them."""

    EVENT_LOOP = auto()
    ORDINARY = auto()
    REDIS = auto()
    RENDERING = auto()
    PASSWORDS = auto()
    FILES = auto()
    UPLOADS = auto()
    OUTBOX = auto()
    PROBES = auto()


_LARGE_POOLS = (Pool.ORDINARY, Pool.REDIS, Pool.FILES)
_EXECUTORS: dict[Pool, ThreadPoolExecutor] = {
    pool: ThreadPoolExecutor(16 if pool in _LARGE_POOLS else 4, f"request-{pool.name.lower()}")
    for pool in Pool
    if pool is not Pool.EVENT_LOOP
}


class _Placement:
    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self.deadline = perf_counter() + LOOP_SECONDS
        self.deferred: list[tuple[Pool, Callable[[], object]]] = []


class NeedsThread(BaseException):
    """The request may block where it runs now. It is no `Exception`, so that no rule catches it."""


_placement: ContextVar[_Placement | None] = ContextVar("placement", default=None)


def require(pool: Pool) -> None:
    """Call it before the request has done anything that it must not do twice.

    Jobs and commands have threads of their own, and for them it does nothing.
    """
    placement = _placement.get()
    if placement and placement.pool < pool:
        placement.pool = pool
        raise NeedsThread


def on_event_loop() -> bool:
    placement = _placement.get()
    return placement is not None and placement.pool is Pool.EVENT_LOOP


def is_overdue() -> bool:
    placement = _placement.get()
    if placement is None or placement.pool is not Pool.EVENT_LOOP:
        return False
    return perf_counter() > placement.deadline


def leave_loop_if_overdue() -> None:
    if is_overdue():
        require(Pool.ORDINARY)


def before_processing(text: str) -> None:
    """Call it before work that grows with a user's text, to keep that off the event loop."""
    if len(text) > LONG_TEXT or is_overdue():
        require(Pool.ORDINARY)


def defer(pool: Pool, effect: Callable[[], object]) -> None:
    """Runs `effect` in that pool before the request is answered, or at once outside a request."""
    if placement := _placement.get():
        placement.deferred.append((pool, effect))
    else:
        effect()


async def run(work: Callable[[], T], pool: Pool = Pool.ORDINARY) -> T:
    placement, context = _Placement(pool), copy_context()
    context.run(_placement.set, placement)
    try:
        while True:
            try:
                if placement.pool is Pool.EVENT_LOOP:
                    return context.run(work)
                executor = _EXECUTORS[placement.pool]
                return await asyncio.get_running_loop().run_in_executor(executor, context.run, work)
            except NeedsThread:
                continue
    finally:
        for pool, effect in placement.deferred:
            loop = asyncio.get_running_loop()
            await loop.run_in_executor(_EXECUTORS[pool], copy_context().run, effect)
