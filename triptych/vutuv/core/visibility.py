"""Who sees what, as query conditions. Every read filters by these and by nothing else.

The reader is the parameter `viewer`, so that statements can be built once. Pass it as
`viewer=id_of(member)`.
"""

from typing import Any

from sqlalchemy import ColumnElement, Date, String, and_, bindparam, case, exists, or_, select
from sqlalchemy.orm import aliased
from sqlmodel import SQLModel, col

from models.vutuv.tables import (
    Block,
    Connection,
    Denial,
    Email,
    Follow,
    JobPosting,
    Member,
    Post,
    Reaction,
)

Condition = ColumnElement[bool]
ANONYMOUS = ""
VIEWER = bindparam("viewer", type_=String)
# For statements about two members.
ONE, OTHER = bindparam("one", type_=String), bindparam("other", type_=String)


def id_of(viewer: Member | None) -> str:
    return viewer.id if viewer else ANONYMOUS


def _exists(table: type[SQLModel], *conditions: Any) -> Condition:
    return exists().where(*conditions).correlate_except(table)


def between(left: Any, right: Any, one: Any, other: Any) -> Condition:
    """The two columns hold the two members, in either order."""
    return or_(and_(left == one, right == other), and_(left == other, right == one))


def follows(follower_id: Any, followee_id: Any) -> Condition:
    return _exists(Follow, Follow.follower_id == follower_id, Follow.followee_id == followee_id)


def connected(one: Any, other: Any) -> Condition:
    pair = between(Connection.requester_id, Connection.recipient_id, one, other)
    return _exists(Connection, pair, Connection.status == "accepted")


def blocked(one: Any, other: Any) -> Condition:
    return _exists(Block, between(Block.blocker_id, Block.blocked_id, one, other))


def listed(member_id: Any) -> Condition:
    """The member is not hidden."""
    member = aliased(Member)
    # The comparison stays inside a subquery, or PostgreSQL would sort a whole list for one page.
    active = select(col(member.state) == "active").where(col(member.id) == member_id)
    return active.correlate_except(member).scalar_subquery()


def shown(member_id: Any) -> Condition:
    """Hidden members still see themselves."""
    return or_(member_id == VIEWER, listed(member_id))


def readable(author_id: Any, audience_id: Any) -> Condition:
    """The viewer may read what this author wrote for this audience, which is null if public."""
    shut_out = case(
        {
            "everyone": True,
            "logged_out": False,
            "non_connections": ~connected(VIEWER, author_id),
            "non_followers": ~follows(VIEWER, author_id),
            "non_followees": ~follows(author_id, VIEWER),
        },
        value=col(Denial.target),
        else_=col(Denial.target) == VIEWER,
    )
    denied = _exists(Denial, Denial.audience_id == audience_id, shut_out)
    admitted = or_(audience_id.is_(None), and_(VIEWER != ANONYMOUS, ~denied))
    return or_(author_id == VIEWER, and_(listed(author_id), admitted))


POST = readable(Post.author_id, Post.audience_id)
# A block leaves reading open, but a third member's repost does not carry a post across it.
POST_IN_FEED = and_(POST, ~blocked(VIEWER, Post.author_id))
# Counts are the same for every viewer, so a block takes a name out of this list but no like away.
LIKER = and_(listed(Reaction.member_id), ~blocked(VIEWER, Reaction.member_id))
EMAIL = or_(col(Email.public), col(Email.member_id) == VIEWER, follows(Email.member_id, VIEWER))

# Job postings also take the parameter `today`, or for a page `oldest`: that many days before it.
DAYS_THAT_A_PAGE_STAYS = 30
_IS_POSTER = col(JobPosting.member_id) == VIEWER
_POSTER_IN_SIGHT = and_(shown(JobPosting.member_id), ~blocked(VIEWER, JobPosting.member_id))
OPEN_POSTING = and_(
    col(JobPosting.last_day) >= bindparam("today", type_=Date), col(JobPosting.closed_at).is_(None)
)
POSTING_ON_BOARD = and_(OPEN_POSTING, _POSTER_IN_SIGHT)
POSTING = or_(_IS_POSTER, POSTING_ON_BOARD)
POSTING_PAGE = or_(
    _IS_POSTER,
    and_(
        col(JobPosting.last_day) >= bindparam("oldest", type_=Date),
        or_(col(JobPosting.visibility) == "everyone", VIEWER != ANONYMOUS),
        _POSTER_IN_SIGHT,
    ),
)
