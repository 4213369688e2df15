"""Conversations. A stranger begins with a request, which holds one message until it is accepted."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import bindparam
from sqlmodel import col, delete, select

from models.vutuv.tables import Conversation, Member, Message
from models.vutuv.tables.graph import Status
from triptych.kit.content.text import trim
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.refusals import Conflict, Forbidden, NotFound, RateLimited
from triptych.vutuv.apps import webhooks
from triptych.vutuv.core import text, visibility
from triptych.vutuv.core.paging import Slice, Window, newest_first
from triptych.vutuv.members.members import Oneself
from triptych.vutuv.social import follows, pairs

REQUESTS_AN_HOUR = 10
_THREAD = newest_first(select(Message).filter_by(conversation_id=bindparam("id")), Message)


class Unreachable(Forbidden):
    default = "This member cannot receive your messages."


class Pending(Conflict):
    def __init__(self) -> None:
        super().__init__(
            "A request holds one message until it is accepted.", reason="pending_limit"
        )


class TooManyRequests(RateLimited):
    default = f"You may open {REQUESTS_AN_HOUR} message requests in an hour."


def conversations(db: Db, member: Member) -> Sequence[tuple[Conversation, Member]]:
    """Each with the other party, the latest message first."""
    query = (
        pairs.all_of(Conversation, member)
        .where(~visibility.blocked(member.id, Member.id))
        .order_by(col(Conversation.last_message_at).desc(), col(Conversation.id).desc())
    )
    return [
        (it, other) for it, other in db.session.exec(query) if not pairs.declined_by(it, member)
    ]


def get(db: Db, member: Member, id: str) -> tuple[Conversation, Member]:
    """One that `conversations` lists."""
    conversation, other = pairs.get(db, Conversation, member, id)
    if pairs.declined_by(conversation, member) or not _reachable(db, member, other):
        raise NotFound
    return conversation, other


def thread(db: Db, conversation: Conversation, window: Window) -> Slice[Message]:
    rows = db.session.exec(_THREAD, params={"id": conversation.id, **window.params}).all()
    return window.cut(rows, lambda message: (message.at, message.id))


def unread(conversation: Conversation, member: Member) -> int:
    asked = conversation.requester_id == member.id
    return conversation.requester_unread if asked else conversation.recipient_unread


def set_unread(conversation: Conversation, member: Member, count: int) -> None:
    if conversation.requester_id == member.id:
        conversation.requester_unread = count
    else:
        conversation.recipient_unread = count


def answer(db: Db, member: Member, id: str, status: Status) -> None:
    conversation, _ = get(db, member, id)
    if not pairs.awaits(conversation, member):
        raise NotFound
    conversation.status = status


def send_to(db: Db, sender: Member, other: Member, body: str, now: datetime) -> Message:
    if sender.id == other.id:
        raise Oneself("message")
    if not _reachable(db, sender, other):
        raise Unreachable
    conversation = pairs.find(db, Conversation, sender, other)
    if conversation is None or pairs.declined_by(conversation, sender):
        conversation = _open(db, conversation, sender, other, now)
    else:
        _continue(db, conversation, sender, other)
    return _deliver(db, conversation, sender, other, body, now)


def send_in(
    db: Db, conversation: Conversation, sender: Member, other: Member, body: str, now: datetime
) -> Message:
    """The message is not stored if the sender has declined the conversation."""
    if pairs.declined_by(conversation, sender) and _reachable(db, sender, other):
        return Message(conversation_id=conversation.id, sender_id=sender.id, at=now, body=body)
    return send_to(db, sender, other, body, now)


def _reachable(db: Db, member: Member, other: Member) -> bool:
    return other.active and not follows.is_blocked(db, member.id, other.id)


def _open(
    db: Db, declined: Conversation | None, sender: Member, other: Member, now: datetime
) -> Conversation:
    """One that the sender once declined keeps its id, and nothing else."""
    if declined:
        db.session.exec(delete(Message).filter_by(conversation_id=declined.id))
    conversation = declined or Conversation(last_message_at=now)
    conversation.last_message_at = now
    conversation.requester_id, conversation.recipient_id = sender.id, other.id
    conversation.requester_unread = conversation.recipient_unread = 0
    conversation.status = "accepted" if follows.find(db, other, sender) else "pending"
    if conversation.status == "pending":
        _spend_request(sender, now)
    db.session.add(conversation)
    return conversation


def _spend_request(member: Member, now: datetime) -> None:
    hour = now.replace(minute=0, second=0, microsecond=0)
    opened = member.requests_opened if member.requests_hour == hour else 0
    if opened >= REQUESTS_AN_HOUR:
        raise TooManyRequests
    member.requests_hour, member.requests_opened = hour, opened + 1


def _continue(db: Db, conversation: Conversation, sender: Member, other: Member) -> None:
    """To its sender a declined request behaves like a pending one, so the decline stays silent."""
    waiting = conversation.status != "accepted" and conversation.requester_id == sender.id
    if waiting and not follows.find(db, other, sender):
        raise Pending
    conversation.status = "accepted"


def _deliver(
    db: Db, conversation: Conversation, sender: Member, other: Member, body: str, now: datetime
) -> Message:
    if not (body := trim(body)):
        raise Invalid.field("body", text.BLANK)
    message = Message(conversation_id=conversation.id, sender_id=sender.id, at=now, body=body)
    db.session.add(message)
    if now >= conversation.last_message_at:  # A seed may add an older message.
        conversation.last_message_at, conversation.preview = now, text.excerpt(body)
    set_unread(conversation, other, unread(conversation, other) + 1)
    data = {"from": sender.slug, "conversation_id": conversation.id}
    webhooks.emit(db, "message.created", other, data, now)
    return message
