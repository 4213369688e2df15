"""One-sided ties."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Mapped
from sqlmodel import col

from models.vutuv.tables import Follow, Member
from triptych.kit.db.expressions import LIMIT, OFFSET, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, NotAllowed
from triptych.vutuv.core import paging, visibility
from triptych.vutuv.core.visibility import ONE, OTHER
from triptych.vutuv.members.members import PERSON, Oneself, Person
from triptych.vutuv.social import notifications


class Directions(NamedTuple):
    following: bool
    followed_by: bool


def _page_of_people(person_id: Mapped[str], member_id: Mapped[str]) -> Query[Person]:
    """The page is chosen on the follows' index alone, and only its members are read."""
    page = (
        select(person_id, col(Follow.created_at), col(Follow.id))
        .where(member_id == bindparam("member"), visibility.listed(person_id))
        .order_by(col(Follow.created_at).desc(), col(Follow.id).desc())
        .limit(LIMIT)
        .offset(OFFSET)
        .subquery()
    )
    people = select(PERSON).join_from(page, Member, col(Member.id) == page.c[0])
    return Query(people.order_by(page.c.created_at.desc(), page.c.id.desc()))


_FOLLOW = Query(select_by(Follow, "follower_id", "followee_id"))
_DIRECTIONS = Query(
    select(visibility.follows(ONE, OTHER), visibility.follows(OTHER, ONE)), Directions
)
_IS_BLOCKED = Query(select(visibility.blocked(ONE, OTHER)))
_FOLLOWERS = _page_of_people(col(Follow.follower_id), col(Follow.followee_id))
_FOLLOWING = _page_of_people(col(Follow.followee_id), col(Follow.follower_id))


class Blocked(NotAllowed):
    """One of the two members has blocked the other."""


class FollowsOneself(Oneself):
    pass


def is_blocked(db: Db, one_id: str, other_id: str) -> bool:
    return one_id != other_id and _IS_BLOCKED.one(db, one=one_id, other=other_id)


def find(db: Db, follower: Member, followee: Member) -> Follow | None:
    return _FOLLOW.first(db, follower_id=follower.id, followee_id=followee.id)


def directions(db: Db, member: Member, other: Member) -> Directions:
    return _DIRECTIONS.one(db, one=member.id, other=other.id)


def follow(db: Db, follower: Member, followee: Member, now: datetime) -> bool:
    """True if the follow is new."""
    if follower.id == followee.id:
        raise Invalid.field("slug", FollowsOneself())
    if is_blocked(db, follower.id, followee.id):
        raise Blocked
    return add(db, follower, followee, now, webhook=True)


def unfollow(db: Db, follower: Member, followee: Member) -> None:
    if not remove(db, follower, followee):
        raise Missing


def add(db: Db, follower: Member, followee: Member, now: datetime, *, webhook: bool) -> bool:
    if find(db, follower, followee):
        return False
    tie = db.insert(Follow, follower_id=follower.id, followee_id=followee.id, created_at=now)
    _count(db, follower, followee, 1)
    notifications.notify(db, followee, "follower", follower, tie.id, now, webhook=webhook)
    if webhook and find(db, followee, follower):
        notifications.notify(db, followee, "followed_back", follower, tie.id, now)
    return True


def remove(db: Db, follower: Member, followee: Member) -> bool:
    if tie := find(db, follower, followee):
        db.delete(tie)
        _count(db, follower, followee, -1)
        notifications.withdraw(db, tie.id)
    return tie is not None


def _count(db: Db, follower: Member, followee: Member, step: int) -> None:
    db.increment(Member, follower.id, following_count=step * followee.active)
    db.increment(Member, followee.id, followers_count=step * follower.active)


def followers(db: Db, member: Member, page: int) -> Sequence[Person]:
    offset = paging.offset(page, member.followers_count)
    return _FOLLOWERS.all(db, member=member.id, offset=offset, limit=paging.PAGE_SIZE)


def following(db: Db, member: Member, page: int) -> Sequence[Person]:
    offset = paging.offset(page, member.following_count)
    return _FOLLOWING.all(db, member=member.id, offset=offset, limit=paging.PAGE_SIZE)
