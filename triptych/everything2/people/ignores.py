"""The two switches that a member has against others: their messages, and their writeups."""

from sqlmodel import col, select
from sqlmodel.sql.expression import SelectOfScalar

from models.everything2.generated import wire
from models.everything2.tables import Block, Node, NodeType
from triptych.everything2.core import nodes, references
from triptych.everything2.errors import Declined
from triptych.kit.db.transaction import Db

PEOPLE: tuple[NodeType, ...] = ("usergroup", "user")
_TARGETS = references.QUERY.join(Block, col(Block.target_id) == Node.id).order_by(col(Node.id))


def target(db: Db, name: str | None, node_id: int | None) -> Node | None:
    """The name wins. An id may be that of any node but a draft, whose title is private."""
    node = nodes.named(db, name, *PEOPLE) if name else nodes.find(db, node_id)
    return node if node and node.type != "draft" else None


def person(db: Db, name: str | None, node_id: int | None) -> Node:
    node = target(db, name, node_id)
    if node is None or node.type not in PEOPLE:
        raise Declined("User not found")
    return node


def ignored_by(user_id: int) -> SelectOfScalar[int]:
    """A query for the ids whose messages the user blocks."""
    return select(Block.target_id).filter_by(user_id=user_id, block_messages=True)


def ignorers(db: Db, target_id: int, only: int | None = None) -> set[int]:
    """Who blocks the target's messages. `only` asks about one user."""
    query = select(Block.user_id).filter_by(target_id=target_id, block_messages=True)
    return set(db.session.exec(query.filter_by(user_id=only) if only else query))


def ignored(db: Db, user_id: int) -> list[wire.NodeRef]:
    """An ignored writeup may have become a draft, and is then left out."""
    wanted = [col(Block.user_id) == user_id, col(Block.block_messages), col(Node.type) != "draft"]
    return references.listed(db, _TARGETS.where(*wanted))


def interactions(db: Db, user_id: int) -> list[wire.Interaction]:
    query = _TARGETS.add_columns(col(Block.hide_writeups), col(Block.block_messages)).where(
        col(Block.user_id) == user_id, col(Node.type).in_(PEOPLE)
    )
    return [wire.Interaction(**row) for row in references.rows(db, query)]


def switches(db: Db, user_id: int, target_id: int) -> Block:
    """Both are off where nothing is stored."""
    return db.session.get(Block, (user_id, target_id)) or Block(
        user_id=user_id, target_id=target_id
    )


def switch(db: Db, user_id: int, target_id: int, **changes: bool) -> None:
    block = switches(db, user_id, target_id).sqlmodel_update(changes)
    if block.block_messages or block.hide_writeups:
        db.session.add(block)
    elif block in db:
        db.session.delete(block)
