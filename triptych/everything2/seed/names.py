"""How one item of a seed document refers to another."""

from models.everything2.tables import Node, NodeType
from triptych.everything2.core import nodes
from triptych.kit.errors import Invalid
from triptych.kit.seeds import Seeding


def resolve(seeding: Seeding, key: str, title: str, *types: NodeType) -> Node:
    """The node that the item names under `key`."""
    node = nodes.named(seeding.db, title, *types)
    if node is None:
        raise Invalid.field(key, f"names no {' or '.join(types)}: {title!r}")
    return node


def author_id(seeding: Seeding, key: str, title: str | None, default: int) -> int:
    return default if title is None else resolve(seeding, key, title, "user", "usergroup").id
