"""New accounts, which a mailed link and the password activate."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from ipaddress import ip_address, ip_network
from urllib.parse import urlencode

from sqlmodel import col, select

from models.everything2.generated import wire
from models.everything2.tables import Node, User
from triptych.everything2 import accounts
from triptych.everything2.core import nodes
from triptych.everything2.errors import Declined
from triptych.everything2.people import sessions
from triptych.kit import threads
from triptych.kit.auth.rate_limits import RateLimit
from triptych.kit.auth.secrets import digest, same
from triptych.kit.background import mail
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.kit.settings import Settings
from triptych.kit.threads import Pool
from triptych.refusals import Forbidden, RateLimited

LINK_DAYS = 10
PAGE = "/everything2/activate"
PER_ADDRESS = RateLimit(20, bucket=300)
_LETTER = """\
Hello {name},

Open this link and enter your password to activate your account:

{link}

It works for {days} days. If you did not sign up, ignore this mail.
"""


@dataclass(frozen=True)
class Link:
    user: str
    token: str
    expiry: str


def require_open(settings: Settings) -> None:
    if not (settings.open_signup or settings.sandbox):
        raise Forbidden("Signup is closed on this server", reason="signup_closed")


def check_name(db: Db, name: str) -> None:
    if not accounts.is_well_formed(name):
        raise Declined("Nobody may have this name", reason="invalid_username")
    if accounts.is_taken(db, name):
        raise Declined("This name is taken", reason="username_taken")


def sign_up(
    service: Service, db: Db, fields: wire.SignupRequest, address: str, cookie: str, now: datetime
) -> None:
    _screen(service, db, fields.email, address, cookie)
    threads.require(Pool.PASSWORDS)  # Now, or the account would be counted once more.
    if service.settings.rate_limits:
        balance = service.limiter.spend(db, f"everything2:signup:{address}", PER_ADDRESS, now)
        if not balance.allowed:
            raise RateLimited
    with db.commit_and_release():
        password_hash = service.passwords.hash(fields.password)
    check_name(db, fields.username)  # Somebody may have taken it meanwhile.
    user = accounts.add(db, fields.username, password_hash, now)
    user.activated = False
    accounts.change_email(user, fields.email)
    _mail_link(service, db, nodes.get(db, user.node_id), fields.email, now)


def awaiting(service: Service, db: Db, link: Link, now: datetime) -> Node:
    """The account that a genuine link is for."""
    node = nodes.named(db, link.user, "user")
    if node is None or not same(link.token, _token(service, node, link.expiry)):
        raise Forbidden("This activation link is not valid. Check that you copied all of it")
    if int(link.expiry) < now.timestamp():
        raise Forbidden("This activation link has expired. Ask the operator to activate you")
    return node


def activate(
    service: Service, db: Db, node: Node, password: str, address: str, now: datetime
) -> bool:
    user = sessions.verify(service, db, node.title, password, address, now)
    if user:
        user.activated = True
    return user is not None


def _screen(service: Service, db: Db, email: str, address: str, cookie: str) -> None:
    if not mail.is_plain_address(email):
        raise Declined("This is no plain mail address", reason="invalid_email")
    denied = (service.settings.signup_deny or "").replace(",", " ").split()
    if any(_is_within(address, entry) for entry in denied):
        raise Declined("Your address may not sign up", reason="ip_blacklisted")
    locked = select(User.node_id).where(User.email_key == fold(email), col(User.locked))
    if db.session.exec(locked).first():
        raise Declined("A locked account has this address", reason="email_locked")
    barred = tuple(map(_dotted, denied))
    if any(_dotted(domain).endswith(barred) for domain in mail.domains_of(email)):
        raise Declined("Addresses of this domain may not sign up", reason="email_spam")
    if sessions.is_locked_out(service, db, cookie):
        raise Declined("You are logged in to a locked account", reason="infected")


def _dotted(domain: str) -> str:
    """In one spelling and with a leading dot, so that it ends its subdomains and no other name."""
    name = fold(domain).strip("*@.")
    with suppress(UnicodeError):
        name = name.encode("idna").decode()
    return f".{name}"


def _is_within(address: str, network: str) -> bool:
    with suppress(ValueError):
        return ip_address(address) in ip_network(network, strict=False)
    return False


def _token(service: Service, node: Node, expiry: str) -> str:
    claim = [node.id, node.created_at.timestamp(), expiry]
    return digest(service.signer.sign("everything2 activation", claim))


def _mail_link(service: Service, db: Db, node: Node, email: str, now: datetime) -> None:
    expiry = str(int((now + timedelta(days=LINK_DAYS)).timestamp()))
    token = _token(service, node, expiry)
    query = urlencode({"user": node.title, "token": token, "action": "activate", "expiry": expiry})
    link = f"{service.settings.public_url}{PAGE}?{query}"
    text = _LETTER.format(name=node.title, link=link, days=LINK_DAYS)
    mail.send(service, db, email, "Activate your Everything2 account", text, now)
