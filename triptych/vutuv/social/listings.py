"""The lists of people that only the public pages have."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from sqlmodel import col, select

from models.vutuv.tables import Endorsement, Member, Tag, UserTag
from triptych.kit.db.transaction import Db
from triptych.vutuv.core import paging, visibility

MOST_FOLLOWED = 100
MOST_ENDORSED = 10
ENDORSERS_PER_PAGE = 25
_NAMES = {"name": col(Member.name), "username": col(Member.slug)}


def most_followed(db: Db) -> Sequence[Member]:
    query = select(Member).where(Member.followers_count > 0, visibility.listed(Member.id))
    ranked = query.order_by(col(Member.followers_count).desc(), col(Member.id).desc())
    return db.session.exec(ranked.limit(MOST_FOLLOWED)).all()


def most_endorsed(db: Db, tag: Tag) -> Sequence[Member]:
    query = select(Member).join(UserTag).where(UserTag.tag_id == tag.id)
    ranked = query.order_by(col(UserTag.endorsements_count).desc(), col(UserTag.id).desc())
    return db.session.exec(
        ranked.where(visibility.listed(UserTag.member_id)).limit(MOST_ENDORSED)
    ).all()


def endorsers(
    db: Db, claim: UserTag, sort: str, direction: str, page: int
) -> Sequence[tuple[Member, datetime]]:
    """Unless `direction` says otherwise, names ascend and dates descend."""
    keys: list[Any] = [_NAMES.get(sort, col(Endorsement.created_at)), col(Endorsement.id)]
    descending = {"asc": False, "desc": True}.get(direction, sort not in _NAMES)
    query = (
        select(Member, Endorsement.created_at)
        .join(Endorsement, col(Endorsement.endorser_id) == Member.id)
        .where(Endorsement.user_tag_id == claim.id, visibility.listed(Endorsement.endorser_id))
        .order_by(*(key.desc() if descending else key for key in keys))
    )
    offset = paging.offset(page, claim.endorsements_count, ENDORSERS_PER_PAGE)
    return db.session.exec(query.offset(offset).limit(ENDORSERS_PER_PAGE)).all()
