"""Telling a member what others did: the list of notifications, `unread`, and webhooks.

The rules call `notify` with each cause, and take its item back when the cause goes.
"""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Nullable, String, bindparam, delete, func, or_, select, text, tuple_, update
from sqlmodel import col

from models.vutuv.tables import Member, Notification, Post
from triptych.kit.db.expressions import select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, RuleError
from triptych.kit.randomness import ordered_id
from triptych.vutuv.apps import webhooks
from triptych.vutuv.core import visibility
from triptych.vutuv.core.counters import COUNTS_AS_UNREAD
from triptych.vutuv.core.paging import Slice, Window, newest_first, position_in
from triptych.vutuv.core.visibility import VIEWER, Condition
from triptych.vutuv.members.members import ADMITTED

# The kinds that apps hear of: the webhook's event, and the key of its data that names the actor.
_EVENTS = {
    "follower": ("follower.created", "follower"),
    "connection_request": ("connection.requested", "from"),
    "connection_accepted": ("connection.accepted", "by"),
    "endorsement": ("endorsement.created", "endorser"),
    "like": ("post.liked", "by"),
    "reply": ("post.replied", "by"),
    "message": ("message.created", "from"),
    "followed_back": ("connection.created", "with"),
}


class Item(NamedTuple):
    notification: Notification
    actor_slug: str | None
    actor_first_name: str | None
    actor_last_name: str | None


_IS_VIEWERS = col(Notification.member_id) == VIEWER
_HAS_NO_ACTOR = col(Notification.actor_id).is_(None)
_SHOWN = or_(_HAS_NO_ACTOR, visibility.readable(Notification.actor_id, Notification.audience_id))
# What `Member.unread_count` holds.
_COUNTED = COUNTS_AS_UNREAD, or_(_HAS_NO_ACTOR, visibility.listed(Notification.actor_id))
_PAGE = Query(
    newest_first(
        select(
            Notification,
            Nullable(col(Member.slug)),
            Nullable(col(Member.first_name)),
            Nullable(col(Member.last_name)),
        )
        .outerjoin(Member, col(Member.id) == Notification.actor_id)
        .where(_IS_VIEWERS, _SHOWN),
        Notification,
    ),
    Item,
)
_UNREAD_RESTRICTED = Query(
    select(func.count())
    .select_from(Notification)
    # SQLite uses the partial index only for its own words, and `col` would write `unread = 1`.
    .where(_IS_VIEWERS, text("unread"), col(Notification.audience_id).is_not(None), _SHOWN)
)
_IS_READABLE = Query(
    select(
        visibility.readable(bindparam("actor", type_=String), bindparam("audience", type_=String))
    )
)
_OF_CAUSE = Query(select_by(Notification, "cause_id"))
_MARK_READ = Write(
    update(Notification)
    .where(
        _IS_VIEWERS,
        col(Notification.unread),
        tuple_(col(Notification.at), col(Notification.id)) <= position_in(Notification, "marker"),
    )
    .values(unread=False)
)


class ActorMismatch(RuleError):
    """A notice names an actor exactly if it is about a tie."""


class Withdrawal:
    """Deletes the notifications that meet a condition, and takes them out of the unread counts."""

    def __init__(self, condition: Condition) -> None:
        unread = (
            select(col(Notification.member_id), func.count().label("rows"))
            .where(condition, *_COUNTED)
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
    audience_id: str | None = None,
    webhook: bool = True,
) -> None:
    """Tells a member of what `actor` did for this audience, as far as they may see it.

    An item is stored in any case and judged when it is read. A webhook cannot be taken back, so it
    is judged now. A message, whose cause is its conversation, has a webhook and no item. So has
    being followed back, since the follow has an item already.
    """
    if actor and actor.id == member.id:
        return
    if kind == "message":
        data = {"conversation_id": cause_id}
    elif kind == "followed_back":
        data = {}
    else:
        data = {key: value for key, value in (("post_id", post_id), ("tag", tag)) if value}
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
            audience_id=audience_id,
        )
        if audience_id is None and (actor is None or actor.active):
            db.increment(Member, member.id, unread_count=1)
    if webhook and actor and kind in _EVENTS and _may_learn(db, member, actor, audience_id):
        event, actor_key = _EVENTS[kind]
        webhooks.emit(db, event, member, {actor_key: actor.slug} | data, now)


def _may_learn(db: Db, member: Member, actor: Member, audience_id: str | None) -> bool:
    """Whether an app could see the actor's deed with the member's token."""
    if member.state not in ADMITTED:
        return False
    if audience_id is None:
        return actor.active
    return bool(_IS_READABLE.one(db, viewer=member.id, actor=actor.id, audience=audience_id))


def change_audience(db: Db, reply: Post, author: Member) -> None:
    """Gives a reply's item the audience that the reply has."""
    if item := _OF_CAUSE.first(db, cause_id=reply.id):
        db.update(item, audience_id=reply.audience_id)
        step = (reply.audience_id is None) - (item.audience_id is None)
        db.increment(Member, item.member_id, unread_count=step * (item.unread and author.active))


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
    items = _PAGE.all(db, viewer=member.id, **window.params)
    return window.cut(items, lambda item: (item.notification.at, item.notification.id))


def unread(db: Db, member: Member) -> int:
    return member.unread_count + _UNREAD_RESTRICTED.one(db, viewer=member.id)


def mark_read(db: Db, member: Member) -> None:
    """Up to the newest item shown. A later one that is hidden will be unread when it appears."""
    for newest, *_ in page(db, member, Window(1)).items:
        _MARK_READ.run(db, viewer=member.id, marker_at=newest.at, marker_id=newest.id)
    db.update(member, unread_count=0)
