"""The ids that a seed document fixes, so that examples and tests can name them."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from sqlalchemy import BigInteger, String, bindparam, column, func, select, table, update
from sqlmodel import col

from models.control.generated import wire as seeds
from models.everything2.tables import Autosave, Message, Node, NodeNote, Notification
from triptych.everything2.core import nodes
from triptych.kit.db import sequences
from triptych.kit.db.queries import Query, Write
from triptych.kit.errors import Invalid, Taken
from triptych.kit.seeds import Seeding

# No other row points to a new one of these, so it can be given its id after a rule has made it.
Renumbered = type[Autosave | Message | NodeNote | Notification]

_COUNTERS = table("sqlite_sequence", column("name", String), column("seq", BigInteger))
_ID = bindparam("id", type_=BigInteger)
_ADVANCE_ON_SQLITE = Write(
    update(_COUNTERS)
    .where(_COUNTERS.c.name == Node.__tablename__, _COUNTERS.c.seq < _ID)
    .values(seq=_ID)
)


@cache
def _highest(rows: Renumbered) -> Query[int]:
    return Query(select(func.coalesce(func.max(col(rows.id)), 0)))


@cache
def _above(rows: Renumbered) -> Query[Any]:
    return Query(select(rows).where(col(rows.id) > _ID).order_by(col(rows.id)))


def reserve(seeding: Seeding, seed: seeds.Everything2Seed) -> None:
    """Numbers all other nodes above the fixed ones, so that none takes a later item's id."""
    lists = seed.users, seed.usergroups, seed.documents, seed.e2nodes, seed.writeups
    more = seed.drafts, seed.polls, seed.categories, seed.rooms
    fixed = [item.id for items in (*lists, *more) for item in items or () if item.id]
    if fixed and seeding.db.is_sqlite:
        _ADVANCE_ON_SQLITE.run(seeding.db, id=max(fixed))
    elif fixed:
        sequences.advance_past(seeding.db, Node, max(fixed))


def unused(seeding: Seeding, node_id: int | None) -> int | None:
    """An item's `id`, unless a node has it."""
    if nodes.find(seeding.db, node_id):
        raise Invalid.field("id", Taken())
    return node_id


@contextmanager
def numbered_from(seeding: Seeding, rows: Renumbered, first: int | None) -> Iterator[None]:
    """The rows that are added in here get the ids from `first` on, if that is given."""
    if first is None:
        yield
        return
    db = seeding.db
    before = _highest(rows).one(db)
    yield
    added = _above(rows).all(db, id=before)
    moves = list(enumerate(added, first))
    if any(id <= before and db.get(rows, id) for id, _ in moves):
        raise Invalid.field("id", Taken())
    # Those that move down go first and those that move up last, so that each finds its id free.
    for id, row in moves:
        if id < row.id:
            db.update(row, id=id)
    for id, row in reversed(moves):
        if id > row.id:
            db.update(row, id=id)
    sequences.advance_past(db, rows, first + len(added) - 1)
