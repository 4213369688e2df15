from datetime import datetime

from sqlalchemy import Index, UniqueConstraint

from models.columns import choice, reference
from models.vutuv.tables.base import MEMBER, Record
from models.vutuv.tables.graph import Status


class Conversation(Record, table=True):
    """A pair has at most one, whoever opened it."""

    __tablename__ = "vutuv_conversations"
    __table_args__ = (UniqueConstraint("requester_id", "recipient_id"),)

    requester_id: str = reference(MEMBER)
    recipient_id: str = reference(MEMBER, index=True)
    status: Status = choice(default="pending")
    requester_unread: int = 0
    recipient_unread: int = 0
    last_message_at: datetime
    preview: str = ""


class Message(Record, table=True):
    __tablename__ = "vutuv_messages"
    __table_args__ = (Index(None, "conversation_id", "at", "id"),)

    conversation_id: str = reference("vutuv_conversations.id")
    sender_id: str = reference(MEMBER)
    at: datetime
    body: str
