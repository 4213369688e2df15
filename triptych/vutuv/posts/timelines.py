"""A member's archive, and the feed that merges the archives of those they follow."""

from calendar import isleap, monthrange
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Select, String, bindparam, func, or_, select, true, union_all
from sqlalchemy.orm import aliased
from sqlmodel import col

from models.vutuv.tables import Audience, Follow, Member, PeriodCount, Post, TimelineItem
from triptych.kit.db.expressions import LIMIT, OFFSET, matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing
from triptych.vutuv.core import period_counts, text, visibility
from triptych.vutuv.core.paging import PAGE_SIZE, Slice, Window, newest_first
from triptych.vutuv.core.visibility import VIEWER

# Timeline items by their `id`, `at`, `member_id` and `post_id`.
_Items = Select[str, datetime, str, str]


class Period(NamedTuple):
    """A year, month or day, named like `2026-03`."""

    name: str
    start: datetime
    end: datetime

    @classmethod
    def of(cls, *parts: str) -> "Period":
        """From a year, then a month, then a day, as far as they are given."""
        try:
            year, month, day, *_ = *map(int, parts), 1, 1
            start = datetime(year, month, day, tzinfo=UTC)
            days = {1: 365 + isleap(year), 2: monthrange(year, month)[1], 3: 1}[len(parts)]
            end = start + timedelta(days)
        except (ValueError, OverflowError):
            raise Missing from None
        return cls("-".join(start.date().isoformat().split("-")[: len(parts)]), start, end)


class FeedItem(NamedTuple):
    """A post, or its repost by the owner of a timeline."""

    id: str
    at: datetime
    post_id: str
    published_at: datetime
    body: str
    tags: list[str]
    author_name: str
    author_slug: str
    owner_name: str
    owner_slug: str

    @property
    def is_repost(self) -> bool:
        return self.id != self.post_id


class ArchiveItem(NamedTuple):
    """`beginning` is as much of the body as an excerpt needs."""

    is_repost: bool
    post_id: str
    published_at: datetime
    beginning: str
    author_name: str
    author_slug: str


def _items(readable: visibility.Condition) -> _Items:
    """A subquery judges each post: with a join, the database would not stop at a full page."""
    item = TimelineItem
    verdict = select(readable).where(col(Post.id) == item.post_id).correlate_except(Post)
    columns = col(item.id), col(item.at), col(item.member_id), col(item.post_id)
    return select(*columns).where(verdict.scalar_subquery())


def _earliest_time(is_followed: visibility.Condition) -> ColumnElement[datetime]:
    """A time that no item of the page precedes, so that older ones need not be judged.

    The index alone gives two pages' worth of items. If a full page of those is readable, its last
    one has that time. Otherwise there is no such bound.
    """
    everything = select(col(TimelineItem.id), col(TimelineItem.at)).where(is_followed)
    sample = newest_first(everything, TimelineItem, LIMIT * 2).correlate(None).subquery()
    readable = _items(visibility.POST_IN_FEED).where(col(TimelineItem.id).in_(select(sample.c.id)))
    times = readable.with_only_columns(col(TimelineItem.at)).order_by(col(TimelineItem.at).desc())
    last = times.limit(1).offset(LIMIT - 1).correlate(None).scalar_subquery()
    return func.coalesce(last, datetime.min.replace(tzinfo=UTC))


def _feed_items(is_sqlite: bool) -> _Items:
    """Reads at most a page from each followed member's index, however long their archive is."""
    followed = select(col(Follow.followee_id)).where(
        col(Follow.follower_id) == VIEWER, visibility.listed(Follow.followee_id)
    )
    sources = union_all(followed, select(VIEWER)).subquery()
    readable = _items(visibility.POST_IN_FEED)
    if is_sqlite:
        # SQLite stops reading a member's items once they are too old for the page.
        member_ids = select(sources).cte()
        is_theirs = col(TimelineItem.member_id).in_(select(member_ids))
        recent = readable.where(is_theirs, col(TimelineItem.at) >= _earliest_time(is_theirs))
        return newest_first(recent, TimelineItem)

    def newest(source: Any, limit: Any) -> _Items:
        theirs = readable.where(col(TimelineItem.member_id) == source.c.followee_id)
        return newest_first(theirs.correlate(source), TimelineItem, limit)

    # A page can only draw on the members who have the newest items.
    head = newest(sources, 1).lateral()
    busiest = newest_first(select(sources).join(head, true()), head.c).subquery()
    item = newest(busiest, LIMIT).lateral()
    items = select(item.c.id, item.c.at, item.c.member_id, item.c.post_id)
    return newest_first(items.join_from(busiest, item, true()), item.c)


