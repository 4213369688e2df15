from datetime import datetime

from sqlalchemy import Index

from models.columns import big_int
from models.everything2.tables.nodes import node
from models.table import Table


class Usergroup(Table, table=True):
    __tablename__ = "everything2_usergroups"

    node_id: int = node(primary_key=True)
    owner_id: int | None = node(on_delete="SET NULL", index=True)
    weblog_label: str | None = None


class Membership(Table, table=True):
    """A member is a user or another group."""

    __tablename__ = "everything2_memberships"

    group_id: int = node(primary_key=True)
    member_id: int = node(primary_key=True, index=True)
    position: int


class WeblogEntry(Table, table=True):
    __tablename__ = "everything2_weblog_entries"
    __table_args__ = (Index(None, "group_id", "linked_at", "node_id"),)

    group_id: int = node(primary_key=True)
    node_id: int = node(primary_key=True, index=True)
    linked_by: int = big_int()
    linked_at: datetime
    removed: bool = False
