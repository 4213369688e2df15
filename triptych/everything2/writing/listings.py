"""Paged lists: an author's writeups, and the nodes of a type."""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Row, exists, func, select
from sqlmodel import col

from models.everything2.tables import Node, NodeNote, NodeType, User, Vote, Writeup
from triptych.everything2.core import builtin, nodes
from triptych.everything2.core.permissions import Actor
from triptych.kit.db.transaction import Db

_WRITEUP_ORDERS: dict[str, Any] = {
    "publishtime": col(Writeup.published_at),
    "title": col(Node.title_key),
    "reputation": col(Writeup.upvotes) - col(Writeup.downvotes),
    "type": col(Writeup.type_id),
    "hits": col(Writeup.hits),
    "cools": col(Writeup.cools),
}
_NODE_ORDERS: dict[str, Any] = {
    "id": col(Node.id),
    "name": col(Node.title_key),
    "author": col(Node.author_id),
    "create": col(Node.created_at),
}
_HAS_NOTE = exists().where(
    col(NodeNote.node_id).in_([col(Writeup.node_id), col(Writeup.e2node_id)]),
    col(NodeNote.noter_id).is_not(None),
)


@dataclass(frozen=True)
class Page:
    rows: list[Row[*tuple[Any, ...]]]
    total: int


def writeups_by(
    db: Db, author: Node, viewer: Actor, order: str, hidden: bool | None, limit: int, offset: int
) -> Page:
    """A row has the columns of `Writeup`, `title`, the viewer's `vote`, and `has_note`."""
    wanted = [col(Writeup.author_id) == author.id]
    total = nodes.details(db, User, author).writeup_count
    if hidden is not None:
        wanted.append(col(Writeup.notnew) == hidden)
        total = _count(db, wanted)
    vote = select(col(Vote.weight)).filter_by(writeup_id=Writeup.node_id, voter_id=viewer.id)
    query = (
        select(Writeup, col(Node.title), vote.scalar_subquery().label("vote"))
        .add_columns(_HAS_NOTE.label("has_note"))
        .join(Node, col(Node.id) == Writeup.node_id)
        .where(*wanted)
        .order_by(_writeup_order(order), col(Writeup.node_id))
    )
    return Page(list(db.connection().execute(query.limit(limit).offset(offset))), total)


def _writeup_order(order: str) -> Any:
    name, _, direction = order.rpartition("_")
    if order == "random":
        return func.random()
    if name not in _WRITEUP_ORDERS or direction not in ("asc", "desc"):
        name, direction = "publishtime", "desc"
    return _WRITEUP_ORDERS[name].desc() if direction == "desc" else _WRITEUP_ORDERS[name]


def type_with_id(type_id: int) -> NodeType | None:
    return next((type for type, id in builtin.NODE_TYPES.items() if id == type_id), None)


def page_size(viewer: Actor) -> int:
    return 100 if viewer.has("admin") else 75 if viewer.has("editor") else 60


def nodes_of(
    db: Db,
    type: NodeType | None,
    viewer: Actor,
    orders: list[str],
    author: Node | None,
    by_others: bool,
    offset: int,
) -> Page:
    """A row has `id`, `title`, `author_id` and `created_at`."""
    wanted = [col(Node.type) == type]
    if author:
        by_author = col(Node.author_id) == author.id
        wanted.append(~by_author if by_others else by_author)
    if type == "draft" and not viewer.has("editor"):
        wanted.append(col(Node.author_id) == viewer.id)
    known = [(_NODE_ORDERS[it[:-1]], it[-1]) for it in orders if it[:-1] in _NODE_ORDERS]
    order = [key.desc() if way == "D" else key for key, way in known if way in "AD"]
    columns = col(Node.id), col(Node.title), col(Node.author_id), col(Node.created_at)
    query = select(*columns).where(*wanted).order_by(*order, col(Node.id))
    rows = db.connection().execute(query.limit(page_size(viewer)).offset(offset))
    return Page(list(rows), _count(db, wanted))


def _count(db: Db, wanted: list[ColumnElement[bool]]) -> int:
    return db.connection().execute(select(func.count()).where(*wanted)).scalar_one()
