"""How one item of a seed document refers to another."""

from models.everything2.tables import NodeHead, NodeType
from triptych.everything2.core import nodes
from triptych.kit.errors import Missing
from triptych.kit.seeds import Seeding


class NamesNothing(Missing):
    types: tuple[NodeType, ...]
    title: str


def listed(seeding: Seeding, title: str, *types: NodeType) -> NodeHead:
    """The node that an entry of a list names."""
    node = nodes.named(seeding.db, title, *types)
    if node is None:
        raise NamesNothing(types, title)
    return node


def resolve(seeding: Seeding, key: str, title: str, *types: NodeType) -> NodeHead:
    """The node that the item names under `key`."""
    with seeding.at(key):
        return listed(seeding, title, *types)


def author_id(seeding: Seeding, key: str, title: str | None, default: int) -> int:
    return default if title is None else resolve(seeding, key, title, "user", "usergroup").id
