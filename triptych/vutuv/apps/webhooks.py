"""Apps' subscriptions to events, and queueing those for `outbox` to send."""

import json
from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import bindparam
from sqlmodel import col, select

from models.control.generated.wire import VutuvWebhook
from models.vutuv.tables import App, Delivery, Grant, Member, Webhook
from triptych.kit.clock import zoned
from triptych.kit.db.transaction import Db
from triptych.refusals import Conflict, NotFound
from triptych.vutuv import accounts
from triptych.vutuv.apps import targets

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


def subscribe(db: Db, app: App, fields: VutuvWebhook) -> Webhook:
    targets.check(fields.url, "url")
    secret = fields.secret or accounts.new_secret("vutuv_whsec_")
    events = list(fields.events or EVENTS)
    return db.session.insert(Webhook(app_id=app.id, url=fields.url, secret=secret, events=events))


def get(db: Db, id: str) -> Webhook:
    if webhook := db.session.get(Webhook, id):
        return webhook
    raise NotFound(f"There is no webhook {id!r}")


def listing(db: Db, app: App) -> Sequence[Webhook]:
    return db.session.exec(select(Webhook).filter_by(app_id=app.id).order_by(col(Webhook.id))).all()


def enable(webhook: Webhook) -> None:
    webhook.enabled, webhook.failures = True, 0


def ping(db: Db, webhook: Webhook, now: datetime) -> None:
    if not webhook.enabled or db.session.get_one(App, webhook.app_id).suspended:
        raise Conflict("The webhook is disabled, or its app is suspended")
    _queue(db, webhook, "ping", now, data={})


def emit(db: Db, event: str, member: Member, data: dict[str, str], now: datetime) -> None:
    """Writes what happened to `member` into the outbox, in the event's own transaction."""
    for webhook, scopes in db.session.exec(_LISTENERS, params={"member": member.id}).all():
        if event in webhook.events and EVENTS[event] in scopes.split():
            _queue(db, webhook, event, now, member=member.slug, data=data)


def _queue(db: Db, webhook: Webhook, event: str, now: datetime, **more: object) -> None:
    body = json.dumps({"event": event, "occurred_at": zoned(now), **more})
    db.session.add(Delivery(webhook_id=webhook.id, event=event, body=body, due_at=now))
