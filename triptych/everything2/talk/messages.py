"""What members do with private messages."""

from collections.abc import Iterable
from datetime import datetime

from models.everything2.generated import wire
from models.everything2.tables import Message, Node
from triptych.everything2.core import nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.talk import delivery, mailboxes
from triptych.everything2.talk.delivery import Outcome
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest, Forbidden

MAX_MASS_LENGTH = 243


def acting_as(actor: Actor, user_id: int | None, refusal: str) -> int:
    """The actor's own id, or that of a bot whose inbox they hold."""
    if user_id and not permissions.holds_inbox(actor, user_id):
        raise Forbidden(refusal)
    return user_id or actor.id


def held(db: Db, actor: Actor, message_id: int) -> Message:
    """Whether another's message exists is not given away."""
    message = db.session.get(Message, message_id)
    if not message or message.box != "inbox" or not permissions.holds_inbox(actor, message.user_id):
        raise Forbidden
    return message


def own_copy(db: Db, actor: Actor, message_id: int) -> Message:
    message = db.session.get(Message, message_id)
    if not message or (message.box, message.user_id) != ("outbox", actor.id):
        raise Forbidden
    return message


def create(db: Db, actor: Actor, fields: wire.NewMessage, now: datetime) -> Outcome:
    author_id = acting_as(actor, fields.send_as, "Not authorized to send as this user")
    if fields.for_id:
        recipient = nodes.find(db, fields.for_id, "usergroup", "user")
    else:
        recipient = nodes.named(db, fields.for_ or "", "usergroup", "user", loosely=True)
    if recipient is None:
        raise BadRequest
    return say(db, author_id, recipient, fields.message, now)


def say(
    db: Db, author_id: int, to: Node, text: str, now: datetime, *, online_only: bool = False
) -> Outcome:
    """Sends it and keeps a copy."""
    kind = " (usergroup)" if to.type == "usergroup" else ""
    _keep_copy(db, author_id, text, f"[{to.title}]{kind}", now)
    return delivery.send(db, author_id, to.id, text, now, online_only=online_only)


def say_to_many(
    db: Db, author_id: int, names: Iterable[str], text: str, now: datetime
) -> wire.MassDelivery:
    text, sent_to, errors = text[:MAX_MASS_LENGTH], [], []
    marked = f"(massmail): {text}"
    distinct = {fold(name): name for name in map(str.strip, names) if name}
    if not distinct:
        raise Declined("No recipients specified")
    for name in distinct.values():
        if (to := nodes.named(db, name, "user", "usergroup")) is None:
            errors.append(f'"{name}" does not exist')
        elif (outcome := delivery.send(db, author_id, to.id, marked, now)).delivered:
            sent_to.append(to.title)
        elif outcome.blocked:
            errors.append(f"{to.title} is ignoring you")
        else:
            errors.append(f"{to.title}: {outcome.error or 'Nobody there reads messages'}")
    if sent_to:
        _keep_copy(db, author_id, marked, ", ".join(f"[{title}]" for title in sent_to), now)
    return wire.MassDelivery(success=bool(sent_to), sent_to=sent_to, errors=errors, message=text)


def _keep_copy(db: Db, author_id: int, text: str, to: str, now: datetime) -> None:
    mailboxes.put(db, [author_id], "outbox", author_id, f'you said "{text}" to {to}', now)
