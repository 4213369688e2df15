"""The topics that writeups are filed under, and the links between them."""

from datetime import datetime
from typing import Any

from sqlalchemy import bindparam
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import E2node, Firmlink, Node, Softlink
from triptych.everything2.core import builtin, nodes, references
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db

_SOFTLINKS: Prepared[Any] = Prepared(
    references.QUERY.add_columns(col(Softlink.hits))
    .join(Softlink, col(Softlink.target_id) == Node.id)
    .where(col(Softlink.e2node_id) == bindparam("id"))
    .order_by(col(Softlink.hits).desc(), col(Node.id))
)
_FIRMLINKS: Prepared[Any] = Prepared(
    references.QUERY.add_columns(col(Firmlink.note).label("note_text"))
    .join(Firmlink, col(Firmlink.target_id) == Node.id)
    .where(col(Firmlink.e2node_id) == bindparam("id"))
    .order_by(col(Firmlink.id))
)


def create(db: Db, title: str, creator_id: int, now: datetime) -> Node:
    node = nodes.create(db, "e2node", title, builtin.CONTENT_EDITORS, now)
    db.session.insert(E2node(node_id=node.id, created_by=creator_id))
    return node


def is_locked(db: Db, node: Node) -> bool:
    return nodes.details(db, E2node, node).locked_by is not None


def softlinks(db: Db, e2node_id: int) -> list[wire.Softlink]:
    return [wire.Softlink(**it._asdict()) for it in _SOFTLINKS.all(db, id=e2node_id)]


def firmlinks(db: Db, e2node_id: int) -> list[wire.Firmlink]:
    return [wire.Firmlink(**it._asdict()) for it in _FIRMLINKS.all(db, id=e2node_id)]
