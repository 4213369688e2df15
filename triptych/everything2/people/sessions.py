"""Logging in. No session is stored: the cookie is the user's random key, signed."""

from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import NamedTuple

from sqlalchemy import Nullable, bindparam, select, true, update
from sqlmodel import col

from models.everything2.tables import Membership, Node, Presence, User
from triptych.everything2.core import nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import levels, memberships, presence
from triptych.kit.auth import logins
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed
from triptych.kit.service import Service

_PURPOSE = "everything2 session"
_LONGER_THAN_ANY_NAME = 2000


class _Holder(NamedTuple):
    """The user who has a session key. There is a row for each group that they are in."""

    id: int
    title: str
    locked: bool
    experience: int
    writeups: int
    level_override: int | None
    online_until: datetime | None
    group_id: int | None
    is_direct: bool | None


_HAS_KEY = col(User.session_key) == bindparam("key")
_GROUPS = memberships.groups_above(
    col(Membership.member_id) == select(col(User.node_id)).where(_HAS_KEY).scalar_subquery()
)
_HOLDER = Query(
    select(
        col(Node.id),
        col(Node.title),
        col(User.locked),
        col(User.experience),
        col(User.writeup_count) + col(User.writeup_credit),
        col(User.level_override),
        col(Presence.online_until),
        Nullable(_GROUPS.c.group_id),
        Nullable(_GROUPS.c.direct),
    )
    .join_from(User, Node, col(Node.id) == User.node_id)
    .join(Presence, col(Presence.user_id) == User.node_id)
    .outerjoin(_GROUPS, true())
    .where(_HAS_KEY),
    _Holder,
)
_MARK_SEEN = Write(
    update(User)
    .where(
        *matches(User, "node_id"),
        col(User.seen_experience).is_not_distinct_from(bindparam("old_experience")),
        col(User.seen_gp).is_not_distinct_from(bindparam("old_gp")),
    )
    .values(seen_experience=bindparam("new_experience"), seen_gp=bindparam("new_gp"))
)


class LoginRefused(NotAllowed):
    """The password is wrong, or the account is locked or not yet activated."""


@dataclass(frozen=True)
class News:
    experience: int = 0
    gp: int = 0


def cookie_for(service: Service, user: User) -> str:
    return service.signer.sign(_PURPOSE, user.session_key)


def authenticate(
    service: Service, db: Db, cookie: str, now: datetime, *, idle: bool
) -> Actor | None:
    """Also marks the user as online, unless their client is `idle`."""
    rows = _holder_rows(service, db, cookie)
    if not rows or (holder := rows[0]).locked:
        return None
    if not idle:
        presence.mark(db, holder.id, now, holder.online_until)
    return Actor(
        holder.id,
        holder.title,
        levels.reached(holder.experience, holder.writeups, holder.level_override),
        direct_groups={row.group_id for row in rows if row.group_id and row.is_direct},
        groups={row.group_id for row in rows if row.group_id},
    )


def is_locked_out(service: Service, db: Db, cookie: str) -> bool:
    return any(row.locked for row in _holder_rows(service, db, cookie))


def _holder_rows(service: Service, db: Db, cookie: str) -> list[_Holder]:
    key = service.signer.unsign(_PURPOSE, cookie) if cookie else None
    return _HOLDER.all(db, key=key) if key else []


def verify(
    service: Service, db: Db, name: str, password: str, address: str, now: datetime
) -> User | None:
    """The user, if this is their password. Too many wrong ones raise TooManyGuesses."""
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
    user = db.get(User, user_id)
    return user if user and user.password_hash == stored else None


def log_in(service: Service, db: Db, name: str, password: str, address: str, now: datetime) -> str:
    """The cookie."""
    user = verify(service, db, name, password, address, now)
    if user is None or user.locked or not user.activated:
        raise LoginRefused
    return cookie_for(service, user)


def take_news(db: Db, user: User) -> News:
    """What the user has gained since they last asked. The first time only sets the baseline."""
    if (user.seen_experience, user.seen_gp) == (user.experience, user.gp):
        return News()
    news = News()
    if user.seen_experience is not None and user.seen_gp is not None:
        news = News(user.experience - user.seen_experience, max(user.gp - user.seen_gp, 0))
    # Of two requests at once, only the one that moves the baseline reports the gain.
    mark_seen = partial(
        _MARK_SEEN.run,
        node_id=user.node_id,
        old_experience=user.seen_experience,
        old_gp=user.seen_gp,
        new_experience=user.experience,
        new_gp=user.gp,
    )
    return news if db.commit_separately(mark_seen) else News()
