"""Bringing a deleted node back from its tomb, into a site that has gone on without it."""

from datetime import datetime
from typing import Any, NamedTuple

from models.everything2.tables import (
    Draft,
    Node,
    NodeHead,
    Poll,
    Presence,
    SystemNode,
    Tomb,
    User,
    Usergroup,
    Writeup,
)
from models.table import Table
from triptych.everything2.core import name_index, nodes
from triptych.everything2.people import credentials
from triptych.everything2.staff import reparenting
from triptych.everything2.writing import drafts, polls, tombs, writeups
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError, Taken


class StillAlive(RuleError):
    title: str


class NoCopy(Missing):
    pass


class TitleReused(Taken):
    title: str


class Risen(NamedTuple):
    node: NodeHead
    has_e2node: bool


def resurrect(db: Db, node_id: int, source: str | None, now: datetime) -> Risen:
    if alive := nodes.find(db, node_id):
        raise StillAlive(alive.title)
    tomb = None if source == "heaven" else tombs.find(db, node_id, now)
    if tomb is None:
        raise NoCopy
    node = _restore_node(db, tomb)
    for table in tombs.tables_of(node.type):
        if table is not Node:
            for row in tombs.rows_in(tomb, table):
                _restore(db, node, row, now)
    db.delete(tomb)
    filed = db.get(Writeup, node.id)
    return Risen(nodes.get(db, node.id), bool(filed and filed.e2node_id))


def _restore_node(db: Db, tomb: Tomb) -> Node:
    (node,) = tombs.rows_in(tomb, Node)
    if nodes.is_taken(db, node.type, node.title):
        raise TitleReused(node.title)
    db.insert(Node, **node.model_dump())
    if node.type in name_index.TYPES:
        name_index.add(db, [node.id])
    return node


def _restore(db: Db, node: NodeHead, row: Table, now: datetime) -> None:
    match row:
        case Writeup():
            _refile(db, node, row, now)
        case Draft():
            drafts.take_back(db, node, row.status)
        case User():
            _insert(db, row, room_id=None, writeup_count=writeups.count_by(db, node.id))
            db.insert(Presence, user_id=node.id)
            credentials.change_password(db, db.get_one(User, node.id), row.password_hash)
        case Usergroup():
            _insert(db, row, owner_id=_living_user(db, row.owner_id))
        case SystemNode():
            _insert(db, row, maintainer_id=_living_user(db, row.maintainer_id))
        case Poll() if row.status == "current" and polls.has_current(db):
            _insert(db, row, status="closed")
        case _:
            _insert(db, row)


def _insert(db: Db, row: Table, **changes: Any) -> None:
    """A numbered row gets a new number, since a seed may have taken its old one."""
    db.insert(type(row), **row.model_dump(exclude={"id"}) | changes)


def _living_user(db: Db, user_id: int | None) -> int | None:
    return user_id if nodes.find(db, user_id, "user") else None


def _refile(db: Db, node: NodeHead, former: Writeup, now: datetime) -> None:
    """Its votes and C!s are back by now, and are counted."""
    parent = nodes.find(db, former.e2node_id, "e2node") or reparenting.suggested_parent(db, node)
    writeups.file(db, node, parent.id if parent else None, former.type_id, former, now)
    type = nodes.find(db, former.type_id)
    # The e2node may have been renamed meanwhile. A title that an admin made up stays.
    if parent and type and node.title.endswith(writeups.title_for("", type.title)):
        nodes.rename(db, node, writeups.title_for(parent.title, type.title))
