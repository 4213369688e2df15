"""One-sided ties."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam
from sqlmodel import col, select

from models.vutuv.tables import Follow, Member
from triptych.kit.db.transaction import Db
from triptych.refusals import Forbidden, NotFound
from triptych.vutuv.apps import webhooks
from triptych.vutuv.core import paging, visibility
from triptych.vutuv.members.members import Oneself
from triptych.vutuv.social import notifications

_FOLLOW = select(Follow).filter_by(follower_id=bindparam("one"), followee_id=bindparam("other"))
_BLOCKED = select(visibility.blocked(bindparam("one"), bindparam("other")))
_LISTED = select(Member.id, Member.slug, Member.name, Member.work_info).where(
    col(Member.id).in_(bindparam("ids", expanding=True))
)


class Blocked(Forbidden):
    default = "There is a block between the two accounts."


def is_blocked(db: Db, one_id: str, other_id: str) -> bool:
    return db.session.exec(_BLOCKED, params={"one": one_id, "other": other_id}).one()


def find(db: Db, follower: Member, followee: Member) -> Follow | None:
    return db.session.exec(_FOLLOW, params={"one": follower.id, "other": followee.id}).first()


def follow(db: Db, follower: Member, followee: Member, now: datetime) -> bool:
    """True if the follow is new."""
    if follower.id == followee.id:
        raise Oneself("follow")
    if is_blocked(db, follower.id, followee.id):
        raise Blocked
    if new := add(db, follower, followee, now):
        webhooks.emit(db, "follower.created", followee, {"follower": follower.slug}, now)
    return new


def unfollow(db: Db, follower: Member, followee: Member) -> None:
    if not remove(db, follower, followee):
        raise NotFound


def add(db: Db, follower: Member, followee: Member, now: datetime) -> bool:
    if find(db, follower, followee):
        return False
    tie = Follow(follower_id=follower.id, followee_id=followee.id, created_at=now)
    db.session.add(tie)
    _count(follower, followee, 1)
    notifications.notify(db, followee, "follower", follower, tie.id, now)
    return True


def remove(db: Db, follower: Member, followee: Member) -> bool:
    if tie := find(db, follower, followee):
        db.session.delete(tie)
        _count(follower, followee, -1)
        notifications.withdraw(db, tie.id)
    return tie is not None


def _count(follower: Member, followee: Member, step: int) -> None:
    follower.following_count += step * followee.active
    followee.followers_count += step * follower.active


def followers(db: Db, member: Member, page: int) -> Sequence[Member]:
    offset = paging.offset(page, member.followers_count)
    return _people(db, Follow.follower_id, Follow.followee_id == member.id, offset)


def following(db: Db, member: Member, page: int) -> Sequence[Member]:
    offset = paging.offset(page, member.following_count)
    return _people(db, Follow.followee_id, Follow.follower_id == member.id, offset)


def _people(db: Db, person_id: Any, which: Any, offset: int) -> Sequence[Member]:
    """The page is chosen on the follows' index alone, and only what it shows is read."""
    newest_first = col(Follow.created_at).desc(), col(Follow.id).desc()
    shown = select(person_id).where(which, visibility.listed(person_id)).order_by(*newest_first)
    ids = db.session.exec(shown.offset(offset).limit(paging.PAGE_SIZE)).all()
    people: dict[str, Any] = {it[0]: it for it in db.session.exec(_LISTED, params={"ids": ids})}
    return [people[id] for id in ids]
