"""What editors, and the system, note down about a node."""

from datetime import datetime

from sqlalchemy import ColumnElement
from sqlmodel import col, select

from models.everything2.tables import Node, NodeNote, Writeup
from triptych.everything2.core import nodes, permissions, texts
from triptych.everything2.core.permissions import Actor
from triptych.kit.db.transaction import Db
from triptych.refusals import Forbidden, NotFound


def add(db: Db, node_id: int, text: str, now: datetime, *, by: int | None = None) -> None:
    """Without `by`, the note is the system's."""
    db.session.insert(NodeNote(node_id=node_id, noter_id=by, text=text, created_at=now))


def around(db: Db, node: Node) -> list[tuple[NodeNote, Node]]:
    """Its own notes and those of its e2node or its writeups, each with the node that it is on."""
    query = select(NodeNote, Node).join(Node, col(Node.id) == NodeNote.node_id)
    query = query.options(texts.left_out(Node))
    order = col(NodeNote.node_id), col(NodeNote.created_at), col(NodeNote.id)
    return list(db.session.exec(query.where(_is_around(db, node)).order_by(*order)))


def remove(db: Db, actor: Actor, node: Node, note_id: int) -> None:
    note = db.session.get(NodeNote, note_id)
    if note is None:
        raise NotFound("Note not found")
    if not db.session.exec(
        select(NodeNote.id).filter_by(id=note_id).where(_is_around(db, node))
    ).first():
        raise NotFound("Note not associated with this node")
    if not permissions.may(actor, "delete_note", owner_id=note.noter_id):
        raise Forbidden("You can only delete your own notes")
    db.session.delete(note)


def _is_around(db: Db, node: Node) -> ColumnElement[bool]:
    related: list[int | None] = []
    if node.type == "writeup":
        related = [nodes.details(db, Writeup, node).e2node_id]
    elif node.type == "e2node":
        related = list(db.session.exec(select(Writeup.node_id).filter_by(e2node_id=node.id)))
    return col(NodeNote.node_id).in_([node.id, *filter(None, related)])
