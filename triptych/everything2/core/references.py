"""Nodes as answers point to them."""

from collections.abc import Iterable

from sqlalchemy import ColumnElement, Nullable, func, select
from sqlalchemy.orm import Mapped, aliased
from sqlmodel import col

from models.everything2.generated.wire import NodeRef, Pair
from models.everything2.tables import Node, NodeHead
from triptych.kit.db.expressions import one_of
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

BROKEN = NodeRef(node_id=0, title="(unknown)", type="(unknown)")
COLUMNS = col(Node.id), col(Node.title), col(Node.type)


class Refs(dict[int | None, NodeRef]):
    """Indexing gives the broken reference for a node that is gone, and `get` gives None."""

    def __missing__(self, node_id: int | None) -> NodeRef:
        return BROKEN


def from_columns(node_id: int, title: str, type: str) -> NodeRef:
    """The `row` of a query that selects `COLUMNS`."""
    return NodeRef(node_id=node_id, title=title, type=type)


_BY_ID = Query(select(*COLUMNS).where(one_of(col(Node.id), "ids")), from_columns)


def by_id(db: Db, ids: Iterable[int | None]) -> Refs:
    wanted = set(filter(None, ids))
    return Refs({ref.node_id: ref for ref in _BY_ID.all(db, ids=wanted)} if wanted else {})


def optional_title_of(node_id: Mapped[int]) -> ColumnElement[str | None]:
    """A column that spares a list its call of `by_id`. It is NULL for a node that is gone."""
    other = aliased(Node)
    title = select(col(other.title)).where(col(other.id) == node_id).scalar_subquery()
    optional: ColumnElement[str | None] = Nullable(title)
    return optional


def title_of(node_id: Mapped[int]) -> ColumnElement[str]:
    """With the broken reference's title for a node that is gone."""
    return func.coalesce(optional_title_of(node_id), BROKEN.title)


def ref(node: NodeHead) -> NodeRef:
    return from_columns(node.id, node.title, node.type)


def pair(node: NodeHead | NodeRef) -> Pair:
    return Pair(node_id=node.node_id if isinstance(node, NodeRef) else node.id, title=node.title)
