"""What each stored count means.

The rules keep them up by adding and subtracting. Hidden members do not count, so when a member's
state changes, the counts around them are made afresh from these definitions.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any

from sqlalchemy import and_, bindparam, false, func, or_, select, true, update
from sqlalchemy.orm import aliased
from sqlmodel import col

from models.vutuv.tables import (
    Audience,
    Connection,
    Endorsement,
    Follow,
    Member,
    Notification,
    Post,
    Reaction,
    TimelineItem,
    UserTag,
)
from triptych.kit.db.queries import Write
from triptych.kit.db.transaction import Db
from triptych.vutuv.core import period_counts
from triptych.vutuv.core.visibility import Condition, listed

_Reply = aliased(Post)
_ACCEPTED = Connection.status == "accepted"
# Who may read a restricted reply changes with every follow, so those are counted when asked for.
COUNTS_AS_UNREAD = and_(col(Notification.unread), col(Notification.audience_id).is_(None))
_PUBLIC_ITEM = and_(col(TimelineItem.post_id) == Post.id, col(Post.audience_id).is_(None))
# Rows that add up to a count: whose they are, who must not be hidden, and which ones.
Source = tuple[Any, Any, Any]
_COUNTS: list[tuple[Any, list[Source]]] = [
    (Member.followers_count, [(Follow.followee_id, Follow.follower_id, true())]),
    (Member.following_count, [(Follow.follower_id, Follow.followee_id, true())]),
    (
        Member.connections_count,
        [
            (Connection.requester_id, Connection.recipient_id, _ACCEPTED),
            (Connection.recipient_id, Connection.requester_id, _ACCEPTED),
        ],
    ),
    (Member.public_items_count, [(TimelineItem.member_id, Post.author_id, _PUBLIC_ITEM)]),
    (
        Member.unread_count,
        [
            (Notification.member_id, Notification.actor_id, COUNTS_AS_UNREAD),
            (Notification.member_id, None, COUNTS_AS_UNREAD & col(Notification.actor_id).is_(None)),
        ],
    ),
    (UserTag.endorsements_count, [(Endorsement.user_tag_id, Endorsement.endorser_id, true())]),
    (Audience.posts_count, [(Post.audience_id, None, true())]),
    (Post.replies_count, [(_Reply.parent_id, _Reply.author_id, col(_Reply.audience_id).is_(None))]),
    (Post.likes_count, [(Reaction.post_id, None, Reaction.kind == "like")]),
    (Post.bookmarks_count, [(Reaction.post_id, None, Reaction.kind == "bookmark")]),
    (Post.reposts_count, [(Reaction.post_id, None, Reaction.kind == "repost")]),
    (Post.listed_likes_count, [(Reaction.post_id, Reaction.member_id, Reaction.kind == "like")]),
    (
        Post.listed_bookmarks_count,
        [(Reaction.post_id, Reaction.member_id, Reaction.kind == "bookmark")],
    ),
    (
        Post.listed_reposts_count,
        [(Reaction.post_id, Reaction.member_id, Reaction.kind == "repost")],
    ),
]


def recount(db: Db, around: Member | None = None) -> None:
    """Makes afresh the counts that a member is part of, or else all of them."""
    for write in _recounting(everybody=around is None):
        write.run(db, around=around.id if around else None)
    period_counts.recount(db, around)


@cache
def _recounting(*, everybody: bool) -> list[Write]:
    return [write for count, sources in _COUNTS for write in _recount(count, sources, everybody)]


def _recount(count: Any, sources: list[Source], everybody: bool) -> Iterator[Write]:
    """Sets the count to zero, and then adds each of its sources."""

    def affected(id: Any) -> Condition:
        return true() if everybody else _involves_member(id, sources)

    table = count.class_
    yield Write(update(table).where(count != 0, affected(table.id)).values({count: 0}))
    for owner, member, which in sources:
        counted = true() if member is None else listed(member)
        rows = select(owner.label("id"), func.count().label("rows")).group_by(owner)
        sums = rows.where(which, counted, affected(owner)).subquery()
        yield Write(update(table).where(table.id == sums.c.id).values({count: count + sums.c.rows}))


def _involves_member(id: Any, sources: list[Source]) -> Condition:
    """The count of the row with this id depends on the member in the parameter `around`."""
    owners = [
        select(owner).where(member == bindparam("around"), which).correlate(None)
        for owner, member, which in sources
        if member is not None
    ]
    return or_(false(), *map(id.in_, owners))
