"""Replacing a forgotten password: it is chosen first, and then confirmed behind a mailed link."""

from datetime import datetime, timedelta
from typing import Literal, NamedTuple
from urllib.parse import urlencode

from sqlalchemy import bindparam, delete
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import NodeHead, PasswordReset, User
from triptych.everything2.core import builtin, nodes
from triptych.everything2.people import credentials, signup
from triptych.kit import randomness, threads
from triptych.kit.auth import logins
from triptych.kit.auth.rate_limits import RateLimit
from triptych.kit.auth.secrets import digest
from triptych.kit.background import mail
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError
from triptych.kit.service import Service
from triptych.kit.threads import Pool

PAGE = "/everything2/reset"
PAGES = {"reset": PAGE, "activate": signup.PAGE}
SHORTEST = 6
GOOD_FOR = timedelta(minutes=20)
PER_ACCOUNT, PER_ADDRESS = RateLimit(5, bucket=300), RateLimit(20, bucket=300)
_LETTER = """\
Hello,

Open this link and enter the new password that you chose:

{link}

It is for the account {name}, and works until {until:%Y-%m-%d %H:%M} UTC.
If you did not ask for it, ignore this mail, and nothing changes.
"""
_SUBJECTS = {"reset": "Reset your Everything2 password", "activate": signup.SUBJECT}
_OLDEST_WITH_EMAIL = Query(select_by(User, "email_key").order_by(col(User.node_id)).limit(1))
_SWEEP = Write(delete(PasswordReset).where(col(PasswordReset.expires_at) < bindparam("now")))


class PasswordsDiffer(RuleError):
    pass


class PasswordTooShort(RuleError):
    shortest: int


class UnknownAccount(Missing):
    pass


class TooManyResets(RuleError):
    pass


class DeadLink(NotAllowed):
    """It was altered, or has expired, or the account has changed since."""


class Link(NamedTuple):
    user: str
    token: str
    action: str
    expiry: str


def request(
    service: Service,
    db: Db,
    fields: wire.PasswordResetRequest,
    address: str,
    origin: str,
    now: datetime,
) -> None:
    """The mailed link begins with `origin`."""
    if fields.password != fields.password_confirm:
        raise PasswordsDiffer
    if len(fields.password) < SHORTEST:
        raise PasswordTooShort(SHORTEST)
    threads.require(Pool.PASSWORDS)  # A later restart would count this request twice.
    _count(service, db, f"address:{address}", PER_ADDRESS, now)
    user_id = _account(db, fields.who.strip()).node_id
    _count(service, db, f"user:{user_id}", PER_ACCOUNT, now)
    with db.commit_and_release():
        password_hash = service.passwords.hash(fields.password)
    user = db.get(User, user_id)
    if user and not builtin.includes(user_id) and mail.is_plain_address(user.email):
        _mail_link(service, db, user, password_hash, origin, now)


def _count(service: Service, db: Db, key: str, rate: RateLimit, now: datetime) -> None:
    if not service.within_limit(db, f"everything2:reset:{key}", rate, now):
        raise TooManyResets


def _account(db: Db, who: str) -> User:
    if node := nodes.named(db, who, "user"):
        return nodes.details(db, User, node)
    if who and (user := _OLDEST_WITH_EMAIL.first(db, email_key=fold(who))):
        return user
    raise UnknownAccount


def _mail_link(
    service: Service, db: Db, user: User, password_hash: str, origin: str, now: datetime
) -> None:
    node, token = nodes.get(db, user.node_id), randomness.token_hex(24)
    action: Literal["reset", "activate"] = "reset" if user.activated else "activate"
    until = now + GOOD_FOR if user.activated else signup.link_expiry(node.created_at)
    reset = db.insert(
        PasswordReset,
        token_digest=digest(token),
        user_id=node.id,
        action=action,
        password_hash=password_hash,
        stamp=_stamp(user),
        expires_at=until.replace(microsecond=0),
    )
    link = f"{origin}{PAGES[action]}?{urlencode(_link(reset, node, token)._asdict())}"
    text = _LETTER.format(name=node.title, link=link, until=until)
    mail.send(service, db, user.email, _SUBJECTS[action], text, now)


def _link(reset: PasswordReset, node: NodeHead, token: str) -> Link:
    return Link(node.title, token, reset.action, str(int(reset.expires_at.timestamp())))


def _stamp(user: User) -> str:
    """Each new password comes with a new session key."""
    return digest(f"{user.session_key} {user.activated} {user.email_key}")


def has_issued(db: Db, token: str) -> bool:
    return db.get(PasswordReset, digest(token)) is not None


def awaiting(db: Db, link: Link, now: datetime) -> tuple[PasswordReset, User]:
    reset = db.get(PasswordReset, digest(link.token))
    if reset is None or reset.expires_at < now:
        raise DeadLink
    user = db.get_one(User, reset.user_id)
    if link != _link(reset, nodes.get(db, user.node_id), link.token) or reset.stamp != _stamp(user):
        raise DeadLink
    return reset, user


def confirm(
    service: Service, db: Db, link: Link, password: str, address: str, now: datetime
) -> User | None:
    """The user with their new password, unless this is not the one that was asked for."""
    reset, _ = awaiting(db, link, now)

    def guess() -> bool:
        with db.commit_and_release():
            return service.passwords.verify(password, reset.password_hash)

    target = f"everything2 reset {reset.user_id}"
    if not logins.throttled(service.limiter, db, now, target, address, guess):
        return None
    reset, user = awaiting(db, link, now)  # It may have been used meanwhile.
    db.delete(reset)
    return credentials.change_password(db, db.update(user, activated=True), reset.password_hash)


def sweep(db: Db, now: datetime) -> None:
    _SWEEP.run(db, now=now)
