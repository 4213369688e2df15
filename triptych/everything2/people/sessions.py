"""Logging in. No session is stored: the cookie is the user's random key, signed."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam, select
from sqlmodel import col, update

from models.everything2.tables import Node, Presence, User
from triptych.everything2.core import nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import levels, memberships, presence
from triptych.kit.auth import logins
from triptych.kit.content.text import fold
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.refusals import Forbidden

_PURPOSE = "everything2 session"
_LONGER_THAN_ANY_NAME = 2000
_HOLDER: Prepared[Any] = Prepared(
    select(
        col(Node.id),
        col(Node.title),
        col(User.locked),
        col(User.experience),
        (col(User.writeup_count) + col(User.writeup_credit)).label("writeups"),
        col(User.level_override),
        col(Presence.online_until),
    )
    .join_from(User, Node, col(Node.id) == User.node_id)
    .join(Presence, col(Presence.user_id) == User.node_id)
    .where(col(User.session_key) == bindparam("key"))
)


@dataclass(frozen=True)
class News:
    experience: int = 0
    gp: int = 0


def cookie_for(service: Service, user: User) -> str:
    return service.signer.sign(_PURPOSE, user.session_key)


def recognise(service: Service, db: Db, cookie: str, now: datetime, *, idle: bool) -> Actor | None:
    """Also marks the user as online, unless their client is `idle`."""
    holder = _holder(service, db, cookie)
    if holder is None or holder.locked:
        return None
    level = levels.reached(holder.experience, holder.writeups, holder.level_override)
    actor = Actor(holder.id, holder.title, level, *memberships.groups_of(db, holder.id))
    if not idle:
        presence.mark(db, actor.id, now, holder.online_until)
    return actor


def is_locked_out(service: Service, db: Db, cookie: str) -> bool:
    holder = _holder(service, db, cookie)
    return bool(holder and holder.locked)


def _holder(service: Service, db: Db, cookie: str) -> Any:
    key = service.signer.unsign(_PURPOSE, cookie) if cookie else None
    return _HOLDER.first(db, key=key) if key else None


def verify(
    service: Service, db: Db, name: str, password: str, address: str, now: datetime
) -> User | None:
    """The user, if this is their password. Too many wrong ones raise RateLimited."""
    name = name[:_LONGER_THAN_ANY_NAME]
    node = nodes.named(db, name, "user")
    user = nodes.details(db, User, node) if node else None
    user_id, stored = (user.node_id, user.password_hash) if user else (0, None)

    def guess() -> bool:
        with db.commit_and_release():
            return service.passwords.verify(password, stored)

    if not logins.throttled(
        service.limiter, db, now, f"everything2 login {fold(name)}", address, guess
    ):
        return None
    # The password may have changed while the old one was being checked.
    user = db.session.get(User, user_id, populate_existing=True)
    return user if user and user.password_hash == stored else None


def log_in(service: Service, db: Db, name: str, password: str, address: str, now: datetime) -> str:
    """The cookie."""
    user = verify(service, db, name, password, address, now)
    if user is None or user.locked or not user.activated:
        raise Forbidden
    return cookie_for(service, user)


def take_news(db: Db, user_id: int) -> News:
    """What the user has gained since they last asked. The first time only sets the baseline."""
    user = db.session.get_one(User, user_id)
    if (user.seen_experience, user.seen_gp) == (user.experience, user.gp):
        return News()
    news = News()
    if user.seen_experience is not None and user.seen_gp is not None:
        news = News(user.experience - user.seen_experience, max(user.gp - user.seen_gp, 0))
    unseen = update(User).filter_by(
        node_id=user_id, seen_experience=user.seen_experience, seen_gp=user.seen_gp
    )
    seen = unseen.values(seen_experience=user.experience, seen_gp=user.gp)
    return news if db.commit_separately(lambda aside: aside.session.exec(seen).rowcount) else News()
