"""Sends what `webhooks` has queued."""

import hmac
import logging
import threading
from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial

from sqlmodel import col, delete, select

from models.vutuv.tables import App, Delivery, Webhook
from triptych.kit.database import Db, Mode
from triptych.kit.errors import Unavailable
from triptych.kit.service import Service
from triptych.vutuv import targets

MAX_TRIES = 8
MAX_FAILURES = 30
log = logging.getLogger(__name__)
# One thread for each webhook that has work, so that a slow receiver holds up no other.
_senders: dict[str, threading.Thread] = {}
_senders_lock = threading.Lock()


def send_due(service: Service) -> None:
    """A sandbox also waits for the answers, so that moving its clock leaves nothing under way."""
    if not service.settings.sandbox:
        return _start_senders(service)
    _join_senders()
    _start_senders(service)
    return _join_senders()


def _start_senders(service: Service) -> None:
    def waiting(db: Db) -> list[str]:
        due = select(Delivery.webhook_id).where(Delivery.due_at <= service.clock.now(db))
        return list(db.exec(due.distinct()))

    for webhook_id in service.database.run(waiting, Mode.READ):
        with _senders_lock:
            if webhook_id not in _senders or not _senders[webhook_id].is_alive():
                # The process may end without it: a try that was cut off is made again.
                sender = threading.Thread(target=_drain, args=[service, webhook_id], daemon=True)
                sender.start()
                _senders[webhook_id] = sender


def _join_senders() -> None:
    with _senders_lock:
        senders = list(_senders.values())
    for sender in senders:
        sender.join()


def _drain(service: Service, webhook_id: str) -> None:
    def claim(db: Db) -> tuple[Delivery, Webhook] | None:
        return _claim(db, webhook_id, service.clock.now(db))

    with suppress(Unavailable):
        while claimed := service.database.run(claim, Mode.WRITE):
            taken = _send(*claimed, loopback=service.settings.sandbox)
            service.database.run(partial(_record, id=claimed[0].id, taken=taken), Mode.WRITE)


def _claim(db: Db, webhook_id: str, now: datetime) -> tuple[Delivery, Webhook] | None:
    """Schedules the next try before making this one.

    No other worker then finds the delivery due, and it outlives a crash of this one.
    """
    webhook = db.get(Webhook, webhook_id)
    if webhook is None or db.get_one(App, webhook.app_id).suspended:
        _discard(db, webhook_id)
        return None
    due = select(Delivery).where(Delivery.webhook_id == webhook_id, Delivery.due_at <= now)
    delivery = db.exec(due.order_by(col(Delivery.due_at), col(Delivery.id)).limit(1)).first()
    if delivery is None:
        return None
    delivery.tries += 1
    delivery.due_at = now + timedelta(minutes=2 ** min(delivery.tries, MAX_TRIES))
    return delivery, webhook


def _send(delivery: Delivery, webhook: Webhook, *, loopback: bool) -> bool:
    body = delivery.body.encode()
    headers = {
        "Content-Type": "application/json",
        "User-Agent": "vutuv-webhooks/1.0",
        "X-Vutuv-Event": delivery.event,
        "X-Vutuv-Delivery": delivery.id,
        "X-Vutuv-Signature": "sha256=" + hmac.digest(webhook.secret.encode(), body, "sha256").hex(),
    }
    try:
        targets.post(webhook.url, body, headers, loopback=loopback)
    except targets.Undelivered as error:
        log.warning("Try %d for the webhook %s failed: %s", delivery.tries, webhook.id, error)
        return False
    return True


def _record(db: Db, id: str, taken: bool) -> None:
    delivery = db.get(Delivery, id)
    if delivery is None:
        return
    webhook = db.get_one(Webhook, delivery.webhook_id)
    webhook.failures = 0 if taken else webhook.failures + 1
    if webhook.failures >= MAX_FAILURES:
        webhook.enabled = False
        _discard(db, webhook.id)
    elif taken or delivery.tries >= MAX_TRIES:
        db.delete(delivery)


def _discard(db: Db, webhook_id: str) -> None:
    db.exec(delete(Delivery).filter_by(webhook_id=webhook_id))
