"""What others did that concerns a member. The rules add an item with its cause and take it back."""

from datetime import datetime
from typing import Any

from sqlalchemy import bindparam
from sqlmodel import col, delete, func, or_, select, update

from models.vutuv.tables import Member, Notification
from models.vutuv.tables.base import new_id
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.vutuv.core import visibility
from triptych.vutuv.core.paging import Slice, Window, newest_first

_SHOWN = or_(col(Notification.actor_id).is_(None), visibility.listed(Notification.actor_id))
_PAGE = newest_first(
    select(Notification, Member)
    .outerjoin(Member, col(Member.id) == Notification.actor_id)
    .where(Notification.member_id == bindparam("member"), _SHOWN),
    Notification,
)


def notify(
    db: Db,
    member: Member,
    kind: str,
    actor: Member | None,
    cause_id: str,
    now: datetime,
    **extras: Any,
) -> None:
    item = Notification(member_id=member.id, kind=kind, cause_id=cause_id, at=now, **extras)
    item.actor_id = actor.id if actor else None
    db.session.add(item)
    member.unread_count += actor is None or actor.active


def add_notice(db: Db, member: Member, status: str, actor: Member | None, now: datetime) -> None:
    """A word from the moderators. One about a reported member's tie names them as `actor`."""
    about_a_tie = status in ("severed", "restored")
    if about_a_tie != (actor is not None):
        raise Invalid.field("actor", "goes with severed and restored, and with no other status")
    kind = "report_protection" if about_a_tie else "moderation"
    notify(db, member, kind, actor, new_id(), now, status=status)


def withdraw(db: Db, cause_id: str) -> None:
    withdraw_all(db, Notification.cause_id == cause_id)


def withdraw_all(db: Db, *which: Any) -> None:
    unread = select(Notification.member_id, func.count()).group_by(Notification.member_id)
    for member_id, count in db.session.exec(
        unread.where(*which, col(Notification.unread), _SHOWN)
    ).all():
        db.session.get_one(Member, member_id).unread_count -= count
    db.session.exec(delete(Notification).where(*which))


def page(db: Db, member: Member, window: Window) -> Slice[tuple[Notification, Member | None]]:
    """Each item with its actor."""
    rows = db.session.exec(_PAGE, params={"member": member.id, **window.params}).all()
    return window.cut(rows, lambda row: (row[0].at, row[0].id))


def mark_read(db: Db, member: Member) -> None:
    unread = update(Notification).filter_by(member_id=member.id, unread=True)
    db.session.exec(unread.values(unread=False))
    member.unread_count = 0
