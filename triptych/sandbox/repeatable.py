"""Gives each transaction of a seeded sandbox draws that are the same in every run.

Work that may draw takes the next turn, which is counted in a row like any other. So the workers
share the count, a snapshot holds it, and a restart on the same data draws no id again.
"""

from collections.abc import Awaitable, Callable
from contextlib import AbstractContextManager, nullcontext, suppress
from functools import partial
from typing import TypeVar

from sqlalchemy import BigInteger, String, cast
from sqlalchemy.dialects import postgresql
from sqlmodel import col

from models.kit.tables import ServiceValue
from triptych.kit import randomness, threads
from triptych.kit.db.connections import Mode
from triptych.kit.db.database import Database
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

T = TypeVar("T")
Work = Callable[[Db], T]
_NEXT_TURN = Query(
    postgresql.insert(ServiceValue)
    .values(name="random_turn", value="1")
    .on_conflict_do_update(
        index_elements=["name"],
        set_={"value": cast(cast(col(ServiceValue.value), BigInteger) + 1, String)},
    )
    .returning(col(ServiceValue.value))
)


def _take_turn(db: Db) -> int:
    return int(_NEXT_TURN.one(db))


def at_start(seed: int | None) -> AbstractContextManager[None]:
    """For loading an empty database, which comes before the first turn."""
    return nullcontext() if seed is None else randomness.repeatable(f"{seed} start", turn=0)


async def run(
    database: Database,
    seed: int,
    work: Work[T],
    mode: Mode,
    transact: Callable[[Work[T]], Awaitable[T]],
) -> T:
    """A read takes a turn only once it draws, and starts again. That is not safe for a write."""
    if mode is not Mode.WRITE:
        with suppress(randomness.NeedsTurn):
            return await transact(_drawing(work, seed, None))
    turn = await threads.run(partial(database.run, _take_turn, Mode.COUNTER))
    return await transact(_drawing(work, seed, turn))


def _drawing(work: Work[T], seed: int, turn: int | None) -> Work[T]:
    """Work that starts again draws the same again, since how often it does depends on timing."""
    abandoned = 0

    def attempt(db: Db) -> T:
        nonlocal abandoned
        try:
            with randomness.repeatable(f"{seed} {abandoned}", turn):
                return work(db)
        finally:
            # The files of a failed attempt are deleted later, so the next must not take their keys.
            abandoned += bool(db.on_rollback)

    return attempt
