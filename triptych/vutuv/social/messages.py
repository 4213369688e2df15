"""Conversations. A stranger begins with a request, which holds one message until it is accepted."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import delete, select
from sqlmodel import col

from models.vutuv.tables import Conversation, Member, Message
from models.vutuv.tables.graph import Status
from triptych.kit import threads
from triptych.kit.content.text import trim
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, NotAllowed, RuleError
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core import text, visibility
from triptych.vutuv.core.paging import Slice, Window, newest_first
from triptych.vutuv.members.members import PERSON, Oneself, Person
from triptych.vutuv.social import follows, notifications, pairs

REQUESTS_AN_HOUR = 10


class Participation(NamedTuple):
    """A conversation as one of its two members has it."""

    conversation: Conversation
    other: Member
    is_blocked: bool

    @property
    def is_reachable(self) -> bool:
        return self.other.active and not self.is_blocked


class Sent(NamedTuple):
    """A message that was not stored has no id."""

    id: str | None
    conversation_id: str
    at: datetime
    body: str


_IS_BLOCKED = visibility.blocked(visibility.VIEWER, Member.id)
_BETWEEN = Query(pairs.between(Conversation))
_PARTICIPATION = Query(
    select(Conversation, Member, _IS_BLOCKED)
    .join(Member, pairs.is_other_party(Conversation))
    .where(*matches(Conversation, "id"), pairs.includes_viewer(Conversation)),
    Participation,
)
_INBOX = Query(
    select(Conversation, PERSON)
    .join(Member, pairs.is_other_party(Conversation))
    .where(pairs.includes_viewer(Conversation), visibility.listed(Member.id), ~_IS_BLOCKED)
    .order_by(col(Conversation.last_message_at).desc(), col(Conversation.id).desc())
)
_THREAD = Query(newest_first(select_by(Message, "conversation_id"), Message))
_DELETE_MESSAGES = Write(delete(Message).where(*matches(Message, "conversation_id")))


class MessagesOneself(Oneself):
    pass


class Unreachable(NotAllowed):
    """The recipient is hidden, or there is a block between the two."""


class RequestPending(RuleError):
    """The sender's request already holds its one message."""


class TooManyRequests(RuleError):
    limit: int


def conversations(db: Db, member: Member) -> Sequence[tuple[Conversation, Person]]:
    """Each with the other party, the latest message first."""
    found = _INBOX.all(db, viewer=member.id)
    threads.leave_loop_if_overdue()  # The list has no limit, and presenting it takes longer still.
    return [(pair, other) for pair, other in found if not pairs.declined_by(pair, member)]


def find(db: Db, member: Member, other: Member) -> Conversation | None:
    return _BETWEEN.first(db, one=member.id, other=other.id)


def participation(db: Db, member: Member, id: str) -> Participation:
    if found := _PARTICIPATION.first(db, id=id, viewer=member.id):
        return found
    raise Missing


def get(db: Db, member: Member, id: str) -> tuple[Conversation, Member]:
    """One that `conversations` lists, and the other party."""
    found = participation(db, member, id)
    if pairs.declined_by(found.conversation, member) or not found.is_reachable:
        raise Missing
    return found.conversation, found.other


def thread(db: Db, conversation: Conversation, window: Window) -> Slice[Message]:
    rows = _THREAD.all(db, conversation_id=conversation.id, **window.params)
    return window.cut(rows, lambda message: (message.at, message.id))


def unread(conversation: Conversation, member: Member) -> int:
    asked = conversation.requester_id == member.id
    return conversation.requester_unread if asked else conversation.recipient_unread


def mark_read(db: Db, conversation: Conversation, member: Member) -> None:
    if conversation.requester_id == member.id:
        db.update(conversation, requester_unread=0)
    else:
        db.update(conversation, recipient_unread=0)


def answer(db: Db, member: Member, id: str, status: Status) -> None:
    conversation, _ = get(db, member, id)
    if not pairs.awaits(conversation, member):
        raise Missing
    db.update(conversation, status=status)


def send_to(
    db: Db,
    sender: Member,
    other: Member,
    body: str,
    now: datetime,
    conversation_id: str | None = None,
) -> Sent:
    """`conversation_id` counts only if the pair has no conversation yet."""
    body = _trimmed(body)
    if sender.id == other.id:
        raise Invalid.field("slug", MessagesOneself())
    if not other.active or follows.is_blocked(db, sender.id, other.id):
        raise Unreachable
    conversation = find(db, sender, other)
    if conversation is None or pairs.declined_by(conversation, sender):
        conversation = _open(db, conversation, sender, other, now, conversation_id)
    else:
        _continue(db, conversation, sender, other)
    return _deliver(db, conversation, sender, other, body, now)


def send_in(db: Db, found: Participation, sender: Member, body: str, now: datetime) -> Sent:
    """The message is not stored if the sender has declined the conversation."""
    body = _trimmed(body)
    if not found.is_reachable:
        raise Unreachable
    if pairs.declined_by(found.conversation, sender):
        return Sent(None, found.conversation.id, now, body)
    _continue(db, found.conversation, sender, found.other)
    return _deliver(db, found.conversation, sender, found.other, body, now)


def _trimmed(body: str) -> str:
    """Checked first, so that the answer to a blank body is the same in every conversation."""
    if body := trim(body):
        return body
    raise Invalid.field("body", text.Blank())


def _open(
    db: Db,
    declined: Conversation | None,
    sender: Member,
    other: Member,
    now: datetime,
    id: str | None,
) -> Conversation:
    """One that the sender once declined keeps its id, and nothing else."""
    is_welcome = follows.find(db, other, sender) is not None
    if not is_welcome:
        _spend_request(db, sender, now)
    if declined:
        _DELETE_MESSAGES.run(db, conversation_id=declined.id)
    return db.upsert(
        Conversation,
        id=declined.id if declined else id or ordered_id(),
        requester_id=sender.id,
        recipient_id=other.id,
        status="accepted" if is_welcome else "pending",
        last_message_at=now,
    )


def _spend_request(db: Db, member: Member, now: datetime) -> None:
    hour = now.replace(minute=0, second=0, microsecond=0)
    opened = member.requests_opened if member.requests_hour == hour else 0
    if opened >= REQUESTS_AN_HOUR:
        raise TooManyRequests(REQUESTS_AN_HOUR)
    db.update(member, requests_hour=hour, requests_opened=opened + 1)


def _continue(db: Db, conversation: Conversation, sender: Member, other: Member) -> None:
    """To its sender a declined request behaves like a pending one, so the decline stays silent."""
    if conversation.status == "accepted":
        return
    if conversation.requester_id == sender.id and not follows.find(db, other, sender):
        raise RequestPending
    db.update(conversation, status="accepted")


def _deliver(
    db: Db, conversation: Conversation, sender: Member, other: Member, body: str, now: datetime
) -> Sent:
    message = db.insert(
        Message, conversation_id=conversation.id, sender_id=sender.id, at=now, body=body
    )
    is_latest = now >= conversation.last_message_at  # A seed may add an older message.
    db.update(
        conversation,
        last_message_at=now if is_latest else conversation.last_message_at,
        preview=text.excerpt(body) if is_latest else conversation.preview,
        requester_unread=conversation.requester_unread + (conversation.requester_id == other.id),
        recipient_unread=conversation.recipient_unread + (conversation.recipient_id == other.id),
    )
    notifications.notify(db, other, "message", sender, conversation.id, now)
    return Sent(message.id, conversation.id, now, body)
