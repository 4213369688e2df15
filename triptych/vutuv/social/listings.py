"""The lists of people that only the public pages have."""

from collections.abc import Sequence
from datetime import datetime
from functools import cache

from sqlalchemy import select
from sqlmodel import col

from models.vutuv.tables import Endorsement, Member, Tag, UserTag
from triptych.kit.db.expressions import OFFSET, matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.vutuv.core import paging, visibility
from triptych.vutuv.members.members import PERSON, Person

MOST_FOLLOWED = 100
MOST_ENDORSED = 10
ENDORSERS_PER_PAGE = 25
_NAMES = {"name": col(Member.name), "username": col(Member.slug)}
_MOST_FOLLOWED = Query(
    select(PERSON)
    .where(col(Member.followers_count) > 0, visibility.listed(Member.id))
    .order_by(col(Member.followers_count).desc(), col(Member.id).desc())
    .limit(MOST_FOLLOWED)
)
_MOST_ENDORSED = Query(
    select(PERSON)
    .join_from(Member, UserTag, col(UserTag.member_id) == Member.id)
    .where(*matches(UserTag, "tag_id"), visibility.listed(UserTag.member_id))
    .order_by(col(UserTag.endorsements_count).desc(), col(UserTag.id).desc())
    .limit(MOST_ENDORSED)
)


@cache
def _endorsers(by_name: str | None, descending: bool) -> Query[tuple[Person, datetime]]:
    keys = _NAMES[by_name] if by_name else col(Endorsement.created_at), col(Endorsement.id)
    return Query(
        select(PERSON, col(Endorsement.created_at))
        .join_from(Member, Endorsement, col(Endorsement.endorser_id) == Member.id)
        .where(*matches(Endorsement, "user_tag_id"), visibility.listed(Endorsement.endorser_id))
        .order_by(*(key.desc() if descending else key for key in keys))
        .limit(ENDORSERS_PER_PAGE)
        .offset(OFFSET)
    )


def most_followed(db: Db) -> Sequence[Person]:
    return _MOST_FOLLOWED.all(db)


def most_endorsed(db: Db, tag: Tag) -> Sequence[Person]:
    return _MOST_ENDORSED.all(db, tag_id=tag.id)


def endorsers(
    db: Db, claim: UserTag, sort: str, direction: str, page: int
) -> Sequence[tuple[Person, datetime]]:
    """Unless `direction` says otherwise, names ascend and dates descend."""
    by_name = sort if sort in _NAMES else None
    descending = {"asc": False, "desc": True}.get(direction, by_name is None)
    offset = paging.offset(page, claim.endorsements_count, ENDORSERS_PER_PAGE)
    return _endorsers(by_name, descending).all(db, user_tag_id=claim.id, offset=offset)
