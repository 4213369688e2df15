"""Hands a mail to the operator's relay."""

import smtplib
import ssl
from base64 import b64encode
from dataclasses import dataclass
from email.message import EmailMessage
from urllib.parse import parse_qs, unquote, urlsplit

from triptych.kit.background.outbox import Undelivered
from triptych.kit.errors import SetupError

TIMEOUT_SECONDS = 10
_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}
_LOGGED_IN, _GO_ON, _FIRST_FINAL_CODE = 235, 334, 500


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

    def deliver(self, message: EmailMessage, recipient: str, domain: str) -> None:
        """Raises Undelivered. It is final only if the relay refuses this very mail for good."""
        try:
            with self._connect(domain) as server:
                self._encrypt(server)
                if self.user:
                    self._log_in(server)
                server.send_message(message, to_addrs=[recipient])
                server.close()  # The mail is taken, however the relay would answer a goodbye.
        except smtplib.SMTPRecipientsRefused as error:
            ((code, _),) = error.recipients.values()
            raise _refusal("the recipient", code) from None
        except smtplib.SMTPDataError as error:
            raise _refusal("the mail", error.smtp_code) from None
        except (OSError, UnicodeError) as error:
            raise Undelivered(f"{type(error).__name__}: {error}") from None

    def _connect(self, domain: str) -> smtplib.SMTP:
        if self.scheme != "smtps":
            return smtplib.SMTP(self.host, self.port, domain, TIMEOUT_SECONDS)
        context = ssl.create_default_context()
        return smtplib.SMTP_SSL(
            self.host, self.port, domain, timeout=TIMEOUT_SECONDS, context=context
        )

    def _encrypt(self, server: smtplib.SMTP) -> None:
        server.ehlo_or_helo_if_needed()
        if self.scheme == "smtp+starttls":
            server.starttls(context=ssl.create_default_context())
        elif self.scheme == "smtp" and self.user and server.has_extn("starttls"):
            # This scheme also allows no encryption, so any certificate is better (RFC 7435).
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
            context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
            server.starttls(context=context)
        server.ehlo_or_helo_if_needed()

    def _log_in(self, server: smtplib.SMTP) -> None:
        if (self.user + self.password).isascii():
            server.login(self.user, self.password)
            return
        # The standard asks for UTF-8, and `smtplib` sends only ASCII.
        if "PLAIN" in server.esmtp_features.get("auth", "").upper().split():
            mechanism, answers = "PLAIN", [f"\0{self.user}\0{self.password}"]
        else:
            mechanism, answers = "LOGIN", [self.user, self.password]
        code, reply = server.docmd("AUTH", mechanism)
        while code == _GO_ON and answers:
            code, reply = server.docmd(b64encode(answers.pop(0).encode()).decode())
        if code != _LOGGED_IN:
            raise smtplib.SMTPAuthenticationError(code, reply)


def _refusal(subject: str, code: int) -> Undelivered:
    return Undelivered(f"It refused {subject} with {code}", final=code >= _FIRST_FINAL_CODE)
