"""Paged lists: an author's writeups, and the nodes of a type."""

from collections.abc import Iterator
from datetime import datetime
from functools import cache
from typing import NamedTuple

from sqlalchemy import (
    ColumnElement,
    SQLColumnExpression,
    asc,
    bindparam,
    desc,
    exists,
    func,
    select,
)
from sqlmodel import col

from models.everything2.tables import Node, NodeHead, NodeNote, NodeType, User, Writeup
from triptych.everything2.core import builtin, paging
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.core.permissions import Actor
from triptych.everything2.writing import writeups
from triptych.kit.db.expressions import LIMIT, OFFSET, matches, new_shuffle, shuffled
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

_WRITEUP_KEYS: dict[str, SQLColumnExpression[datetime | str | int]] = {
    "publishtime": col(Writeup.published_at),
    "title": col(Node.title_key),
    "reputation": writeups.REPUTATION,
    "type": col(Writeup.type_id),
    "hits": col(Writeup.hits),
    "cools": col(Writeup.cools),
}
_WRITEUP_ORDERS = {
    f"{name}_{suffix}": direction(key)
    for name, key in _WRITEUP_KEYS.items()
    for suffix, direction in (("asc", asc), ("desc", desc))
} | {"random": asc(shuffled(col(Writeup.node_id)))}
_NODE_KEYS: dict[str, SQLColumnExpression[datetime | str | int]] = {
    "id": col(Node.id),
    "name": col(Node.title_key),
    "author": col(Node.author_id),
    "create": col(Node.created_at),
}
_NODE_ORDERS = {
    f"{name}{suffix}": direction(key)
    for name, key in _NODE_KEYS.items()
    for suffix, direction in (("A", asc), ("D", desc))
}
_TYPES_BY_ID = {id: type for type, id in builtin.NODE_TYPES.items()}

_HAS_NOTE = exists().where(
    col(NodeNote.node_id).in_([col(Writeup.node_id), col(Writeup.e2node_id)]),
    col(NodeNote.noter_id).is_not(None),
)
_STORED_COUNT = Query(select(col(User.writeup_count)).where(*matches(User, "node_id")))
_FILTERED_COUNT = Query(select(func.count()).where(*matches(Writeup, "author_id", "notnew")))


class AuthorsWriteup(NamedTuple):
    writeup: Writeup
    title: str
    vote: int | None
    has_note: bool


class _NodeFilter(NamedTuple):
    """The conditions that a list of nodes has besides their type."""

    by_author: bool
    by_others: bool
    own_only: bool

    def conditions(self) -> Iterator[ColumnElement[bool]]:
        yield col(Node.type) == bindparam("type")
        if self.by_author:
            yield col(Node.author_id) == bindparam("author")
        if self.by_others:
            yield col(Node.author_id) != bindparam("author")
        if self.own_only:
            yield col(Node.author_id) == bindparam("viewer")


@cache
def _writeups_page(order: str, is_filtered: bool) -> Query[AuthorsWriteup]:
    wanted = ("author_id", "notnew") if is_filtered else ("author_id",)
    return Query(
        select(Writeup, col(Node.title), writeups.VIEWERS_VOTE, _HAS_NOTE)
        .join(Node, col(Node.id) == Writeup.node_id)
        .where(*matches(Writeup, *wanted))
        .order_by(_WRITEUP_ORDERS[order], col(Writeup.node_id))
        .limit(LIMIT)
        .offset(OFFSET),
        AuthorsWriteup,
    )


@cache
def _nodes_page(wanted: _NodeFilter, *orders: str) -> Query[NodeHead]:
    order = *(_NODE_ORDERS[name] for name in orders), col(Node.id)
    return Query(
        select(HEAD_COLUMNS)
        .where(*wanted.conditions())
        .order_by(*order)
        .limit(LIMIT)
        .offset(OFFSET)
    )


@cache
def _nodes_count(wanted: _NodeFilter) -> Query[int]:
    return Query(select(func.count()).where(*wanted.conditions()))


def writeups_by(
    db: Db, author_id: int, viewer: Actor, order: str, hidden: bool | None, limit: int, offset: int
) -> tuple[list[AuthorsWriteup], int]:
    """A page, and the total."""
    query = _writeups_page(
        order if order in _WRITEUP_ORDERS else "publishtime_desc", hidden is not None
    )
    page = {"limit": limit, "offset": offset} | (new_shuffle() if order == "random" else {})
    rows = query.all(db, author_id=author_id, notnew=hidden, viewer=viewer.id, **page)
    if hidden is None:
        return rows, _STORED_COUNT.one(db, node_id=author_id)
    return rows, _FILTERED_COUNT.one(db, author_id=author_id, notnew=hidden)


def type_with_id(type_id: int) -> NodeType | None:
    return _TYPES_BY_ID.get(type_id)


def page_size(viewer: Actor) -> int:
    return 100 if viewer.has("admin") else 75 if viewer.has("editor") else 60


def nodes_of(
    db: Db,
    type: NodeType | None,
    viewer: Actor,
    orders: list[str],
    author: NodeHead | None,
    by_others: bool,
    offset: int,
) -> tuple[list[NodeHead], int]:
    """A page, and the total."""
    if type is None:
        return [], 0
    wanted = _NodeFilter(
        by_author=author is not None and not by_others,
        by_others=author is not None and by_others,
        own_only=type == "draft" and not viewer.has("editor"),
    )
    values, limit = (
        {"type": type, "author": author and author.id, "viewer": viewer.id},
        page_size(viewer),
    )
    query = _nodes_page(wanted, *(name for name in orders if name in _NODE_ORDERS))
    rows = query.all(db, **values, limit=limit, offset=offset)
    return rows, paging.total(rows, limit, offset, lambda: _nodes_count(wanted).one(db, **values))
