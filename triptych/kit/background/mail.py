"""Outgoing mail. It waits in an outbox, and a sandbox keeps a copy for the control API."""

import re
from collections.abc import Iterable
from datetime import datetime
from email.message import EmailMessage
from email.utils import format_datetime
from urllib.parse import urlsplit

from sqlalchemy import bindparam, select
from sqlmodel import col

from models.kit.tables import Mail, QueuedMail
from triptych.kit import randomness
from triptych.kit.background.outbox import Outbox, Undelivered
from triptych.kit.background.smtp import Relay
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.kit.threads import Pool

# A request waits this long for the first try, so that a healthy relay has the mail by its answer.
_FIRST_TRY_SECONDS = 1
# Without comments, quotes, groups and encoded words, in which mail software finds other addresses.
_PLAIN_ADDRESS = re.compile(r"""(?!.*=\?)[^\s@()<>\[\]\\,;:"]+@[\w.-]+""")

_OLDEST_DUE = Query(
    select(QueuedMail)
    .where(col(QueuedMail.due_at) <= bindparam("now"))
    .order_by(col(QueuedMail.due_at))
    .limit(1)
)
_KEPT = Query(select(Mail).order_by(col(Mail.id)))


def is_plain_address(address: str) -> bool:
    return address.isprintable() and bool(_PLAIN_ADDRESS.fullmatch(address))


def domains_of(address: str) -> list[str]:
    """Where a plain address can lead: relays may pass on `name%host@…` and `host!name@…`."""
    name, _, domain = address.rpartition("@")
    return [domain, *name.split("%")[1:], *name.split("!")[:-1]]


class Mails(Outbox[QueuedMail, Relay]):
    table = QueuedMail

    def receivers(self, db: Db, now: datetime) -> Iterable[str]:
        return ["the relay"] if _OLDEST_DUE.first(db, now=now) else []

    def next_for(
        self, service: Service, db: Db, name: str, now: datetime
    ) -> tuple[QueuedMail, Relay] | None:
        mail, url = _OLDEST_DUE.first(db, now=now), service.settings.smtp_url
        return (mail, Relay.at(url)) if mail and url else None

    def deliver(self, service: Service, row: QueuedMail, receiver: Relay) -> None:
        if not is_plain_address(row.recipient):
            raise Undelivered("The recipient is no plain address", final=True)
        host = urlsplit(service.settings.public_url).hostname or "localhost"
        domain = host.encode("idna").decode()
        message = EmailMessage()
        message["From"] = receiver.sender or f"noreply@{domain}"
        message["To"], message["Subject"] = row.recipient, row.subject
        # Each try has the same id, so that a mail which arrives twice is shown once.
        message["Message-ID"] = f"<{row.id}@{domain}>"
        message["Date"] = format_datetime(row.created_at)
        message.set_content(row.text)
        receiver.deliver(message, row.recipient, domain)


_outbox = Mails()


def send(service: Service, db: Db, recipient: str, subject: str, text: str, now: datetime) -> None:
    """It leaves after the commit, and the request stands whatever the relay says."""
    if service.settings.sandbox:
        db.insert(Mail, recipient=recipient, subject=subject, text=text)
    if service.settings.smtp_url:
        db.insert(
            QueuedMail,
            id=randomness.uuid4().hex,
            recipient=recipient,
            subject=subject,
            text=text,
            created_at=now,
            due_at=now,
        )
        db.after_commit(Pool.OUTBOX, lambda: _try_at_once(service))


def _try_at_once(service: Service) -> None:
    for sender in _outbox.start(service):
        sender.join(_FIRST_TRY_SECONDS)


def send_due(service: Service) -> None:
    if service.settings.smtp_url:
        _outbox.send_due(service)


def kept(db: Db) -> list[Mail]:
    return _KEPT.all(db)
