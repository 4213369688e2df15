from datetime import datetime
from typing import Literal

from sqlalchemy import Index

from models.columns import FRESH_IDS, big_int, choice, serial
from models.everything2.tables.nodes import node
from models.table import Table

DraftStatus = Literal[
    "public", "private", "shared", "findable", "review", "removed", "insured", "nuked"
]


class Draft(Table, table=True):
    """`author_id` and `created_at` repeat the node's, so that drafts page on an index."""

    __tablename__ = "everything2_drafts"
    __table_args__ = (Index(None, "author_id", "created_at", "node_id"),)

    node_id: int = node(primary_key=True)
    author_id: int = big_int()
    created_at: datetime
    status: DraftStatus = choice(default="private")


class Autosave(Table, table=True):
    """An earlier text of a node, kept for whoever replaced it."""

    __tablename__ = "everything2_autosaves"
    __table_args__ = (Index(None, "node_id", "user_id", "id"), FRESH_IDS)

    id: int = serial()
    node_id: int = node()
    user_id: int = node(index=True)
    save_type: Literal["auto", "manual"] = choice()
    created_at: datetime
    doctext: str
