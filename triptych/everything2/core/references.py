"""Nodes as answers point to them."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import Select, bindparam, select
from sqlmodel import col

from models.everything2.generated.wire import NodeRef, Pair
from models.everything2.tables import Node
from triptych.kit.db.transaction import Db

BROKEN = NodeRef(node_id=0, title="(unknown)", type="(unknown)")
# Narrow it with joins and conditions, and give it to `listed`.
QUERY: Select[*tuple[Any, ...]] = select(
    col(Node.id).label("node_id"), col(Node.title), col(Node.type)
)
_BY_ID = QUERY.where(col(Node.id).in_(bindparam("ids", expanding=True)))


class Refs(dict[int | None, NodeRef]):
    """Indexing gives the broken reference for a node that is gone, and `get` gives None."""

    def __missing__(self, node_id: int | None) -> NodeRef:
        return BROKEN


def by_id(db: Db, ids: Iterable[int | None]) -> Refs:
    db.session.flush()
    rows = db.connection().execute(_BY_ID, {"ids": list(set(filter(None, ids)))})
    return Refs((id, NodeRef(node_id=id, title=title, type=type)) for id, title, type in rows)


def listed(db: Db, query: Select[*tuple[Any, ...]]) -> list[NodeRef]:
    return [NodeRef(**row) for row in rows(db, query)]


def rows(db: Db, query: Select[*tuple[Any, ...]]) -> list[dict[str, Any]]:
    """Each row by its columns' labels."""
    db.session.flush()
    return [row._asdict() for row in db.connection().execute(query)]


def ref(node: Node) -> NodeRef:
    return NodeRef(node_id=node.id, title=node.title, type=node.type)


def pair(node: Node | NodeRef) -> Pair:
    return Pair(node_id=node.id if isinstance(node, Node) else node.node_id, title=node.title)
