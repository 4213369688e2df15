"""Admins' direct edits of a node's fields."""

from models.everything2.generated import wire
from models.everything2.tables import Node, SystemNode
from triptych.everything2.core import nodes
from triptych.everything2.staff import curation
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest, Conflict, Forbidden


def system_node(db: Db, node_id: int) -> Node:
    node = nodes.get(db, node_id, missing="Node not found")
    if node.type not in ("nodelet", "nodetype", "superdoc"):
        raise Forbidden("Node type not editable")
    return node


def maintainer_of(db: Db, node: Node) -> int | None:
    details = db.session.get(SystemNode, node.id)
    return details.maintainer_id if details else None


def edit_system_node(db: Db, node: Node, fields: wire.SystemNodeChanges) -> list[str]:
    """Returns the names of the fields that it set."""
    if fields.title is not None:
        _rename(db, node, fields.title)
    if fields.given("maintainedby_user"):
        maintainer_id = fields.maintainedby_user or None
        if maintainer_id and not nodes.find(db, maintainer_id, "user"):
            raise BadRequest("Invalid maintainer")
        db.session.merge(SystemNode(node_id=node.id, maintainer_id=maintainer_id))
    return _some(list(fields.given("title", "maintainedby_user")))


def set_fields(db: Db, node: Node, fields: wire.EditableFields) -> list[str]:
    """Returns the names of the fields that it set."""
    updated = []
    if fields.title is not None:
        _rename(db, node, fields.title)
        updated.append("title")
    if fields.doctext is not None and nodes.has_text(node):
        node.doctext = fields.doctext
        updated.append("doctext")
    return _some(updated)


def _rename(db: Db, node: Node, title: str) -> None:
    try:
        nodes.rename(db, node, title)
    except nodes.TitleTaken:
        raise Conflict("Duplicate title") from None
    if node.type == "e2node":
        curation.retitle_writeups(db, node)


def _some(updated: list[str]) -> list[str]:
    if not updated:
        raise BadRequest("No changes")
    return updated
