"""The node parameters that rules consult. One on a type's own node holds for the whole type."""

from typing import Literal

from sqlalchemy import ColumnElement, exists, select
from sqlalchemy.orm import Mapped
from sqlmodel import col

from models.everything2.tables import NodeHead, NodeParameter
from triptych.everything2.core import builtin
from triptych.kit.db.expressions import one_of
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

Feature = Literal["bookmark", "cool", "weblog", "category"]

_IS_ON = col(NodeParameter.value).not_in(("", "0"))
_TURNED_ON = Query(
    select(col(NodeParameter.node_id), col(NodeParameter.name)).where(
        one_of(col(NodeParameter.node_id), "ids"), one_of(col(NodeParameter.name), "names"), _IS_ON
    )
)


def any_has(name: str, *node_ids: Mapped[int] | Mapped[int | None]) -> ColumnElement[bool]:
    """The condition that a node in one of these columns has the switch."""
    return exists().where(
        col(NodeParameter.node_id).in_(node_ids), col(NodeParameter.name) == name, _IS_ON
    )


def is_on(db: Db, name: str, *node_ids: int | None) -> bool:
    """Whether any of these nodes has the switch."""
    return bool(_TURNED_ON.all(db, ids=filter(None, node_ids), names=[name]))


def applies(db: Db, name: str, node: NodeHead) -> bool:
    """Whether the node or its type has the switch."""
    return is_on(db, name, node.id, builtin.NODE_TYPES[node.type])


def is_barred(db: Db, node: NodeHead, feature: Feature) -> bool:
    disable, override = f"disable_{feature}", f"override_disable_{feature}"
    ids = node.id, builtin.NODE_TYPES[node.type]
    found = _TURNED_ON.all(db, ids=ids, names=(disable, override))
    return any(name == disable for _, name in found) and (node.id, override) not in found
