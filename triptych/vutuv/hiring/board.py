"""Searching the job board.

Each filter is a condition on a posting. Most also have a cover: terms of the index, one of which
every posting that passes has. The board walks the rarest cover, newest first, and stops at a page.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import lru_cache
from itertools import count
from typing import Any

from sqlalchemy import BigInteger, and_, bindparam, func, or_, select, true
from sqlalchemy.orm import aliased
from sqlmodel import col

from models.vutuv.tables import JobPosting, JobTerm, Member
from triptych.kit.content.text import trim
from triptych.kit.db.expressions import LIMIT, containing, each_of, like, one_of
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.vutuv.core import visibility
from triptych.vutuv.core.calendar import today
from triptych.vutuv.core.paging import Slice, Window, newest_first
from triptych.vutuv.hiring import board_index, postings, search_text
from triptych.vutuv.hiring.board_index import facet
from triptych.vutuv.hiring.posting_fields import MAX_TAGS, country_code
from triptych.vutuv.hiring.postings import Listed
from triptych.vutuv.hiring.search_text import Phrase
from triptych.vutuv.social import tags

HOME_COUNTRY = "DE"
# Each term of a cover can cost a page's work, so a larger one must be much rarer than the board.
_SMALL_COVER = 32
_LARGE_COVER_PENALTY = 8
Cover = set[str]


@dataclass(frozen=True)
class Filters:
    q: str | None
    tag: str | None
    my_tags: bool
    workplace_type: str | None
    employment_type: str | None
    country: str | None
    near: str | None
    salary_min: int | None


def page(db: Db, viewer: Member, filters: Filters, window: Window, now: datetime) -> Slice[Listed]:
    alternatives = search_text.alternatives(filters.q or "")
    facets = list(_facets(db, viewer, filters))
    salary = [{board_index.paying(filters.salary_min)}] if filters.salary_min else []
    cover = _rarest_cover(db, facets + salary, alternatives, now)
    shape = tuple(tuple(phrase.is_excluded for phrase in phrases) for phrases in alternatives)
    patterns = (containing(phrase.in_a_row) for phrases in alternatives for phrase in phrases)
    are_long = tuple(db.is_sqlite and len(terms) > _SMALL_COVER for terms in facets)
    found = _page(db.is_sqlite, are_long, shape).all(
        db,
        cover=cover,
        viewer=viewer.id,
        today=today(now),
        # What is older has expired. The two days allow for the time zone and the time of day.
        since=now - timedelta(postings.DAYS_ON_BOARD + 2),
        yearly_euros=filters.salary_min or 0,
        **{f"facet_{number}": terms for number, terms in enumerate(facets)},
        **{f"phrase_{number}": pattern for number, pattern in enumerate(patterns)},
        **window.params,
    )
    return window.cut(found, lambda listed: (listed.posting.published_at or now, listed.posting.id))


def _facets(db: Db, viewer: Member, filters: Filters) -> Iterator[Cover]:
    """The filters that a posting passes exactly if it has one of these terms."""
    if slugs := set(filter(None, map(trim, (filters.tag or "").split(",")[:MAX_TAGS]))):
        yield {facet("tag", slug) for slug in slugs}
    if filters.my_tags:
        yield {facet("tag", tag.slug) for _, tag in tags.claims(db, viewer)}
    if filters.workplace_type:
        yield {facet("workplace", filters.workplace_type)}
    if filters.employment_type:
        yield {facet("employment", filters.employment_type)}
    if country := country_code(filters.country or ""):
        yield {facet("country", country), facet("remote", country)}
    if near := trim(filters.near or ""):
        yield {board_index.place(near), facet("remote", country or HOME_COUNTRY)}


def _rarest_cover(
    db: Db, covers: Sequence[Cover], alternatives: Sequence[Sequence[Phrase]], now: datetime
) -> Cover:
    choices = [list(_word_covers(db, phrases)) for phrases in alternatives]
    candidates = [*covers, *(cover for choice in choices for cover in choice)]
    has_choice = len(candidates) > 1 or any(len(cover) > _SMALL_COVER for cover in candidates)
    everything = {board_index.EVERY_POSTING}
    paces = board_index.paces(db, everything.union(*candidates), now) if has_choice else {}

    def cost(cover: Cover) -> float:
        pace = sum(paces.get(term, 0) for term in cover)
        return pace if len(cover) <= _SMALL_COVER else pace * _LARGE_COVER_PENALTY

    if choices and all(choices):
        covers = [set[str]().union(*(min(choice, key=cost) for choice in choices)), *covers]
    return min([*covers, everything], key=cost)


def _word_covers(db: Db, phrases: Sequence[Phrase]) -> Iterator[Cover]:
    """One for each word that this alternative needs."""
    for phrase in (phrase for phrase in phrases if not phrase.is_excluded):
        whole = phrase.words[:-1] if phrase.is_open else phrase.words
        yield from ({board_index.word(word)} for word in whole)
        if phrase.is_open:
            words = board_index.completions(db, phrase.words[-1], _SMALL_COVER + 1)
            if len(words) <= _SMALL_COVER:
                yield set(words)


def _has_facet(parameter: str, is_long: bool) -> visibility.Condition:
    entry = aliased(JobTerm)
    term, is_its = col(entry.term), col(entry.id) == JobPosting.id
    # For EXISTS, PostgreSQL may first collect every posting that has such a term.
    found = select(func.count()).select_from(entry).where(is_its).correlate_except(entry)
    if is_long:  # Joining "" makes SQLite seek the posting's terms in the list, not the reverse.
        found = found.where(term.between(*board_index.FACETS), one_of(term.concat(""), parameter))
    else:
        found = found.where(one_of(term, parameter))
    return found.scalar_subquery() > 0


def _conditions(
    facets: Sequence[bool], shape: Sequence[Sequence[bool]]
) -> Iterator[visibility.Condition]:
    yield visibility.POSTING_ON_BOARD
    yield col(JobPosting.yearly_euros) >= bindparam("yearly_euros", type_=BigInteger)
    yield from (_has_facet(f"facet_{number}", is_long) for number, is_long in enumerate(facets))
    numbers = count()

    def fits(is_excluded: bool) -> visibility.Condition:
        has_phrase = like(col(JobPosting.words), f"phrase_{next(numbers)}")
        return ~has_phrase if is_excluded else has_phrase

    if shape:
        yield or_(*(and_(*map(fits, phrases)) for phrases in shape))


@lru_cache(256)
def _page(
    is_sqlite: bool, facets: tuple[bool, ...], shape: tuple[tuple[bool, ...], ...]
) -> Query[Listed]:
    """`facets` tells which are long lists, and `shape` which phrases are excluded."""
    cover = each_of("cover", is_sqlite)
    # A subquery judges each posting: with a join, the database would not stop at a full page.
    verdict = select(and_(*_conditions(facets, shape))).where(col(JobPosting.id) == JobTerm.id)
    passing = select(col(JobTerm.id)).where(
        col(JobTerm.term) == cover.c.value,
        col(JobTerm.at) >= bindparam("since"),
        verdict.correlate_except(JobPosting).scalar_subquery(),
    )
    newest: Any = newest_first(passing, JobTerm).correlate(cover)
    if is_sqlite:  # It has no LATERAL, but runs this subquery once for each term all the same.
        posting = aliased(JobPosting)
        ids = select(col(posting.id)).join_from(cover, posting, col(posting.id).in_(newest))
    else:
        newest = newest.lateral()
        ids = select(newest.c.id).join_from(cover, newest, true())
    return Query(postings.SUMMARIES.where(col(JobPosting.id).in_(ids)).limit(LIMIT), Listed)
