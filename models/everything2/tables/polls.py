from datetime import datetime
from typing import Literal

from sqlalchemy import JSON, Index
from sqlmodel import Field

from models.columns import FRESH_IDS, big_int, choice, serial
from models.everything2.tables.nodes import node
from models.table import Table

PollStatus = Literal["new", "current", "open", "closed"]


class Poll(Table, table=True):
    __tablename__ = "everything2_polls"
    __table_args__ = (Index(None, "status", "node_id"),)

    node_id: int = node(primary_key=True)
    status: PollStatus = choice(default="new")
    multiple: bool = False
    question: str
    options: list[str] = Field(sa_type=JSON)
    results: list[int] = Field(sa_type=JSON)


class PollVote(Table, table=True):
    __tablename__ = "everything2_poll_votes"
    __table_args__ = (Index(None, "poll_id", "voter_id", "id"), FRESH_IDS)

    id: int = serial()
    poll_id: int = node()
    voter_id: int = big_int()
    choice: int
    cast_at: datetime
