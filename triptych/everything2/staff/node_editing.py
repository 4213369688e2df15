"""Admins' direct edits of a node's fields."""

from models.everything2.generated import wire
from models.everything2.tables import NodeHead, SystemNode
from triptych.everything2.core import nodes, titles
from triptych.everything2.staff import curation
from triptych.everything2.writing import drafts
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed, RuleError, Taken


class NotASystemNode(NotAllowed):
    pass


class UnknownMaintainer(RuleError):
    pass


class DuplicateTitle(Taken):
    pass


class NothingToChange(RuleError):
    pass


def system_node(db: Db, node_id: int) -> NodeHead:
    node = nodes.get(db, node_id, missing=nodes.NoSuchNode)
    if node.type not in ("nodelet", "nodetype", "superdoc"):
        raise NotASystemNode
    return node


def maintainer_of(db: Db, node: NodeHead) -> int | None:
    details = db.get(SystemNode, node.id)
    return details.maintainer_id if details else None


def edit_system_node(db: Db, node: NodeHead, fields: wire.SystemNodeChanges) -> list[str]:
    """Returns the names of the fields that it set."""
    if fields.title is not None:
        _rename(db, node, fields.title)
    if fields.given("maintainedby_user"):
        maintainer_id = fields.maintainedby_user or None
        if maintainer_id and not nodes.find(db, maintainer_id, "user"):
            raise UnknownMaintainer
        db.upsert(SystemNode, node_id=node.id, maintainer_id=maintainer_id)
    return _at_least_one(list(fields.given("title", "maintainedby_user")))


def set_fields(db: Db, node: NodeHead, fields: wire.EditableFields) -> list[str]:
    """Returns the names of the fields that it set."""
    updated = []
    if fields.title is not None:
        _rename(db, node, fields.title)
        updated.append("title")
    if fields.doctext is not None and nodes.has_text(node):
        nodes.set_text(db, node.id, fields.doctext)
        updated.append("doctext")
    return _at_least_one(updated)


def _rename(db: Db, node: NodeHead, title: str) -> None:
    """A form sends back the title that it was given, which is kept whatever it is like."""
    if title == node.title:
        return
    if len(title) > titles.MAX_LENGTH and not titles.fits(node.type, title):
        raise titles.TooLong(titles.longest(node.type))
    try:
        if node.type == "draft":
            drafts.rename(db, node, title)
        elif node.type == "e2node":
            curation.retitle_writeups(db, node.id, nodes.rename(db, node, titles.cleaned(title)))
        else:
            nodes.rename(db, node, title)
    except nodes.TitleTaken:
        raise DuplicateTitle from None


def _at_least_one(updated: list[str]) -> list[str]:
    if not updated:
        raise NothingToChange
    return updated
