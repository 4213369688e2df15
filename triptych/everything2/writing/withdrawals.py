"""Turning a writeup back into a draft, and keeping what it had until it is published again.

Votes, C!s, notes, parameters and versions belong to the node, so they stay where they are.
"""

from datetime import datetime

from sqlalchemy import BigInteger, bindparam, delete, exists, insert, select
from sqlalchemy.orm import Mapped
from sqlmodel import col

from models.everything2.tables import (
    Bookmark,
    CategoryMember,
    FormerListing,
    Node,
    NodeHead,
    NodeType,
    Standing,
    Withdrawal,
    Writeup,
)
from triptych.everything2.core import nodes
from triptych.everything2.writing import drafts, writeups
from triptych.kit.db.queries import Write
from triptych.kit.db.transaction import Db

_NODE_ID = bindparam("node_id", type_=BigInteger)
_IS_NODES = col(FormerListing.node_id) == _NODE_ID


def _moves(
    table: type[Bookmark | CategoryMember],
    list_type: NodeType,
    list_id: Mapped[int],
    member_id: Mapped[int],
) -> tuple[Write, Write, Write]:
    """The statements that note a node's places in lists of one kind, clear them and refill them."""
    position = col(table.position)
    listed = select(list_id, member_id, position).where(member_id == _NODE_ID)
    former = col(FormerListing.list_id), col(FormerListing.node_id), col(FormerListing.position)
    lacking = (
        select(*former)
        .join(Node, col(Node.id) == FormerListing.list_id)
        .where(_IS_NODES, col(Node.type) == list_type)
        .where(~exists().where(list_id == FormerListing.list_id, member_id == _NODE_ID))
    )
    return (
        Write(insert(FormerListing).from_select(former, listed)),
        Write(delete(table).where(member_id == _NODE_ID)),
        Write(insert(table).from_select([list_id, member_id, position], lacking)),
    )


_LISTS = (
    _moves(Bookmark, "user", col(Bookmark.user_id), col(Bookmark.node_id)),
    _moves(
        CategoryMember, "category", col(CategoryMember.category_id), col(CategoryMember.member_id)
    ),
)
_FORGET_LISTINGS = Write(delete(FormerListing).where(_IS_NODES))


def withdraw(db: Db, node: NodeHead, now: datetime, *, removed: bool) -> None:
    """`removed` means that somebody other than its author takes it down."""
    writeup = nodes.details(db, Writeup, node)
    db.insert(Withdrawal, node_id=node.id, **writeup.standing())
    for note, clear, _ in _LISTS:
        note.run(db, node_id=node.id)
        clear.run(db, node_id=node.id)
    writeups.unfile(db, node, now)
    drafts.take_back(db, node, "removed" if removed else "private")


def reinstate(db: Db, draft: NodeHead) -> Standing | None:
    """Puts a former writeup back in its lists, and returns what else it had."""
    withdrawal = db.get(Withdrawal, draft.id)
    if withdrawal:
        for _, _, refill in _LISTS:
            refill.run(db, node_id=draft.id)
        _FORGET_LISTINGS.run(db, node_id=draft.id)
        db.delete(withdrawal)
    return withdrawal
