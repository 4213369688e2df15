"""The two switches that a member has against others: their messages, and their writeups."""

from collections.abc import Collection
from typing import NamedTuple

from sqlalchemy import bindparam, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Block, Node, NodeHead, NodeType
from triptych.everything2.core import nodes, references
from triptych.kit.db.expressions import matches, one_of
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing

PEOPLE: tuple[NodeType, ...] = ("usergroup", "user")

_BLOCKS_MESSAGES = col(Block.block_messages)
# The ids whose messages the user in the parameter `reader` blocks.
IGNORED_BY_READER = select(col(Block.target_id)).where(
    col(Block.user_id) == bindparam("reader"), _BLOCKS_MESSAGES
)
_IGNORERS = Query(
    select(col(Block.target_id), col(Block.user_id)).where(
        one_of(col(Block.user_id), "user_ids"),
        one_of(col(Block.target_id), "target_ids"),
        _BLOCKS_MESSAGES,
    )
)
_TARGETS = (
    select(*references.COLUMNS)
    .join(Block, col(Block.target_id) == Node.id)
    .where(*matches(Block, "user_id"))
    .order_by(col(Node.id))
)
_IGNORED = Query(
    _TARGETS.where(_BLOCKS_MESSAGES, col(Node.type) != "draft"), references.from_columns
)
_INTERACTIONS = Query(
    _TARGETS.with_only_columns(
        *references.COLUMNS, col(Block.hide_writeups), _BLOCKS_MESSAGES
    ).where(col(Node.type).in_(PEOPLE))
)


class NoSuchPerson(Missing):
    pass


class Switches(NamedTuple):
    hide_writeups: bool = False
    block_messages: bool = False


def target(db: Db, name: str | None, node_id: int | None) -> NodeHead | None:
    """The name wins. An id may be that of any node but a draft, whose title is private."""
    node = nodes.named(db, name, *PEOPLE) if name else nodes.find(db, node_id)
    return node if node and node.type != "draft" else None


def person(db: Db, name: str | None, node_id: int | None) -> NodeHead:
    node = target(db, name, node_id)
    if node is None or node.type not in PEOPLE:
        raise NoSuchPerson
    return node


def ignorers(db: Db, user_ids: Collection[int], *target_ids: int) -> list[set[int]]:
    """For each target, those among the users who block its messages."""
    rows = _IGNORERS.all(db, user_ids=user_ids, target_ids=target_ids) if user_ids else []
    return [{user for target, user in rows if target == wanted} for wanted in target_ids]


def ignored(db: Db, user_id: int) -> list[wire.NodeRef]:
    """An ignored writeup may have become a draft, and is then left out."""
    return _IGNORED.all(db, user_id=user_id)


def interactions(db: Db, user_id: int) -> list[wire.Interaction]:
    return [
        wire.Interaction(
            node_id=id, title=title, type=type, hide_writeups=hides, block_messages=blocks
        )
        for id, title, type, hides, blocks in _INTERACTIONS.all(db, user_id=user_id)
    ]


def switches(db: Db, user_id: int, target_id: int) -> Switches:
    return _switches_of(db.get(Block, user_id, target_id))


def switch(db: Db, user_id: int, target_id: int, **changes: bool) -> None:
    stored = db.get(Block, user_id, target_id)
    wanted = _switches_of(stored)._replace(**changes)
    if any(wanted):
        db.upsert(Block, user_id=user_id, target_id=target_id, **wanted._asdict())
    elif stored:
        db.delete(stored)


def _switches_of(block: Block | None) -> Switches:
    return Switches(block.hide_writeups, block.block_messages) if block else Switches()
