"""What members do with private messages."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from models.everything2.generated import wire
from models.everything2.tables import Message, NodeHead
from triptych.everything2.core import nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.talk import delivery, mailboxes
from triptych.everything2.talk.delivery import Outcome
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

MAX_MASS_LENGTH = 243


class InboxNotHeld(NotAllowed):
    pass


class SenderNotHeld(NotAllowed):
    """The caller may not write in this user's name."""


class NoRecipient(RuleError):
    pass


class NoRecipientsListed(RuleError):
    pass


class NoSuchRecipient(Missing):
    name: str


class IgnoredBy(RuleError):
    title: str


class NotReached(RuleError):
    """Without a `cause`, the recipient is a group in which nobody reads messages."""

    title: str
    cause: RuleError | None


class MassOutcome(NamedTuple):
    text: str
    sent_to: list[str]
    failures: list[RuleError]


def acting_as(actor: Actor, user_id: int | None, refused: type[NotAllowed]) -> int:
    """The actor's own id, or that of a bot whose inbox they hold."""
    if user_id and not permissions.holds_inbox(actor, user_id):
        raise refused
    return user_id or actor.id


def held(db: Db, actor: Actor, message_id: int) -> Message:
    """Whether another's message exists is not given away."""
    message = db.get(Message, message_id)
    if not message or message.box != "inbox" or not permissions.holds_inbox(actor, message.user_id):
        raise NotAllowed
    return message


def own_copy(db: Db, actor: Actor, message_id: int) -> Message:
    message = db.get(Message, message_id)
    if not message or (message.box, message.user_id) != ("outbox", actor.id):
        raise NotAllowed
    return message


def create(db: Db, actor: Actor, fields: wire.NewMessage, now: datetime) -> Outcome:
    author_id = acting_as(actor, fields.send_as, SenderNotHeld)
    if fields.for_id:
        recipient = nodes.find(db, fields.for_id, "usergroup", "user")
    else:
        recipient = nodes.named(db, fields.for_ or "", "usergroup", "user", loosely=True)
    if recipient is None:
        raise NoRecipient
    return say(db, author_id, recipient, fields.message, now)


def say(
    db: Db, author_id: int, to: NodeHead, text: str, now: datetime, *, online_only: bool = False
) -> Outcome:
    """Sends it and keeps a copy."""
    kind = " (usergroup)" if to.type == "usergroup" else ""
    _keep_copy(db, author_id, text, f"[{to.title}]{kind}", now, _group_id([to]))
    return delivery.send(db, author_id, to.id, text, now, online_only=online_only)


def say_to_many(
    db: Db, author_id: int, names: Iterable[str], text: str, now: datetime
) -> MassOutcome:
    text = text[:MAX_MASS_LENGTH]
    marked = f"(massmail): {text}"
    distinct = {fold(name): name for name in map(str.strip, names) if name}
    if not distinct:
        raise NoRecipientsListed
    reached: list[NodeHead] = []
    failures: list[RuleError] = []
    for name in distinct.values():
        if (to := nodes.named(db, name, "user", "usergroup")) is None:
            failures.append(NoSuchRecipient(name))
        elif (outcome := delivery.send(db, author_id, to.id, marked, now)).delivered:
            reached.append(to)
        elif outcome.blocked:
            failures.append(IgnoredBy(to.title))
        else:
            failures.append(NotReached(to.title, outcome.error))
    sent_to = [node.title for node in reached]
    if reached:
        listed = ", ".join(f"[{title}]" for title in sent_to)
        _keep_copy(db, author_id, marked, listed, now, _group_id(reached))
    return MassOutcome(text, sent_to, failures)


def _group_id(recipients: list[NodeHead]) -> int:
    """A copy is filed under a group only if it went to that group alone."""
    first, *others = recipients
    return first.id if first.type == "usergroup" and not others else 0


def _keep_copy(db: Db, author_id: int, text: str, to: str, now: datetime, group_id: int) -> None:
    copy = f'you said "{text}" to {to}'
    mailboxes.put(db, [author_id], "outbox", author_id, copy, now, group_id)
