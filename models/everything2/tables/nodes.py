"""A plain id column may outlive its node, and then shows as the broken reference."""

from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Index, text
from sqlmodel import Field

from models.columns import FRESH_IDS, big_int, choice, reference, serial, sorted_text
from models.table import Table

NodeType = Literal[
    "user",
    "usergroup",
    "document",
    "e2node",
    "writeup",
    "draft",
    "category",
    "e2poll",
    "room",
    "nodetype",
    "nodelet",
    "superdoc",
    "writeuptype",
    "sustype",
    "notification",
    "publication_status",
]
_TITLE_IS_UNIQUE = text("type NOT IN ('writeup', 'draft')")


def node(**options: Any) -> Any:
    """A foreign key to a node. The row goes when the node does, unless `on_delete` says not."""
    return reference("everything2_nodes.id", **options)


class NodeHead(Table):
    """A node without its text, which may have megabytes."""

    id: int = serial()
    type: NodeType = choice()
    title: str
    title_key: str = sorted_text()
    author_id: int = big_int()
    created_at: datetime


class Node(NodeHead, table=True):
    """What all types share. A type that has more keeps it in its own table, under the same id."""

    __tablename__ = "everything2_nodes"
    __table_args__ = (
        Index(None, "type", "title_key", "id"),
        Index(None, "type", "id"),
        Index(None, "type", "author_id", "title_key"),
        Index(None, "type", "created_at", "id"),
        Index(
            "uq_everything2_nodes_title",
            "title_key",
            "type",
            unique=True,
            sqlite_where=_TITLE_IS_UNIQUE,
            postgresql_where=_TITLE_IS_UNIQUE,
        ),
        FRESH_IDS,
    )

    doctext: str = ""


class NameFragment(Table, table=True):
    """A short run of characters in a user's or a group's `title_key`, for finding it by a part."""

    __tablename__ = "everything2_name_fragments"
    __table_args__ = ({"sqlite_with_rowid": False},)

    fragment: str = sorted_text(primary_key=True)
    title_key: str = sorted_text(primary_key=True)
    type: NodeType = choice(primary_key=True)
    node_id: int = node(index=True)


class SystemNode(Table, table=True):
    """A nodelet, nodetype or superdoc has a row once it has had a maintainer."""

    __tablename__ = "everything2_system_nodes"

    node_id: int = node(primary_key=True)
    maintainer_id: int | None = node(on_delete="SET NULL")


class NodeParameter(Table, table=True):
    __tablename__ = "everything2_node_parameters"

    node_id: int = node(primary_key=True)
    name: str = Field(primary_key=True)
    value: str


class NodeNote(Table, table=True):
    """The system's own notes have no `noter_id`."""

    __tablename__ = "everything2_node_notes"
    __table_args__ = (FRESH_IDS,)

    id: int = serial()
    node_id: int = node(index=True)
    noter_id: int | None = big_int(default=None)
    text: str
    created_at: datetime
