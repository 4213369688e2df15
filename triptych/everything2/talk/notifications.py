"""News for all who subscribe to its kind. It is stored once, however many they are."""

import re
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta

from sqlmodel import col, delete, select

from models.everything2.tables import Dismissal, Notification, Subscription
from triptych.everything2.core import nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest, Forbidden, NotFound

NEW_POLL = 1930854
NODE_NOTE = 1930989
SHOWN = 10


def announce_poll(db: Db, title: str, now: datetime) -> None:
    _announce(db, NEW_POLL, f"New poll: [{title}]", now, hours=720)


def announce_note(db: Db, title: str, note: str, now: datetime) -> None:
    _announce(db, NODE_NOTE, f"Node note added to [{title}]: {note}", now, hours=72)


def _announce(db: Db, kind_id: int, text: str, now: datetime, hours: int) -> None:
    expires_at = now + timedelta(hours=hours)
    db.session.add(Notification(kind_id=kind_id, text=text, raised_at=now, expires_at=expires_at))


def pending(db: Db, actor: Actor, now: datetime) -> Sequence[Notification]:
    dismissed = select(Dismissal).filter_by(user_id=actor.id, notification_id=Notification.id)
    query = select(Notification).where(
        col(Notification.kind_id).in_(_kinds(db, actor)),
        Notification.expires_at > now,
        ~dismissed.exists(),
    )
    return db.session.exec(query.order_by(col(Notification.id).desc()).limit(SHOWN)).all()


def dismiss(db: Db, actor: Actor, notification_id: int, now: datetime) -> None:
    notification = db.session.get(Notification, notification_id)
    if notification is None or notification.expires_at <= now:
        raise NotFound("Notification not found")
    if notification.kind_id not in _kinds(db, actor):
        raise Forbidden("Cannot dismiss another user's notification")
    db.session.merge(Dismissal(user_id=actor.id, notification_id=notification_id))


def subscribe(db: Db, user_id: int, choices: Mapping[str, bool]) -> None:
    """Replaces the user's subscriptions."""
    for key in choices:
        if not re.fullmatch("[0-9]+", key):
            raise BadRequest("The keys are ids, in digits", reason="invalid_notification_id")
        if len(key) > 15 or not nodes.find(db, int(key), "notification"):
            raise BadRequest(f"There is no kind {key}", reason="notification_not_found")
    db.session.exec(delete(Subscription).filter_by(user_id=user_id))
    kinds = {int(key) for key, wanted in choices.items() if wanted}
    db.session.add_all(Subscription(user_id=user_id, kind_id=kind_id) for kind_id in kinds)


def sweep(db: Db, now: datetime) -> None:
    db.session.exec(delete(Notification).where(col(Notification.expires_at) <= now))


def _kinds(db: Db, actor: Actor) -> set[int]:
    kinds = set(db.session.exec(select(Subscription.kind_id).filter_by(user_id=actor.id)))
    return kinds if permissions.may(actor, "hear_of_notes") else kinds - {NODE_NOTE}
