"""New accounts, which a mailed link and the password activate."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from ipaddress import ip_address, ip_network
from urllib.parse import urlencode

from sqlalchemy import select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import NodeHead, User
from triptych.everything2.core import nodes, titles
from triptych.everything2.people import credentials, sessions
from triptych.kit import threads
from triptych.kit.auth.rate_limits import RateLimit
from triptych.kit.auth.secrets import digest, same
from triptych.kit.background import mail
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed, RuleError, Taken
from triptych.kit.service import Service
from triptych.kit.settings import Settings
from triptych.kit.threads import Pool

LINK_DAYS = 10
PAGE = "/everything2/activate"
SUBJECT = "Activate your Everything2 account"
PER_ADDRESS = RateLimit(20, bucket=300)
_LETTER = """\
Hello {name},

Open this link and enter your password to activate your account:

{link}

It works for {days} days. If you did not sign up, ignore this mail.
"""


_LOCKED_WITH_EMAIL = Query(
    select(col(User.node_id)).where(*matches(User, "email_key"), col(User.locked)).limit(1)
)


class SignupClosed(NotAllowed):
    pass


class TooManySignups(RuleError):
    pass


class UnusableName(RuleError):
    pass


class NameTaken(Taken):
    pass


class InvalidEmail(RuleError):
    pass


class AddressDenied(NotAllowed):
    """The operator has barred the caller's network."""


class DomainDenied(NotAllowed):
    """The operator has barred the mail address's domain."""


class EmailOfLockedAccount(NotAllowed):
    pass


class LockedSession(NotAllowed):
    """The caller's cookie is that of a locked account."""


class InvalidLink(NotAllowed):
    pass


class ExpiredLink(NotAllowed):
    pass


@dataclass(frozen=True)
class Link:
    user: str
    token: str
    expiry: str


def require_open(settings: Settings) -> None:
    if not (settings.open_signup or settings.sandbox):
        raise SignupClosed


def check_name(db: Db, name: str) -> None:
    if not titles.is_username(name):
        raise UnusableName
    if nodes.has_namesake(db, name):
        raise NameTaken


def sign_up(
    service: Service,
    db: Db,
    fields: wire.SignupRequest,
    address: str,
    cookie: str,
    origin: str,
    now: datetime,
) -> None:
    """The mailed link begins with `origin`."""
    _screen(service, db, fields.email, address, cookie)
    threads.require(Pool.PASSWORDS)  # A later restart would count this signup twice.
    if not service.within_limit(db, f"everything2:signup:{address}", PER_ADDRESS, now):
        raise TooManySignups
    with db.commit_and_release():
        password_hash = service.passwords.hash(fields.password)
    check_name(db, fields.username)  # Somebody may have taken it meanwhile.
    user = credentials.register(db, fields.username, password_hash, now)
    db.update(user, activated=False)
    credentials.change_email(db, user, fields.email)
    _mail_link(service, db, nodes.get(db, user.node_id), fields.email, origin, now)


def link_expiry(signed_up_at: datetime) -> datetime:
    return signed_up_at + timedelta(days=LINK_DAYS)


def awaiting(service: Service, db: Db, link: Link, now: datetime) -> NodeHead:
    """The account that a genuine link is for."""
    node = nodes.named(db, link.user, "user")
    if node is None or not same(link.token, _token(service, node, link.expiry)):
        raise InvalidLink
    if int(link.expiry) < now.timestamp():
        raise ExpiredLink
    return node


def activate(
    service: Service, db: Db, node: NodeHead, password: str, address: str, now: datetime
) -> bool:
    user = sessions.verify(service, db, node.title, password, address, now)
    if user:
        db.update(user, activated=True)
    return user is not None


def _screen(service: Service, db: Db, email: str, address: str, cookie: str) -> None:
    if not mail.is_plain_address(email):
        raise InvalidEmail
    denied = (service.settings.signup_deny or "").replace(",", " ").split()
    if any(_is_within(address, entry) for entry in denied):
        raise AddressDenied
    if _LOCKED_WITH_EMAIL.first(db, email_key=fold(email)):
        raise EmailOfLockedAccount
    barred = tuple(map(_dotted, denied))
    if any(_dotted(domain).endswith(barred) for domain in mail.domains_of(email)):
        raise DomainDenied
    if sessions.is_locked_out(service, db, cookie):
        raise LockedSession


def _dotted(domain: str) -> str:
    """Normalised and with a leading dot, so that it is a suffix of its subdomains only."""
    name = fold(domain).strip("*@.")
    with suppress(UnicodeError):
        name = name.encode("idna").decode()
    return f".{name}"


def _is_within(address: str, network: str) -> bool:
    with suppress(ValueError):
        return ip_address(address) in ip_network(network, strict=False)
    return False


def _token(service: Service, node: NodeHead, expiry: str) -> str:
    claim = [node.id, node.created_at.timestamp(), expiry]
    return digest(service.signer.sign("everything2 activation", claim))


def _mail_link(
    service: Service, db: Db, node: NodeHead, email: str, origin: str, now: datetime
) -> None:
    expiry = str(int(link_expiry(now).timestamp()))
    token = _token(service, node, expiry)
    query = urlencode({"user": node.title, "token": token, "action": "activate", "expiry": expiry})
    link = f"{origin}{PAGE}?{query}"
    text = _LETTER.format(name=node.title, link=link, days=LINK_DAYS)
    mail.send(service, db, email, SUBJECT, text, now)
