"""Sends what `webhooks` has queued."""

import hmac
from collections.abc import Iterable
from datetime import datetime

from sqlmodel import col, delete, select

from models.vutuv.tables import App, Delivery, Webhook
from triptych.kit.background.outbox import Outbox
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.vutuv.apps import targets

MAX_FAILURES = 30


class Webhooks(Outbox[Delivery, Webhook]):
    """A receiver's name is its webhook's id."""

    table = Delivery

    def receivers(self, db: Db, now: datetime) -> Iterable[str]:
        return db.session.exec(select(Delivery.webhook_id).where(Delivery.due_at <= now).distinct())

    def next_for(
        self, service: Service, db: Db, name: str, now: datetime
    ) -> tuple[Delivery, Webhook] | None:
        webhook = db.session.get(Webhook, name)
        if webhook is None or db.session.get_one(App, webhook.app_id).suspended:
            _discard(db, name)
            return None
        due = select(Delivery).where(Delivery.webhook_id == name, Delivery.due_at <= now)
        delivery = db.session.exec(
            due.order_by(col(Delivery.due_at), col(Delivery.id)).limit(1)
        ).first()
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
        webhook = db.session.get_one(Webhook, row.webhook_id)
        webhook.failures = 0 if taken else webhook.failures + 1
        if webhook.failures < MAX_FAILURES:
            return False
        webhook.enabled = False
        _discard(db, webhook.id)
        return True


def _discard(db: Db, webhook_id: str) -> None:
    db.session.exec(delete(Delivery).filter_by(webhook_id=webhook_id))


send_due = Webhooks().send_due
