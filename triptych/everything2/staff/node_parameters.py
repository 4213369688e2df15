"""Switches and values that staff set on single nodes, or on a whole type through its node."""

import re
from typing import get_args

from sqlalchemy import delete, select
from sqlmodel import col

from models.everything2.tables import NodeHead, NodeParameter, NodeType, User, Usergroup
from triptych.everything2.core import nodes, permissions, switches
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import levels
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError

_FEATURES = get_args(switches.Feature)
_ON_ANY = (
    "prevent_nuke",
    *(f"disable_{name}" for name in _FEATURES),
    *(f"override_disable_{name}" for name in _FEATURES),
)
_BOOK = ("allow_book_parameters", "book_isbn", "book_edition", "book_numpages", "book_author")
_BY_TYPE: dict[NodeType, tuple[str, ...]] = {
    "user": ("cancloak", "level_override", "hide_chatterbox_staff_symbol"),
    "usergroup": ("allow_message_archive", "usergroup_owner"),
    "e2node": ("prevent_vote",),
    "writeup": ("prevent_vote", *_BOOK),
}

_STORED = Query(
    select(col(NodeParameter.name), col(NodeParameter.value)).where(
        *matches(NodeParameter, "node_id")
    )
)
_DELETE = Write(delete(NodeParameter).where(*matches(NodeParameter, "node_id", "name")))


class NoSuchHolder(Missing):
    node_id: int


class NotForThisType(RuleError):
    name: str
    type: NodeType


class InvalidLevel(RuleError):
    pass


class InvalidOwner(RuleError):
    pass


def holder(db: Db, node_id: int) -> NodeHead:
    node = nodes.find(db, node_id)
    if node is None:
        raise NoSuchHolder(node_id)
    return node


def available(node: NodeHead) -> tuple[str, ...]:
    """The names of the parameters that the node may have."""
    return _ON_ANY + _BY_TYPE.get(node.type, ())


def current(db: Db, node: NodeHead) -> dict[str, str]:
    values: dict[str, str | int | None] = dict(_STORED.all(db, node_id=node.id))
    # Every request or permission check needs these two, so they are columns.
    if node.type == "user":
        values["level_override"] = nodes.details(db, User, node).level_override
    if node.type == "usergroup":
        values["usergroup_owner"] = nodes.details(db, Usergroup, node).owner_id
    return {name: str(value) for name, value in values.items() if value is not None}


def change(db: Db, actor: Actor, node_id: int, name: str, value: str | None) -> None:
    """None deletes it."""
    node = holder(db, node_id)
    permissions.require(actor, "set_parameter", node)
    if name not in available(node):
        raise NotForThisType(name, node.type)
    number = int(value) if value and re.fullmatch("[0-9]{1,15}", value) else None
    if name == "level_override":
        if value is not None and (number is None or number > levels.HIGHEST):
            raise InvalidLevel
        db.update(nodes.details(db, User, node), level_override=number)
    elif name == "usergroup_owner":
        if value is not None and not nodes.find(db, number, "user"):
            raise InvalidOwner
        db.update(nodes.details(db, Usergroup, node), owner_id=number)
    elif value is None:
        _DELETE.run(db, node_id=node.id, name=name)
    else:
        db.upsert(NodeParameter, node_id=node.id, name=name, value=value)
