"""The topics that writeups are filed under, and the links between them."""

from datetime import datetime

from sqlalchemy import select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import E2node, Firmlink, Node, Softlink
from triptych.everything2.core import builtin, nodes, references
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed

_SOFTLINKS = Query(
    select(*references.COLUMNS, col(Softlink.hits))
    .join(Softlink, col(Softlink.target_id) == Node.id)
    .where(*matches(Softlink, "e2node_id"))
    .order_by(col(Softlink.hits).desc(), col(Node.id))
)
_FIRMLINKS = Query(
    select(*references.COLUMNS, col(Firmlink.note))
    .join(Firmlink, col(Firmlink.target_id) == Node.id)
    .where(*matches(Firmlink, "e2node_id"))
    .order_by(col(Firmlink.id))
)


class NoSuchE2node(Missing):
    pass


class Locked(NotAllowed):
    """The e2node takes no new writeups."""


def create(db: Db, title: str, creator_id: int, now: datetime, *, id: int | None = None) -> Node:
    node = nodes.create(db, "e2node", title, builtin.CONTENT_EDITORS, now, id=id)
    db.insert(E2node, node_id=node.id, created_by=creator_id)
    return node


def details(db: Db, e2node_id: int) -> E2node:
    found = db.get(E2node, e2node_id)
    if found is None:
        raise NoSuchE2node
    return found


def require_unlocked(db: Db, e2node_id: int) -> None:
    if details(db, e2node_id).locked_by is not None:
        raise Locked


def softlinks(db: Db, e2node_id: int) -> list[wire.Softlink]:
    return [
        wire.Softlink(node_id=id, title=title, type=type, hits=hits)
        for id, title, type, hits in _SOFTLINKS.all(db, e2node_id=e2node_id)
    ]


def firmlinks(db: Db, e2node_id: int) -> list[wire.Firmlink]:
    return [
        wire.Firmlink(node_id=id, title=title, type=type, note_text=note)
        for id, title, type, note in _FIRMLINKS.all(db, e2node_id=e2node_id)
    ]
