"""Switches and values that staff set on single nodes, or on a whole type through its node."""

from sqlmodel import col, select
from sqlmodel.sql.expression import SelectOfScalar

from models.everything2.tables import Node, NodeParameter
from triptych.everything2 import builtin
from triptych.kit.database import Db

OFF = ("", "0")


def holders(name: str) -> SelectOfScalar[int]:
    """A query for the ids of the nodes that have the switch."""
    is_set = col(NodeParameter.value).not_in(OFF)
    return select(NodeParameter.node_id).where(NodeParameter.name == name, is_set)


def is_on(db: Db, name: str, *node_ids: int | None) -> bool:
    """Whether any of these nodes has the switch."""
    query = holders(name).where(col(NodeParameter.node_id).in_(filter(None, node_ids)))
    return db.exec(query).first() is not None


def applies(db: Db, name: str, node: Node) -> bool:
    """Whether the node or its type has the switch."""
    return is_on(db, name, node.id, builtin.NODE_TYPES[node.type])


def is_barred(db: Db, node: Node, feature: str) -> bool:
    """`feature` is `bookmark`, `cool`, `weblog` or `category`."""
    disabled = applies(db, f"disable_{feature}", node)
    return disabled and not is_on(db, f"override_disable_{feature}", node.id)
