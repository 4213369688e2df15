"""Outgoing mail. A sandbox keeps a copy for the control API."""

import smtplib
import ssl
from dataclasses import dataclass
from email.message import EmailMessage
from email.utils import formatdate, make_msgid
from urllib.parse import parse_qs, unquote, urlsplit

from sqlmodel import col, select

from models.kit.tables import Mail
from triptych.kit.database import Db
from triptych.kit.errors import SetupError
from triptych.kit.settings import Settings

TIMEOUT_SECONDS = 10
_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}


@dataclass(frozen=True)
class Relay:
    scheme: str
    host: str
    port: int
    user: str
    password: str
    sender: str | None

    @classmethod
    def at(cls, url: str) -> "Relay":
        try:
            parts = urlsplit(url)
            port = parts.port or _PORTS.get(parts.scheme)
        except ValueError:
            port = None
        if not port or parts.scheme not in _PORTS or not parts.hostname:
            raise SetupError(
                "--smtp-url must look like smtps://user:password@host:465?from=you@example.org,"
                " or begin with smtp:// or smtp+starttls://"
            )
        login = unquote(parts.username or ""), unquote(parts.password or "")
        sender = parse_qs(parts.query.replace("+", "%2B")).get("from")
        return cls(parts.scheme, parts.hostname, port, *login, sender[0] if sender else None)

    def deliver(self, mail: Mail, domain: str) -> None:
        message = EmailMessage()
        message["From"] = self.sender or f"noreply@{domain}"
        message["To"], message["Subject"] = mail.recipient, mail.subject
        message["Date"], message["Message-ID"] = formatdate(), make_msgid(domain=domain)
        message.set_content(mail.text)
        with self._connect(domain) as server:
            if self.scheme == "smtp+starttls":
                server.starttls(context=ssl.create_default_context())
            if self.user:
                server.login(self.user, self.password)
            server.send_message(message, to_addrs=[mail.recipient])

    def _connect(self, domain: str) -> smtplib.SMTP:
        if self.scheme != "smtps":
            return smtplib.SMTP(self.host, self.port, domain, TIMEOUT_SECONDS)
        context = ssl.create_default_context()
        return smtplib.SMTP_SSL(
            self.host, self.port, domain, timeout=TIMEOUT_SECONDS, context=context
        )


def send(settings: Settings, db: Db, recipient: str, subject: str, text: str) -> None:
    """It leaves after the commit. If the relay fails, that is logged and the request stands."""
    mail = Mail(recipient=recipient, subject=subject, text=text)
    if settings.sandbox:
        db.add(mail)
    if settings.smtp_url:
        relay, domain = Relay.at(settings.smtp_url), urlsplit(settings.public_url).hostname
        db.after_commit(lambda: relay.deliver(mail, domain or "localhost"))


def kept(db: Db) -> list[Mail]:
    return list(db.exec(select(Mail).order_by(col(Mail.id))))
