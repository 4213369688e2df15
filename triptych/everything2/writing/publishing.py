"""Turning a draft into a writeup."""

from datetime import UTC, datetime

from models.everything2.generated import wire
from models.everything2.tables import Draft, Node
from triptych.everything2.core import node_notes, nodes, permissions, references
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import suspensions
from triptych.everything2.writing import e2nodes, writeups
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.refusals import BadRequest, Forbidden


def choose_parent(
    db: Db, actor: Actor, choice: wire.ParentChoice, now: datetime
) -> tuple[Node, bool]:
    """The e2node, and whether it is new."""
    if choice.e2node_id:
        return _e2node(db, choice.e2node_id, "invalid_e2node"), False
    if not choice.e2node_title:
        raise BadRequest("Name an e2node by id or title", reason="missing_e2node")
    if not (title := nodes.clean_title(choice.e2node_title)):
        raise BadRequest("Nothing is left of the title once it is cleaned", reason="invalid_title")
    return _obtain(db, actor, title, now)


def publish(db: Db, actor: Actor, draft: Node, fields: wire.Publication, now: datetime) -> Node:
    """Returns the e2node."""
    if not fields.parent_e2node:
        raise BadRequest("Say which e2node it goes in", reason="missing_parent")
    parent = _unlocked(db, _e2node(db, fields.parent_e2node, "invalid_parent"))
    if not fields.wrtype_writeuptype:
        raise BadRequest("Say which type of writeup it is", reason="missing_writeuptype")
    if not (type := nodes.find(db, fields.wrtype_writeuptype, "writeuptype")):
        raise BadRequest("There is no such writeup type", reason="invalid_writeuptype")
    if "writeup" in suspensions.in_force(db, actor.id, now):
        raise Forbidden("You are suspended from publishing", reason="permission_denied")
    time = _time(fields.publishtime) if permissions.may(actor, "backdate") else None
    writeups.publish(db, draft, parent, type, now, notnew=bool(fields.notnew), published_at=time)
    node_notes.add(db, parent.id, "Published from draft", now, by=actor.id)
    return parent


def republish(db: Db, actor: Actor, draft: Node, fields: wire.Republication, now: datetime) -> Node:
    """Returns the e2node."""
    if nodes.details(db, Draft, draft).status != "removed":
        raise BadRequest("Only removed drafts can be republished")
    if not (title := nodes.clean_title(fields.e2node_title)):
        raise BadRequest("e2node_title is required")
    if not fields.wrtype_writeuptype:
        raise BadRequest("wrtype_writeuptype is required")
    if not (type := nodes.find(db, fields.wrtype_writeuptype, "writeuptype")):
        raise BadRequest("Invalid writeuptype ID")
    if fields.e2node_id:
        parent = _e2node(db, fields.e2node_id, "Invalid e2node ID")
    else:
        parent, _ = _obtain(db, actor, title, now)
    _unlocked(db, parent)
    writeups.publish(db, draft, parent, type, now, notnew=True, published_at=draft.created_at)
    author = references.by_id(db, [draft.author_id])[draft.author_id]
    node_notes.add(db, parent.id, f"Republished writeup by {author.title}", now, by=actor.id)
    return parent


def _e2node(db: Db, node_id: int, reason: str) -> Node:
    if not (node := nodes.find(db, node_id, "e2node")):
        raise BadRequest("There is no such e2node", reason=reason)
    return node


def _obtain(db: Db, actor: Actor, title: str, now: datetime) -> tuple[Node, bool]:
    found = nodes.named(db, title, "e2node")
    return found or e2nodes.create(db, title, actor.id, now), found is None


def _unlocked(db: Db, parent: Node) -> Node:
    if e2nodes.is_locked(db, parent):
        raise Declined("This e2node takes no new writeups", reason="node_locked")
    return parent


def _time(text: str | None) -> datetime | None:
    try:
        return datetime.fromisoformat(text).replace(tzinfo=UTC) if text else None
    except ValueError:
        raise Invalid.field("publishtime", "names a day that its month lacks") from None
