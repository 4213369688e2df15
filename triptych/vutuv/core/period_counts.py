"""Keeps the number of items in each year, month and day of each member's archive.

The counts are worked out from the stored rows. So add an item after it is written, subtract it
before it is deleted, and do both around a change of its post's audience.
"""

from functools import cache
from typing import Literal

from sqlalchemy import (
    Integer,
    bindparam,
    case,
    delete,
    func,
    literal_column,
    select,
    true,
    union_all,
)
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col

from models.vutuv.tables import Member, PeriodCount, Post, TimelineItem
from triptych.kit.db.queries import Write
from triptych.kit.db.transaction import Db

Scope = Literal["item", "post", "author", "all"]
# A period's name is the beginning of an ISO date.
YEAR_LENGTH, MONTH_LENGTH, DAY_LENGTH = 4, 7, 10

_ARCHIVES_WITH_AUTHOR = (
    select(col(TimelineItem.member_id))
    .join(Post, col(Post.id) == TimelineItem.post_id)
    .where(col(Post.author_id) == bindparam("chosen"))
    .correlate(None)
)
_CLEAR_ALL = Write(delete(PeriodCount))
_CLEAR_ARCHIVES_WITH_AUTHOR = Write(
    delete(PeriodCount).where(col(PeriodCount.member_id).in_(_ARCHIVES_WITH_AUTHOR))
)


def count_item(db: Db, item_id: str, step: int) -> None:
    _adding("item", db.is_sqlite).run(db, chosen=item_id, step=step)


def count_post(db: Db, post_id: str, step: int) -> None:
    """The post in its author's archive, and each of its reposts in another."""
    _adding("post", db.is_sqlite).run(db, chosen=post_id, step=step)


def recount(db: Db, author: Member | None = None) -> None:
    """Counts afresh the archives that hold a post of this author, or else all of them."""
    if author:
        _CLEAR_ARCHIVES_WITH_AUTHOR.run(db, chosen=author.id)
        _adding("author", db.is_sqlite).run(db, chosen=author.id, step=1)
    else:
        _CLEAR_ALL.run(db)
        _adding("all", db.is_sqlite).run(db, step=1)


@cache
def _adding(scope: Scope, is_sqlite: bool) -> Write:
    """Adds `step` to three periods for each item in the scope."""
    in_scope = {
        "item": col(TimelineItem.id) == bindparam("chosen"),
        "post": col(TimelineItem.post_id) == bindparam("chosen"),
        "author": col(TimelineItem.member_id).in_(_ARCHIVES_WITH_AUTHOR),
        "all": true(),
    }
    at = col(TimelineItem.at)
    iso_time = at if is_sqlite else func.to_char(func.timezone("UTC", at), "YYYY-MM-DD")
    lengths = union_all(
        *(
            select(literal_column(str(length), Integer).label("length"))
            for length in (YEAR_LENGTH, MONTH_LENGTH, DAY_LENGTH)
        )
    ).subquery()
    keys = (
        select(
            col(TimelineItem.member_id),
            func.substr(iso_time, 1, lengths.c.length).label("period"),
            func.coalesce(Post.audience_id, "").label("audience_id"),
            case((col(Member.state) == "active", ""), else_=Member.id).label("hidden_author_id"),
        )
        .join_from(TimelineItem, Post, col(Post.id) == TimelineItem.post_id)
        .join(Member, col(Member.id) == Post.author_id)
        .join(lengths, true())
        .where(in_scope[scope])
        .subquery()
    )
    sums = select(*keys.c, func.count() * bindparam("step", type_=Integer)).group_by(*keys.c)
    new = insert(PeriodCount).from_select([*keys.c.keys(), "items_count"], sums)
    added = {"items_count": col(PeriodCount.items_count) + new.excluded.items_count}
    return Write(new.on_conflict_do_update(index_elements=keys.c.keys(), set_=added))
