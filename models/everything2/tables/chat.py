"""Outside is no node. Here its `room_id` is 0."""

from datetime import datetime

from sqlalchemy import Index

from models.columns import FRESH_IDS, big_int, serial
from models.everything2.tables.nodes import node
from models.table import Table


class Room(Table, table=True):
    __tablename__ = "everything2_rooms"

    node_id: int = node(primary_key=True)
    locked: bool = False


class Topic(Table, table=True):
    __tablename__ = "everything2_topics"

    room_id: int = big_int(primary_key=True, sa_column_kwargs={"autoincrement": False})
    text: str


class ChatterLine(Table, table=True):
    __tablename__ = "everything2_chatter"
    __table_args__ = (
        Index(None, "room_id", "posted_at", "id"),
        Index(None, "author_id", "id"),
        FRESH_IDS,
    )

    id: int = serial()
    room_id: int = big_int()
    author_id: int = big_int()
    posted_at: datetime
    text: str
