"""What editors, and the system, note down about a node."""

from datetime import datetime

from sqlalchemy import BigInteger, bindparam, select, union_all
from sqlmodel import col

from models.everything2.tables import Node, NodeHead, NodeNote, Writeup
from triptych.everything2.core import permissions
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.core.permissions import Actor
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed

_NODE = bindparam("node", type_=BigInteger)
_IS_AROUND = col(NodeNote.node_id).in_(
    union_all(
        select(_NODE),
        select(col(Writeup.e2node_id)).where(col(Writeup.node_id) == _NODE),
        select(col(Writeup.node_id)).where(col(Writeup.e2node_id) == _NODE),
    )
)
_AROUND = Query(
    select(NodeNote, HEAD_COLUMNS)
    .join(Node, col(Node.id) == NodeNote.node_id)
    .where(_IS_AROUND)
    .order_by(col(NodeNote.node_id), col(NodeNote.created_at), col(NodeNote.id))
)
_NOTE = Query(select(NodeNote, _IS_AROUND).where(*matches(NodeNote, "id")))


class NoSuchNote(Missing):
    pass


class NoteIsElsewhere(Missing):
    pass


class NotOwnNote(NotAllowed):
    pass


def add(db: Db, node_id: int, text: str, now: datetime, *, by: int | None = None) -> None:
    """Without `by`, the note is the system's."""
    db.insert(NodeNote, node_id=node_id, noter_id=by, text=text, created_at=now)


def around(db: Db, node: NodeHead) -> list[tuple[NodeNote, NodeHead]]:
    """Its own notes and those of its e2node or its writeups, each with the node that it is on."""
    return _AROUND.all(db, node=node.id)


def remove(db: Db, actor: Actor, node: NodeHead, note_id: int) -> None:
    found = _NOTE.first(db, id=note_id, node=node.id)
    if found is None:
        raise NoSuchNote
    note, is_around = found
    if not is_around:
        raise NoteIsElsewhere
    if not permissions.may(actor, "delete_note", owner_id=note.noter_id):
        raise NotOwnNote
    db.delete(note)
