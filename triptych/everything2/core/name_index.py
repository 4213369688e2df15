"""Finds users and groups by any part of their names, without reading every name.

Each run of up to `LONGEST` characters is stored with its name, so that the names which contain it
are one range of an index, in order.
"""

from collections.abc import Collection

from sqlalchemy import delete, func, insert, literal, select, true, union_all
from sqlmodel import col

from models.everything2.tables import NameFragment, Node, NodeType
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import containing, like, matches, one_of
from triptych.kit.db.queries import Write
from triptych.kit.db.transaction import Db

TYPES: tuple[NodeType, ...] = ("user", "usergroup")
# Changing it takes a migration that rebuilds the table.
LONGEST = 8

_FIRST_START = (
    select(col(Node.title_key), col(Node.type), col(Node.id), literal(1).label("start"))
    .where(one_of(col(Node.id), "ids"))
    .cte("starts", recursive=True)
)
_KEY, _TYPE, _ID, _START = _FIRST_START.c
_STARTS = _FIRST_START.union_all(
    select(_KEY, _TYPE, _ID, _START + 1).where(func.length(_KEY) > _START)
)
_SIZES = union_all(
    *(select(literal(size).label("size")) for size in range(1, LONGEST + 1))
).subquery()
_FRAGMENT = func.substr(_STARTS.c.title_key, _STARTS.c.start, _SIZES.c.size)
_ADD = Write(
    insert(NameFragment).from_select(
        ["fragment", "title_key", "type", "node_id"],
        select(_FRAGMENT, _STARTS.c.title_key, _STARTS.c.type, _STARTS.c.id)
        .join_from(_STARTS, _SIZES, true())
        .distinct(),
    )
)
_REMOVE = Write(delete(NameFragment).where(*matches(NameFragment, "node_id")))
# The ids of the matches in the order of their names. `parameters` has the values that it takes.
CONTAINING = (
    select(col(NameFragment.node_id))
    .where(
        *matches(NameFragment, "fragment"),
        like(col(NameFragment.title_key), "pattern"),
    )
    .order_by(col(NameFragment.title_key), col(NameFragment.type))
)


def parameters(part: str) -> dict[str, str]:
    """A part that is longer than any fragment is looked up by its end, and then compared whole."""
    key = fold(part)[:1000]  # SQLite refuses a very long pattern, and no title is that long.
    return {"fragment": key[-LONGEST:], "pattern": containing(key)}


def add(db: Db, node_ids: Collection[int]) -> None:
    _ADD.run(db, ids=node_ids)


def refresh(db: Db, node_id: int) -> None:
    """For a node that was renamed. A deleted one leaves the index by its foreign key."""
    _REMOVE.run(db, node_id=node_id)
    add(db, [node_id])
