"""Sends what `webhooks` has queued."""

import hmac
from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import bindparam, delete, select
from sqlmodel import col

from models.vutuv.tables import App, Delivery, Webhook
from triptych.kit.background.outbox import Outbox
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.vutuv.apps import targets

MAX_FAILURES = 30
_IS_DUE = col(Delivery.due_at) <= bindparam("now")
_WEBHOOKS_WITH_WORK = Query(select(col(Delivery.webhook_id)).where(_IS_DUE).distinct())
_OF_ACTIVE_APP = Query(
    select_by(Webhook, "id").join(App, col(App.id) == Webhook.app_id).where(~col(App.suspended))
)
_OLDEST_DUE = Query(
    select_by(Delivery, "webhook_id")
    .where(_IS_DUE)
    .order_by(col(Delivery.due_at), col(Delivery.id))
    .limit(1)
)
_DISCARD_DELIVERIES = Write(delete(Delivery).where(*matches(Delivery, "webhook_id")))


class Webhooks(Outbox[Delivery, Webhook]):
    """A receiver's name is its webhook's id."""

    table = Delivery

    def receivers(self, db: Db, now: datetime) -> Iterable[str]:
        return _WEBHOOKS_WITH_WORK.all(db, now=now)

    def next_for(
        self, service: Service, db: Db, name: str, now: datetime
    ) -> tuple[Delivery, Webhook] | None:
        webhook = _OF_ACTIVE_APP.first(db, id=name)
        if webhook is None:
            _DISCARD_DELIVERIES.run(db, webhook_id=name)
            return None
        delivery = _OLDEST_DUE.first(db, webhook_id=name, now=now)
        return (delivery, webhook) if delivery else None

    def deliver(self, service: Service, row: Delivery, receiver: Webhook) -> None:
        body = row.body.encode()
        signature = hmac.digest(receiver.secret.encode(), body, "sha256").hex()
        headers = {
            "Content-Type": "application/json",
            "User-Agent": "vutuv-webhooks/1.0",
            "X-Vutuv-Event": row.event,
            "X-Vutuv-Delivery": row.id,
            "X-Vutuv-Signature": f"sha256={signature}",
        }
        targets.post(receiver.url, body, headers, loopback=service.settings.sandbox)

    def gives_up(self, db: Db, row: Delivery, *, taken: bool) -> bool:
        webhook = db.get_one(Webhook, row.webhook_id)
        failures = 0 if taken else webhook.failures + 1
        if failures < MAX_FAILURES:
            if failures != webhook.failures:
                db.update(webhook, failures=failures)
            return False
        db.update(webhook, failures=failures, enabled=False)
        _DISCARD_DELIVERIES.run(db, webhook_id=webhook.id)
        return True


send_due = Webhooks().send_due
