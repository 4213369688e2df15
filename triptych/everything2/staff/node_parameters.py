"""Switches and values that staff set on single nodes, or on a whole type through its node."""

import re

from sqlmodel import col, delete, select
from sqlmodel.sql.expression import SelectOfScalar

from models.everything2.tables import Node, NodeParameter, User, Usergroup
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import levels
from triptych.kit.db.transaction import Db

OFF = ("", "0")
_FEATURES = {
    "bookmark": "bookmarked",
    "cool": "given an editor cool",
    "weblog": "posted to a weblog",
    "category": "put in a category",
}
_ON_ANY = {
    "prevent_nuke": "The node cannot be deleted.",
    **{f"disable_{name}": f"The node cannot be {verb}." for name, verb in _FEATURES.items()},
    **{
        f"override_disable_{name}": f"The node can be {verb}, even if its type cannot."
        for name, verb in _FEATURES.items()
    },
}
_BY_TYPE = {
    "user": {
        "cancloak": "The user may cloak, whatever their level.",
        "level_override": "A level from 0 to 100, in place of the one earned.",
        "hide_chatterbox_staff_symbol": "Chat rooms show no sign of the user's office.",
    },
    "usergroup": {
        "allow_message_archive": "Asks clients to offer an archive of the group's messages.",
        "usergroup_owner": "The id of the user who owns the group.",
    },
    "e2node": {"prevent_vote": "Its writeups take no votes."},
    "writeup": {
        "prevent_vote": "The writeup takes no votes.",
        "allow_book_parameters": "The writeup is about a book.",
        "book_isbn": "The book's ISBN.",
        "book_edition": "The book's edition.",
        "book_numpages": "The book's number of pages.",
        "book_author": "The book's author.",
    },
}


def holders(name: str) -> SelectOfScalar[int]:
    """A query for the ids of the nodes that have the switch."""
    is_set = col(NodeParameter.value).not_in(OFF)
    return select(NodeParameter.node_id).where(NodeParameter.name == name, is_set)


def is_on(db: Db, name: str, *node_ids: int | None) -> bool:
    """Whether any of these nodes has the switch."""
    query = holders(name).where(col(NodeParameter.node_id).in_(filter(None, node_ids)))
    return db.session.exec(query).first() is not None


def applies(db: Db, name: str, node: Node) -> bool:
    """Whether the node or its type has the switch."""
    return is_on(db, name, node.id, builtin.NODE_TYPES[node.type])


def is_barred(db: Db, node: Node, feature: str) -> bool:
    """`feature` is `bookmark`, `cool`, `weblog` or `category`."""
    disabled = applies(db, f"disable_{feature}", node)
    return disabled and not is_on(db, f"override_disable_{feature}", node.id)


def holder(db: Db, node_id: int) -> Node:
    return nodes.get(db, node_id, missing=f"No such node: {node_id}")


def available(node: Node) -> dict[str, str]:
    """What each parameter that the node may have means."""
    return _ON_ANY | _BY_TYPE.get(node.type, {})


def current(db: Db, node: Node) -> dict[str, str]:
    stored = db.session.exec(select(NodeParameter).filter_by(node_id=node.id))
    values: dict[str, str | int | None] = {it.name: it.value for it in stored}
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
        raise Declined(f"Parameter '{name}' is not valid for node type '{node.type}'")
    number = int(value) if value and re.fullmatch("[0-9]{1,15}", value) else None
    if name == "level_override":
        if value is not None and (number is None or number > levels.HIGHEST):
            raise Declined("level_override must be a level from 0 to 100")
        nodes.details(db, User, node).level_override = number
    elif name == "usergroup_owner":
        if value is not None and not nodes.find(db, number, "user"):
            raise Declined("usergroup_owner must be the id of a user")
        nodes.details(db, Usergroup, node).owner_id = number
    elif value is None:
        db.session.exec(delete(NodeParameter).filter_by(node_id=node.id, name=name))
    else:
        db.session.merge(NodeParameter(node_id=node.id, name=name, value=value))
