"""Likes, bookmarks and reposts. Switching one on or off twice changes nothing."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Exists, delete, exists, select
from sqlmodel import col

from models.vutuv.tables import Member, Post, Reaction, TimelineItem
from models.vutuv.tables.posts import ReactionKind
from triptych.kit.db.expressions import Part, matches, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing
from triptych.vutuv.core import period_counts, visibility
from triptych.vutuv.posts.posts import Authored, Restricted
from triptych.vutuv.social import follows, notifications


class Counts(NamedTuple):
    id: str
    author_id: str
    audience_id: str | None
    likes_count: int
    bookmarks_count: int
    reposts_count: int
    replies_count: int


class Engagement(NamedTuple):
    """A post's counts, and one member's own reactions to it."""

    post: Counts
    liked: bool
    bookmarked: bool
    reposted: bool


def _reacted(kind: ReactionKind) -> Exists:
    return exists().where(
        col(Reaction.post_id) == Post.id,
        col(Reaction.member_id) == visibility.VIEWER,
        col(Reaction.kind) == kind,
    )


_ENGAGEMENT = Query(
    select(Part(Counts, Post), _reacted("like"), _reacted("bookmark"), _reacted("repost")).where(
        *matches(Post, "id"), visibility.POST
    ),
    Engagement,
)
_REACTION = Query(select_by(Reaction, "post_id", "member_id", "kind"))
_DELETE_TIMELINE_ITEM = Write(delete(TimelineItem).where(*matches(TimelineItem, "id")))


def get(db: Db, viewer: Member, post_id: str) -> Engagement:
    if found := _ENGAGEMENT.first(db, id=post_id, viewer=viewer.id):
        return found
    raise Missing


def switch_on(db: Db, member: Member, target: Authored, kind: ReactionKind, now: datetime) -> None:
    post, author = target
    if kind == "repost" and post.audience_id:
        raise Restricted
    if kind != "bookmark" and follows.is_blocked(db, member.id, author.id):
        raise follows.Blocked
    if _REACTION.first(db, post_id=post.id, member_id=member.id, kind=kind):
        return
    reaction = db.insert(Reaction, post_id=post.id, member_id=member.id, kind=kind)
    if kind == "repost":
        db.insert(TimelineItem, id=reaction.id, member_id=member.id, post_id=post.id, at=now)
    elif kind == "like":
        notifications.notify(db, author, "like", member, reaction.id, now, post_id=post.id)
    _count(db, reaction, member, author, 1)


def switch_off(db: Db, member: Member, target: Authored, kind: ReactionKind) -> None:
    reaction = _REACTION.first(db, post_id=target.post.id, member_id=member.id, kind=kind)
    if reaction is None:
        return
    _count(db, reaction, member, target.author, -1)
    if kind == "repost":
        _DELETE_TIMELINE_ITEM.run(db, id=reaction.id)
    elif kind == "like":
        notifications.withdraw(db, reaction.id)
    db.delete(reaction)


def _count(db: Db, reaction: Reaction, member: Member, author: Member, step: int) -> None:
    """A repost's timeline item must be stored."""
    listed = step * member.active
    if reaction.kind == "like":
        db.increment(Post, reaction.post_id, likes_count=step, listed_likes_count=listed)
    elif reaction.kind == "bookmark":
        db.increment(Post, reaction.post_id, bookmarks_count=step, listed_bookmarks_count=listed)
    else:
        db.increment(Post, reaction.post_id, reposts_count=step, listed_reposts_count=listed)
        db.increment(Member, reaction.member_id, public_items_count=step * author.active)
        period_counts.count_item(db, reaction.id, step)
