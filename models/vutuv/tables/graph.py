from datetime import datetime
from typing import Literal

from sqlalchemy import Index, UniqueConstraint

from models.columns import choice, reference
from models.table import Table
from models.vutuv.tables.base import MEMBER, Record

Status = Literal["pending", "accepted", "declined"]


class Follow(Record, table=True):
    __tablename__ = "vutuv_follows"
    __table_args__ = (
        UniqueConstraint("follower_id", "followee_id"),
        Index(None, "follower_id", "created_at", "id"),
        Index(None, "followee_id", "created_at", "id"),
    )

    follower_id: str = reference(MEMBER)
    followee_id: str = reference(MEMBER)
    created_at: datetime


class Connection(Record, table=True):
    """A pair has at most one, whoever asked."""

    __tablename__ = "vutuv_connections"
    __table_args__ = (UniqueConstraint("requester_id", "recipient_id"),)

    requester_id: str = reference(MEMBER)
    recipient_id: str = reference(MEMBER, index=True)
    status: Status = choice(default="pending")
    changed_at: datetime


class Block(Table, table=True):
    __tablename__ = "vutuv_blocks"

    blocker_id: str = reference(MEMBER, primary_key=True)
    blocked_id: str = reference(MEMBER, primary_key=True)
