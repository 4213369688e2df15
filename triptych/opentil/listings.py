"""Lists of a site's entries: the author's own, and the public's."""

from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Literal, NamedTuple

from sqlalchemy import (
    ColumnElement,
    bindparam,
    func,
    select,
)
from sqlmodel import col

from models.opentil.tables import Entry, Label, ListedEntry, Site, Tagging
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import LIMIT, OFFSET, Part, containing, like, matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.opentil import taxonomy, totals
from triptych.opentil.paging import Page, Paging

Status = Literal["draft", "published", "scheduled"]

# From this many entries on, a tag's newest are found sooner by walking all of the site's entries.
COMMON_TAG = 500
LISTED = select(Part(ListedEntry, Entry)).limit(LIMIT).offset(OFFSET)
NEWEST_FIRST = col(Entry.sorted_at).desc(), col(Entry.id).desc()
# It compares `sorted_at`, which equals `published_at` here, so that one index filters and sorts.
IS_LIVE = col(Entry.published_at).is_not(None) & (col(Entry.sorted_at) <= bindparam("now"))
IS_SCHEDULED = col(Entry.published_at) > bindparam("now")

_IS_DRAFT = col(Entry.published_at).is_(None)
_WITH_STATUS = {
    "draft": _IS_DRAFT,
    "published": IS_LIVE,
    "scheduled": IS_SCHEDULED,
}
_DRAFTS = Query(
    LISTED.where(*matches(Entry, "site_id"), _IS_DRAFT).order_by(
        col(Entry.updated_at).desc(), col(Entry.id).desc()
    )
)
_ENTRIES_COUNT = Query(select(col(Site.entries_count)).where(*matches(Site, "id")))
_DRAFTS_COUNT = Query(select(col(Site.drafts_count)).where(*matches(Site, "id")))


@dataclass(frozen=True)
class Filter:
    status: Status | None = None
    title: str | None = None
    tag: str | None = None
    category_id: int | None = None
    uncategorized: bool = False


class _Shape(NamedTuple):
    """All of a filter that changes the SQL."""

    status: Status | None
    by_title: bool = False
    by_tag: Literal["rare", "common"] | None = None
    by_category: bool = False
    uncategorized: bool = False
    only_public: bool = False


def entries(
    db: Db, site_id: int, wanted: Filter, paging: Paging, now: datetime
) -> Page[ListedEntry]:
    tag = taxonomy.find(db, site_id, "tag", wanted.tag) if wanted.tag else None
    category_id, by_category = wanted.category_id, wanted.category_id is not None
    no_such_category = by_category and (wanted.uncategorized or category_id == totals.NO_CATEGORY)
    if (wanted.tag and not tag) or no_such_category:
        return Page([], 0, paging)
    shape = _Shape(
        wanted.status, bool(wanted.title), _rarity(tag), by_category, wanted.uncategorized
    )
    tag_id = tag.id if tag else totals.ANY_TAG
    values = {
        "site_id": site_id,
        "now": now,
        "pattern": containing(fold(wanted.title)) if wanted.title else None,
        "label_id": tag_id,
        "category_id": category_id,
    }
    if not any(shape):
        total = _ENTRIES_COUNT.one(db, id=site_id)
    elif shape.by_title or shape.status == "scheduled":
        total = _count(shape).one(db, **values)
    else:
        category_id = totals.NO_CATEGORY if wanted.uncategorized else category_id
        is_draft = shape.status == "draft" if shape.status else None
        total = totals.matching(db, site_id, tag_id, category_id, is_draft)
        if shape.status == "published":
            total -= _count(shape._replace(status="scheduled")).one(db, **values)
    return paging.fetch(db, _newest(shape), total, **values)


def drafts(db: Db, site_id: int, paging: Paging) -> Page[ListedEntry]:
    return paging.fetch(db, _DRAFTS, _DRAFTS_COUNT.one(db, id=site_id), site_id=site_id)


def public(
    db: Db, site_id: int, tag: Label | None, paging: Paging, now: datetime
) -> tuple[list[ListedEntry], bool]:
    """A page of the live, public entries, and whether another follows."""
    query = _newest(_Shape("published", by_tag=_rarity(tag), only_public=True))
    window = {"offset": paging.skipped, "limit": paging.size + 1}
    found = query.all(db, site_id=site_id, now=now, label_id=tag and tag.id, **window)
    return found[: paging.size], len(found) > paging.size


def _rarity(tag: Label | None) -> Literal["rare", "common"] | None:
    if tag is None:
        return None
    return "rare" if tag.entries_count < COMMON_TAG else "common"


@cache
def _newest(shape: _Shape) -> Query[ListedEntry]:
    return Query(LISTED.where(*_conditions(shape)).order_by(*NEWEST_FIRST))


@cache
def _count(shape: _Shape) -> Query[int]:
    return Query(select(func.count()).where(*_conditions(shape)))


def _conditions(shape: _Shape) -> list[ColumnElement[bool]]:
    conditions = matches(Entry, "site_id")
    if shape.status:
        conditions.append(_WITH_STATUS[shape.status])
    if shape.only_public:
        conditions.append(col(Entry.visibility) == "public")
    if shape.by_title:
        conditions.append(like(col(Entry.title_key), "pattern"))
    if shape.by_category:
        conditions += matches(Entry, "category_id")
    if shape.uncategorized:
        conditions.append(col(Entry.category_id).is_(None))
    tagged = select(col(Tagging.entry_id)).where(*matches(Tagging, "label_id"))
    if shape.by_tag == "rare":
        conditions.append(col(Entry.id).in_(tagged))
    elif shape.by_tag == "common":
        # With EXISTS, PostgreSQL may fetch and sort all of the tag's entries for one page.
        own = tagged.where(col(Tagging.entry_id) == Entry.id)
        conditions.append(own.scalar_subquery().is_not(None))
    return conditions
