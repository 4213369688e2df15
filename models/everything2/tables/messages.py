from datetime import datetime
from typing import Literal

from sqlalchemy import Index
from sqlmodel import Field

from models.columns import FRESH_IDS, big_int, choice, serial
from models.everything2.tables.nodes import node
from models.table import Table

Box = Literal["inbox", "outbox"]


class Message(Table, table=True):
    """One copy, in a box of `user_id`.

    `group_id` is 0 unless it was sent to a group, and -1 if that group's id is not known.
    """

    __tablename__ = "everything2_messages"
    __table_args__ = (
        Index(None, "user_id", "box", "archived", "id"),
        Index(None, "user_id", "box", "archived", "group_id", "id"),
        FRESH_IDS,
    )

    id: int = serial()
    user_id: int = node()
    box: Box = choice()
    archived: bool = False
    group_id: int = big_int(default=0)
    author_id: int = big_int()
    sent_at: datetime
    text: str


class MessageTally(Table, table=True):
    """How many messages share these four values, so that counting a box reads none of them."""

    __tablename__ = "everything2_message_tallies"

    user_id: int = node(primary_key=True)
    box: Box = choice(primary_key=True)
    archived: bool = Field(primary_key=True)
    group_id: int = big_int(primary_key=True)
    messages: int = big_int()


class Block(Table, table=True):
    """What a user does not want from a user or group. It exists while either switch is on."""

    __tablename__ = "everything2_blocks"

    user_id: int = node(primary_key=True)
    target_id: int = node(primary_key=True, index=True)
    block_messages: bool = False
    hide_writeups: bool = False
