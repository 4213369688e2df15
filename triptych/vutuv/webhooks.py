"""Events for apps."""

import json
from datetime import datetime

from sqlalchemy import bindparam
from sqlmodel import col, select

from models.vutuv.tables import App, Delivery, Grant, Member, Webhook
from triptych.kit.clock import zoned
from triptych.kit.database import Db

# Each event, and the scope that the member's grant must hold literally.
EVENTS = {
    "follower.created": "social:read",
    "connection.requested": "social:read",
    "connection.accepted": "social:read",
    "endorsement.created": "social:read",
    "post.liked": "posts:read",
    "post.replied": "posts:read",
    "message.created": "messages:read",
}
_LISTENERS = (
    select(Webhook, Grant.scopes)
    .join(App, col(App.id) == Webhook.app_id)
    .join(Grant, col(Grant.app_id) == App.id)
    .where(Grant.member_id == bindparam("member"), col(Webhook.enabled), ~col(App.suspended))
)


def emit(db: Db, event: str, member: Member, data: dict[str, str], now: datetime) -> None:
    """Writes what happened to `member` into the outbox, in the event's own transaction."""
    body = {"event": event, "occurred_at": zoned(now), "member": member.slug, "data": data}
    for webhook, scopes in db.exec(_LISTENERS, params={"member": member.id}).all():
        if event in webhook.events and EVENTS[event] in scopes.split():
            db.add(Delivery(webhook_id=webhook.id, event=event, body=json.dumps(body), due_at=now))
