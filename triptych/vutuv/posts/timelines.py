"""A member's archive, and the feed that merges the archives of those they follow."""

from calendar import isleap, monthrange
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy import Select, bindparam, func, select, true, union_all
from sqlalchemy.orm import aliased
from sqlmodel import col

from models.vutuv.tables import Audience, Follow, Member, Post, TimelineItem
from triptych.kit.db.transaction import Db
from triptych.refusals import NotFound
from triptych.vutuv.core import text, visibility
from triptych.vutuv.core.paging import LIMIT, OFFSET, PAGE_SIZE, Slice, Window, newest_first
from triptych.vutuv.core.visibility import VIEWER, seen_by

Query = Select[*tuple[Any, ...]]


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
            raise NotFound from None
        return cls("-".join(start.date().isoformat().split("-")[: len(parts)]), start, end)


class Item(NamedTuple):
    """A post, or its repost by the archive's owner."""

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


def _items(readable: visibility.Condition) -> Query:
    """A subquery judges each post: with a join, the database would not stop at a full page."""
    columns = (col(getattr(TimelineItem, name)) for name in ("id", "at", "member_id", "post_id"))
    verdict = select(readable).where(col(Post.id) == TimelineItem.post_id).correlate_except(Post)
    return select(*columns).where(verdict.scalar_subquery())


def _in_full(chosen: Query, body: Any) -> Query:
    """Reads the rest of each `Item`, only for the few that were chosen."""
    item, author, owner = chosen.subquery(), aliased(Member), aliased(Member)
    post = col(Post.id), col(Post.created_at), body, col(Post.tags)
    people = col(author.name), col(author.slug), col(owner.name), col(owner.slug)
    return (
        select(item.c.id, item.c.at, *post, *people)
        .join_from(item, Post, item.c.post_id == Post.id)
        .join(author, col(author.id) == Post.author_id)
        .join(owner, item.c.member_id == owner.id)
        .order_by(item.c.at.desc(), item.c.id.desc())
    )


def _feed(sqlite: bool) -> Query:
    """Reads at most a page from each followed member's index, however long their archive is."""
    followed: Query = select(col(Follow.followee_id).label("id")).where(
        col(Follow.follower_id) == VIEWER, visibility.listed(Follow.followee_id)
    )
    sources = union_all(followed, select(VIEWER)).subquery()
    readable = _items(visibility.POST_IN_FEED)
    if sqlite:
        # SQLite leaves a member's items by itself once they are too old for the page.
        theirs = readable.where(col(TimelineItem.member_id).in_(select(sources)))
        return _in_full(newest_first(theirs, TimelineItem), Post.body)

    def newest(source: Any, limit: Any) -> Query:
        theirs = readable.where(col(TimelineItem.member_id) == source.c.id).correlate(source)
        return newest_first(theirs, TimelineItem, limit)

    # A page can only draw on the members who have the newest items.
    head = newest(sources, 1).lateral()
    busiest = newest_first(select(sources).join(head, true()), head.c).subquery()
    item = newest(busiest, LIMIT).lateral()
    return _in_full(newest_first(select(item).join_from(busiest, item, true()), item.c), Post.body)


def _archive(items: Query) -> Query:
    ordered = items.order_by(col(TimelineItem.at).desc(), col(TimelineItem.id).desc())
    beginning = func.substr(Post.body, 1, text.EXCERPT_LENGTH)
    return _in_full(ordered.limit(LIMIT).offset(OFFSET), beginning)


_FEED = {sqlite: _feed(sqlite) for sqlite in (True, False)}
_ARCHIVED = _items(visibility.POST).where(col(TimelineItem.member_id) == bindparam("member"))
_ARCHIVE = _archive(_ARCHIVED)
_RESTRICTED_TOTAL = select(func.coalesce(func.sum(Audience.posts_count), 0)).where(
    col(Audience.author_id) == bindparam("member"),
    visibility.readable(Audience.author_id, Audience.id),
)


def feed(db: Db, viewer: Member, window: Window) -> Slice[Item]:
    items = _read(db, _FEED[db.database.is_sqlite], seen_by(viewer, **window.params))
    return window.cut(items, lambda item: (item.at, item.id))


def archive(
    db: Db,
    viewer: Member | None,
    member: Member,
    offset: int = 0,
    limit: int = PAGE_SIZE,
    period: Period | None = None,
) -> Sequence[Item]:
    """Their bodies are cut to what an excerpt needs."""
    query = _archive(_within(period)) if period else _ARCHIVE
    return _read(db, query, seen_by(viewer, member=member.id, offset=offset, limit=limit))


def total(db: Db, viewer: Member | None, member: Member, period: Period | None = None) -> int:
    params = seen_by(viewer, member=member.id)
    # The stored count leaves out the posts of hidden members, who do see their own.
    if period or (viewer and not viewer.active):
        counted = select(func.count()).select_from(_within(period).subquery())
        return db.session.scalars(counted, params).one()
    restricted: int = db.session.scalars(_RESTRICTED_TOTAL, params).one()
    return member.public_items_count + restricted


def _within(period: Period | None) -> Query:
    at = col(TimelineItem.at)
    return _ARCHIVED.where(at >= period.start, at < period.end) if period else _ARCHIVED


def _read(db: Db, query: Query, params: dict[str, object]) -> list[Item]:
    return [Item(*row) for row in db.connection().execute(query, params)]
