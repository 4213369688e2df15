"""The board's index. A posting stands under each of its words and of its properties.

One term's postings lie in the board's order, so a page is read without sorting them all.
"""

from collections.abc import Collection, Iterator
from datetime import datetime
from functools import cache
from typing import Any

from sqlalchemy import String, bindparam, delete, func, insert, select
from sqlalchemy.orm import aliased
from sqlmodel import col
from sqlmodel.sql.sqltypes import UTCDateTime

from models.vutuv.tables import JobPosting, JobTerm
from triptych.kit.auth.secrets import digest
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import LIMIT, each_of, matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.vutuv.core import markup
from triptych.vutuv.hiring import search_text

EVERY_POSTING = ":"
FACETS = ":", ";"  # The terms of properties sort between these, and no word does.
_LONGEST_WORD = 64  # PostgreSQL bounds a key's size.
_PERIODS_IN_A_YEAR = {"year": 1, "month": 12, "week": 52, "day": 220, "hour": 1720}
_SALARY_STEP, _SALARY_STEPS = 10_000, 30
_PACE_SAMPLE = 25
_REMOVE = Write(delete(JobTerm).where(*matches(JobTerm, "id")))


def word(spelling: str) -> str:
    return spelling[:_LONGEST_WORD]


def facet(name: str, value: str) -> str:
    """The term of a property. No word begins with a colon."""
    return f":{name}:{value if len(value) <= _LONGEST_WORD else digest(value)}"


def place(city_or_zip_code: str) -> str:
    return facet("place", " ".join(fold(city_or_zip_code).split()))


def paying(yearly_euros: int) -> str:
    """Every posting that pays this much has the term, and so do some that pay a little less."""
    return facet("paying", str(min(yearly_euros // _SALARY_STEP, _SALARY_STEPS)))


def derived(posting: JobPosting) -> dict[str, Any]:
    """The columns that the board compares."""
    is_comparable = posting.salary_currency == "EUR" and posting.employment_type != "volunteer"
    yearly = (posting.salary_max or 0) * _PERIODS_IN_A_YEAR[posting.salary_period]
    words = search_text.in_a_row(posting.title, markup.plain_text(posting.description or ""))
    return {"yearly_euros": yearly if is_comparable else 0, "words": words}


def terms(posting: JobPosting) -> set[str]:
    """For a posting that has its `derived` columns."""
    return {EVERY_POSTING, *map(word, posting.words.split()), *_facets(posting)}


def _facets(posting: JobPosting) -> Iterator[str]:
    yield facet("workplace", posting.workplace_type)
    yield facet("employment", posting.employment_type)
    yield from (facet("tag", tag["slug"]) for tag in posting.required_tags)
    yield from (facet("tag", tag["slug"]) for tag in posting.nice_to_have_tags)
    yield from (facet("remote", code) for code in posting.remote_countries)
    yield from map(place, filter(None, (posting.city, posting.zip_code)))
    if posting.country:
        yield facet("country", posting.country)
    if posting.yearly_euros:
        highest = min(posting.yearly_euros, _SALARY_STEP * _SALARY_STEPS)
        yield from map(paying, range(0, highest + 1, _SALARY_STEP))


@cache
def _insert(is_sqlite: bool) -> Write:
    term = each_of("terms", is_sqlite).c.value
    rows = select(term, bindparam("time", type_=UTCDateTime), bindparam("posting", type_=String))
    return Write(insert(JobTerm).from_select(["term", "at", "id"], rows))


def enter(db: Db, posting: JobPosting) -> JobPosting:
    """Lists a published posting as it now is."""
    posting = db.update(posting, **derived(posting))
    remove(db, posting)
    _insert(db.is_sqlite).run(
        db, terms=sorted(terms(posting)), time=posting.published_at, posting=posting.id
    )
    return posting


def remove(db: Db, posting: JobPosting) -> None:
    _REMOVE.run(db, id=posting.id)


def _completions() -> Query[str]:
    """Jumps from each word to the next, past all the postings under it."""
    term, later = col(JobTerm.term), col(aliased(JobTerm).term)
    end = bindparam("end", type_=String)
    first = select(func.min(term).label("term")).where(term >= bindparam("start"), term < end)
    found = first.cte(recursive=True)
    following = select(func.min(later)).where(later > found.c.term, later < end).scalar_subquery()
    found = found.union_all(select(following).where(found.c.term.is_not(None)))
    return Query(select(found.c.term).where(found.c.term.is_not(None)).limit(LIMIT))


_COMPLETIONS = _completions()


def completions(db: Db, beginning: str, limit: int) -> list[str]:
    start = word(beginning)
    return _COMPLETIONS.all(db, start=start, end=start + "\U0010ffff", limit=limit)


@cache
def _sample_times(is_sqlite: bool) -> Query[tuple[str, datetime | None]]:
    term, at = each_of("terms", is_sqlite).c.value, col(JobTerm.at)
    times = select(at).where(col(JobTerm.term) == term).order_by(at.desc())
    return Query(select(term, times.limit(1).offset(_PACE_SAMPLE).scalar_subquery()))


def paces(db: Db, terms: Collection[str], now: datetime) -> dict[str, float]:
    """How quickly each term has lately gained postings. With very few in all, it is 0."""
    return {
        term: 0 if since is None else 1 / (abs(now - since).total_seconds() + 1)
        for term, since in _sample_times(db.is_sqlite).all(db, terms=terms)
    }
