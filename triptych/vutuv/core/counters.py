"""What each stored count means.

The rules keep them up by adding and subtracting. Hidden members do not count, so when a member's
state changes, the counts around them are made afresh from these definitions.
"""

from typing import Any

from sqlalchemy import and_, false, or_, true
from sqlalchemy.orm import aliased
from sqlmodel import col, func, select, update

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
from triptych.kit.db.transaction import Db
from triptych.vutuv.core.visibility import Condition, listed

_Reply = aliased(Post)
_ACCEPTED = Connection.status == "accepted"
_UNREAD = col(Notification.unread)
_PUBLIC_ITEM = and_(col(TimelineItem.post_id) == Post.id, col(Post.audience_id).is_(None))
# Rows that add up to a count: whose they are, who must not be hidden, and which ones.
Part = tuple[Any, Any, Any]
_COUNTS: list[tuple[Any, list[Part]]] = [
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
            (Notification.member_id, Notification.actor_id, _UNREAD),
            (Notification.member_id, None, _UNREAD & col(Notification.actor_id).is_(None)),
        ],
    ),
    (UserTag.endorsements_count, [(Endorsement.user_tag_id, Endorsement.endorser_id, true())]),
    (Audience.posts_count, [(Post.audience_id, None, true())]),
    (Post.replies_count, [(_Reply.parent_id, _Reply.author_id, col(_Reply.audience_id).is_(None))]),
    (Post.likes_count, [(Reaction.post_id, None, Reaction.kind == "like")]),
    (Post.bookmarks_count, [(Reaction.post_id, None, Reaction.kind == "bookmark")]),
    (Post.reposts_count, [(Reaction.post_id, None, Reaction.kind == "repost")]),
]


def recount(db: Db, around: Member | None = None) -> None:
    """Makes afresh the counts that a member is part of, or else all of them."""
    db.session.flush()
    run = db.connection().execute
    for count, parts in _COUNTS:
        table = count.class_
        run(update(table).where(count != 0, _touched(table.id, parts, around)).values({count: 0}))
        for owner, member, which in parts:
            counted = true() if member is None else listed(member)
            rows = select(owner.label("id"), func.count().label("rows")).group_by(owner)
            sums = rows.where(which, counted, _touched(owner, parts, around)).subquery()
            run(update(table).where(table.id == sums.c.id).values({count: count + sums.c.rows}))
    db.session.expire_all()


def _touched(id: Any, parts: list[Part], around: Member | None) -> Condition:
    if around is None:
        return true()
    owners = [
        select(owner).where(member == around.id, which).correlate(None)
        for owner, member, which in parts
        if member is not None
    ]
    return or_(false(), *(id.in_(it) for it in owners))