@cache
def _feed(is_sqlite: bool) -> Query[FeedItem]:
    """Posts and members are joined only to the items that were chosen."""
    item, author, owner = _feed_items(is_sqlite).subquery(), aliased(Member), aliased(Member)
    post = col(Post.id), col(Post.created_at), col(Post.body), col(Post.tags)
    people = col(author.name), col(author.slug), col(owner.name), col(owner.slug)
    return Query(
        select(item.c.id, item.c.at, *post, *people)
        .join_from(item, Post, item.c.post_id == Post.id)
        .join(author, col(author.id) == Post.author_id)
        .join(owner, item.c.member_id == owner.id)
        .order_by(item.c.at.desc(), item.c.id.desc()),
        FeedItem,
    )


@cache
def _archive(within_period: bool) -> Query[ArchiveItem]:
    at = col(TimelineItem.at)
    items = _items(visibility.POST).where(*matches(TimelineItem, "member_id"))
    if within_period:
        items = items.where(at >= bindparam("start"), at < bindparam("end"))
    page = items.order_by(at.desc(), col(TimelineItem.id).desc()).limit(LIMIT).offset(OFFSET)
    item = page.subquery()
    beginning = func.substr(Post.body, 1, text.EXCERPT_LENGTH, type_=String)
    post = col(Post.id), col(Post.created_at), beginning
    return Query(
        select(item.c.id != item.c.post_id, *post, col(Member.name), col(Member.slug))
        .join_from(item, Post, item.c.post_id == Post.id)
        .join(Member, col(Member.id) == Post.author_id)
        .order_by(item.c.at.desc(), item.c.id.desc()),
        ArchiveItem,
    )


def _sum_of_periods(which: visibility.Condition) -> Query[int]:
    """Only a member's own posts have an audience, since a repost is always of a public one."""
    audience_id = col(PeriodCount.audience_id)
    return Query(
        select(func.coalesce(func.sum(col(PeriodCount.items_count)), 0)).where(
            *matches(PeriodCount, "member_id"),
            which,
            or_(
                col(PeriodCount.hidden_author_id) == "", col(PeriodCount.hidden_author_id) == VIEWER
            ),
            or_(audience_id == "", visibility.readable(PeriodCount.member_id, audience_id)),
        )
    )


_TOTAL_OF_PERIOD = _sum_of_periods(col(PeriodCount.period) == bindparam("period"))
_TOTAL_OF_YEARS = _sum_of_periods(func.length(PeriodCount.period) == period_counts.YEAR_LENGTH)
_RESTRICTED_TOTAL = Query(
    select(func.coalesce(func.sum(col(Audience.posts_count)), 0)).where(
        *matches(Audience, "author_id"), visibility.readable(Audience.author_id, Audience.id)
    )
)


def feed(db: Db, viewer: Member, window: Window) -> Slice[FeedItem]:
    items = _feed(db.is_sqlite).all(db, viewer=viewer.id, **window.params)
    return window.cut(items, lambda item: (item.at, item.id))


def archive(
    db: Db,
    viewer: Member | None,
    member: Member,
    offset: int = 0,
    limit: int = PAGE_SIZE,
    period: Period | None = None,
) -> Sequence[ArchiveItem]:
    bounds = {"start": period.start, "end": period.end} if period else {}
    viewer_id = visibility.id_of(viewer)
    return _archive(period is not None).all(
        db, viewer=viewer_id, member_id=member.id, offset=offset, limit=limit, **bounds
    )


def total(db: Db, viewer: Member | None, member: Member, period: Period | None = None) -> int:
    if period:
        viewer_id = visibility.id_of(viewer)
        return _TOTAL_OF_PERIOD.one(db, viewer=viewer_id, member_id=member.id, period=period.name)
    if viewer is None:
        return member.public_items_count
    if not viewer.active:
        # `public_items_count` leaves out the posts of hidden members, who do see their own.
        return _TOTAL_OF_YEARS.one(db, viewer=viewer.id, member_id=member.id)
    restricted = _RESTRICTED_TOTAL.one(db, viewer=viewer.id, author_id=member.id)
    return member.public_items_count + restricted
