"""The nodes that a usergroup recommends."""

from collections.abc import Sequence
from datetime import datetime

from sqlmodel import col, select

from models.everything2.tables import Node, WeblogEntry
from triptych.everything2.core import nodes, permissions, texts
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import usergroups
from triptych.everything2.staff import node_parameters
from triptych.kit.db.transaction import Db


def get(db: Db, group_id: int) -> Node:
    return nodes.get(db, _given(group_id), "usergroup", missing="Weblog not found")


def may_prune(db: Db, actor: Actor, group: Node) -> bool:
    return permissions.may(actor, "prune_weblog", group, usergroups.owner_of(db, group))


def entries(db: Db, group: Node, limit: int, offset: int) -> Sequence[tuple[WeblogEntry, Node]]:
    query = (
        select(WeblogEntry, Node)
        .options(texts.left_out(Node))
        .filter_by(group_id=group.id, removed=False)
        .join(Node, col(Node.id) == WeblogEntry.node_id)
        .where(Node.type != "draft")
        .order_by(col(WeblogEntry.linked_at).desc(), col(WeblogEntry.node_id).desc())
    )
    return db.session.exec(query.limit(limit).offset(offset)).all()


def destination(db: Db, group_id: int) -> Node:
    group = nodes.get(db, _given(group_id), missing="Usergroup not found")
    if group.type != "usergroup":
        raise Declined("Target is not a usergroup")
    return group


def add(db: Db, actor: Actor, group: Node, node_id: int, now: datetime) -> None:
    node = nodes.find(db, node_id)
    if node is None or not permissions.may(actor, "read", node):
        raise Declined("Target node not found")
    if not nodes.has_text(node):
        raise Declined("Target must be a document type")
    if node.type == "usergroup":
        raise Declined("Cannot link usergroups to weblogs")
    if not actor.is_in(group.id):
        raise Declined("You do not have permission to post to this usergroup")
    if node_parameters.is_barred(db, node, "weblog"):
        raise Declined("This node cannot be posted to weblogs")
    if entry := db.session.get(WeblogEntry, (group.id, node.id)):
        entry.removed, entry.linked_by = False, actor.id
    else:
        db.session.add(
            WeblogEntry(group_id=group.id, node_id=node.id, linked_by=actor.id, linked_at=now)
        )


def remove(db: Db, actor: Actor, group_id: int, node_id: int) -> None:
    """The row stays, so that posting the node again brings it back to its old place."""
    if not (group_id and node_id):
        raise Declined("Invalid weblog_id or to_node")
    group, entry = get(db, group_id), db.session.get(WeblogEntry, (group_id, node_id))
    if not (entry and entry.linked_by == actor.id) and not may_prune(db, actor, group):
        raise Declined("Permission denied")
    if entry is None or entry.removed:
        raise Declined("Entry not found or already removed")
    entry.removed = True


def _given(group_id: int) -> int:
    if not group_id:
        raise Declined("Invalid weblog_id")
    return group_id
