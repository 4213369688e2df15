"""Apps' subscriptions to events, and queueing those for `outbox` to send."""

import json
from collections.abc import Mapping, Sequence
from datetime import datetime

from sqlalchemy import select
from sqlmodel import col

from models.control.generated.wire import VutuvWebhook
from models.vutuv.tables import App, Delivery, Grant, Member, Webhook
from triptych.kit.clock import zoned
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError
from triptych.vutuv.apps import targets
from triptych.vutuv.members import tokens

# Each event, and the scope that the member's grant must hold literally.
EVENTS = {
    "follower.created": "social:read",
    "connection.requested": "social:read",
    "connection.accepted": "social:read",
    "endorsement.created": "social:read",
    "post.liked": "posts:read",
    "post.replied": "posts:read",
    "message.created": "messages:read",
    "job.published": "jobs:read",
    "connection.created": "social:read",
}
_LISTENERS = Query(
    select(Webhook, col(Grant.scopes))
    .join(App, col(App.id) == Webhook.app_id)
    .join(Grant, col(Grant.app_id) == App.id)
    .where(*matches(Grant, "member_id"), col(Webhook.enabled), ~col(App.suspended))
)
_OF_APP = Query(select_by(Webhook, "app_id").order_by(col(Webhook.id)))


class NoSuchWebhook(Missing):
    id: str


class WebhookInactive(RuleError):
    """It is disabled, or its app is suspended."""


def subscribe(db: Db, app: App, fields: VutuvWebhook) -> Webhook:
    targets.check(fields.url, "url")
    secret = fields.secret or tokens.new_secret("vutuv_whsec_")
    events = list(fields.events or EVENTS)
    return db.insert(Webhook, app_id=app.id, url=fields.url, secret=secret, events=events)


def get(db: Db, id: str) -> Webhook:
    if webhook := db.get(Webhook, id):
        return webhook
    raise NoSuchWebhook(id)


def listing(db: Db, app: App) -> Sequence[Webhook]:
    return _OF_APP.all(db, app_id=app.id)


def enable(db: Db, webhook: Webhook) -> None:
    db.update(webhook, enabled=True, failures=0)


def ping(db: Db, webhook: Webhook, now: datetime) -> None:
    if not webhook.enabled or db.get_one(App, webhook.app_id).suspended:
        raise WebhookInactive
    _queue(db, webhook, "ping", now, data={})


def emit(db: Db, event: str, member: Member, data: Mapping[str, object], now: datetime) -> None:
    """Writes what happened to `member` into the outbox, in the event's own transaction.

    Another member's deed comes through `notifications.notify`, which judges if this one may know.
    """
    for webhook, scopes in _LISTENERS.all(db, member_id=member.id):
        if event in webhook.events and EVENTS[event] in scopes.split():
            _queue(db, webhook, event, now, member=member.slug, data=data)


def _queue(db: Db, webhook: Webhook, event: str, now: datetime, **more: object) -> None:
    body = json.dumps({"event": event, "occurred_at": zoned(now), **more})
    db.insert(Delivery, webhook_id=webhook.id, event=event, body=body, due_at=now)
