"""News for all who subscribe to its kind. It is stored once, however many they are."""

import re
from collections.abc import Mapping
from datetime import datetime, timedelta

from sqlalchemy import bindparam, delete, exists, select
from sqlmodel import col

from models.everything2.tables import Dismissal, Notification, Subscription
from triptych.everything2.core import permissions, references
from triptych.everything2.core.permissions import Actor
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

NEW_POLL = 1930854
NODE_NOTE = 1930989
SHOWN = 10
_LONGEST_ID = 15

_KINDS = select(col(Subscription.kind_id)).where(
    *matches(Subscription, "user_id"), col(Subscription.kind_id) != bindparam("barred_kind")
)
_SUBSCRIBED = Query(_KINDS)
_IS_DISMISSED = exists().where(
    *matches(Dismissal, "user_id"), col(Dismissal.notification_id) == Notification.id
)
_PENDING = Query(
    select(Notification)
    .where(
        col(Notification.kind_id).in_(_KINDS),
        col(Notification.expires_at) > bindparam("now"),
        ~_IS_DISMISSED,
    )
    .order_by(col(Notification.id).desc())
    .limit(SHOWN)
)
_UNSUBSCRIBE = Write(delete(Subscription).where(*matches(Subscription, "user_id")))
_SWEEP = Write(delete(Notification).where(col(Notification.expires_at) <= bindparam("now")))


class NoSuchNotification(Missing):
    pass


class NotSubscribed(NotAllowed):
    pass


class MalformedKind(RuleError):
    pass


class NoSuchKind(Missing):
    key: str


def announce_poll(db: Db, title: str, now: datetime) -> None:
    _announce(db, NEW_POLL, f"New poll: [{title}]", now, hours=720)


def announce_note(db: Db, title: str, note: str, now: datetime) -> None:
    _announce(db, NODE_NOTE, f"Node note added to [{title}]: {note}", now, hours=72)


def _announce(db: Db, kind_id: int, text: str, now: datetime, hours: int) -> None:
    expires_at = now + timedelta(hours=hours)
    db.insert(Notification, kind_id=kind_id, text=text, raised_at=now, expires_at=expires_at)


def pending(db: Db, actor: Actor, now: datetime) -> list[Notification]:
    return _PENDING.all(db, user_id=actor.id, barred_kind=_barred_kind(actor), now=now)


def dismiss(db: Db, actor: Actor, notification_id: int, now: datetime) -> None:
    notification = db.get(Notification, notification_id)
    if notification is None or notification.expires_at <= now:
        raise NoSuchNotification
    kinds = _SUBSCRIBED.all(db, user_id=actor.id, barred_kind=_barred_kind(actor))
    if notification.kind_id not in kinds:
        raise NotSubscribed
    db.upsert(Dismissal, user_id=actor.id, notification_id=notification_id)


def subscribe(db: Db, user_id: int, choices: Mapping[str, bool]) -> None:
    """Replaces the user's subscriptions."""
    numeric = {key for key in choices if re.fullmatch("[0-9]+", key)}
    ids = {key: int(key) for key in numeric if len(key) <= _LONGEST_ID}
    found = references.by_id(db, ids.values())
    for key in choices:
        if key not in numeric:
            raise MalformedKind
        if found[ids.get(key)].type != "notification":
            raise NoSuchKind(key)
    _UNSUBSCRIBE.run(db, user_id=user_id)
    for kind_id in {ids[key] for key, wanted in choices.items() if wanted}:
        db.insert(Subscription, user_id=user_id, kind_id=kind_id)


def sweep(db: Db, now: datetime) -> None:
    _SWEEP.run(db, now=now)


def _barred_kind(actor: Actor) -> int:
    """The kind that the actor does not hear of even if subscribed, or 0."""
    return 0 if permissions.may(actor, "hear_of_notes") else NODE_NOTE
