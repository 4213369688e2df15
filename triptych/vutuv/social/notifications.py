"""What others did that concerns a member. The rules add an item with its cause and take it back."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Nullable, bindparam, delete, func, or_, select, update
from sqlmodel import col

from models.vutuv.tables import Member, Notification
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, RuleError
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core import visibility
from triptych.vutuv.core.paging import Slice, Window, newest_first
from triptych.vutuv.core.visibility import Condition


class Item(NamedTuple):
    notification: Notification
    actor_slug: str | None
    actor_first_name: str | None
    actor_last_name: str | None


_SHOWN = or_(col(Notification.actor_id).is_(None), visibility.listed(Notification.actor_id))
_PAGE = Query(
    newest_first(
        select(
            Notification,
            Nullable(col(Member.slug)),
            Nullable(col(Member.first_name)),
            Nullable(col(Member.last_name)),
        )
        .outerjoin(Member, col(Member.id) == Notification.actor_id)
        .where(*matches(Notification, "member_id"), _SHOWN),
        Notification,
    ),
    Item,
)
_MARK_READ = Write(
    update(Notification)
    .where(col(Notification.member_id) == bindparam("member"), col(Notification.unread))
    .values(unread=False)
)


class ActorMismatch(RuleError):
    """A notice names an actor exactly if it is about a tie."""


class Withdrawal:
    """Deletes the notifications that meet a condition, and takes them out of the unread counts."""

    def __init__(self, condition: Condition) -> None:
        unread = (
            select(col(Notification.member_id), func.count().label("rows"))
            .where(condition, col(Notification.unread), _SHOWN)
            .group_by(col(Notification.member_id))
            .subquery()
        )
        self._uncount = Write(
            update(Member)
            .where(col(Member.id) == unread.c.member_id)
            .values(unread_count=col(Member.unread_count) - unread.c.rows)
        )
        self._delete = Write(delete(Notification).where(condition))

    def run(self, db: Db, **values: object) -> None:
        self._uncount.run(db, **values)
        self._delete.run(db, **values)


_WITHDRAW_BY_CAUSE = Withdrawal(col(Notification.cause_id) == bindparam("cause"))


def notify(
    db: Db,
    member: Member,
    kind: str,
    actor: Member | None,
    cause_id: str,
    now: datetime,
    *,
    post_id: str | None = None,
    tag: str | None = None,
    status: str | None = None,
) -> None:
    db.insert(
        Notification,
        member_id=member.id,
        actor_id=actor.id if actor else None,
        kind=kind,
        cause_id=cause_id,
        at=now,
        post_id=post_id,
        tag=tag,
        status=status,
    )
    db.increment(Member, member.id, unread_count=actor is None or actor.active)


def add_notice(db: Db, member: Member, status: str, actor: Member | None, now: datetime) -> None:
    """A word from the moderators. One about a reported member's tie names them as `actor`."""
    about_a_tie = status in ("severed", "restored")
    if about_a_tie != (actor is not None):
        raise Invalid.field("actor", ActorMismatch())
    kind = "report_protection" if about_a_tie else "moderation"
    notify(db, member, kind, actor, ordered_id(), now, status=status)


def withdraw(db: Db, cause_id: str) -> None:
    _WITHDRAW_BY_CAUSE.run(db, cause=cause_id)


def page(db: Db, member: Member, window: Window) -> Slice[Item]:
    items = _PAGE.all(db, member_id=member.id, **window.params)
    return window.cut(items, lambda item: (item.notification.at, item.notification.id))


def mark_read(db: Db, member: Member) -> None:
    _MARK_READ.run(db, member=member.id)
    db.update(member, unread_count=0)
