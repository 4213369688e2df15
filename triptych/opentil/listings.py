"""An author's lists of their own entries."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, bindparam, false
from sqlalchemy.orm import defer
from sqlmodel import col, func, select

from models.opentil.tables import Entry, Label, Site, Tagging
from triptych.kit.content.text import fold
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db
from triptych.opentil import sites, taxonomy
from triptych.opentil.paging import Page, Paging

COMMON_TAG = 500
NEWEST_FIRST = col(Entry.sorted_at).desc(), col(Entry.id).desc()
_SITE: Prepared[Site] = Prepared(select(Site.entries_count).where(Site.id == bindparam("id")))
_UNLISTED = {"content_html", "content_digest", "title_key", "sorted_at"}
# No list shows `content_html`, which may have megabytes.
LISTED = select(Entry).options(defer(Entry.content_html, raiseload=True))  # type: ignore[arg-type]
_NEWEST: Prepared[Entry] = Prepared(
    select(*(getattr(Entry, name) for name in Entry.model_fields if name not in _UNLISTED))
    .where(Entry.site_id == bindparam("site_id"))
    .order_by(*NEWEST_FIRST)
    .offset(bindparam("skipped"))
    .limit(bindparam("size"))
)


@dataclass(frozen=True)
class Filter:
    status: str | None = None
    title: str | None = None
    tag: str | None = None
    category_id: int | None = None
    uncategorized: bool = False


def entries(db: Db, site_id: int, wanted: Filter, paging: Paging, now: datetime) -> Page[Entry]:
    if wanted == Filter():
        rows = _NEWEST.all(db, site_id=site_id, skipped=paging.skipped, size=paging.size)
        return Page(rows, _SITE.one(db, id=site_id).entries_count, paging)
    conditions = [col(Entry.site_id) == site_id, *_conditions(db, site_id, wanted, now)]
    total = _stored_total(db, site_id, wanted, now)
    if total is None:
        total = db.session.exec(select(func.count()).where(*conditions)).one()
    return paging.fetch(db, LISTED.where(*conditions).order_by(*NEWEST_FIRST), total)


def drafts(db: Db, site_id: int, paging: Paging) -> Page[Entry]:
    query = LISTED.where(Entry.site_id == site_id, col(Entry.published_at).is_(None))
    query = query.order_by(col(Entry.updated_at).desc(), col(Entry.id).desc())
    return paging.fetch(db, query, db.session.get_one(Site, site_id).drafts_count)


def _conditions(db: Db, site_id: int, wanted: Filter, now: datetime) -> list[ColumnElement[bool]]:
    conditions: list[ColumnElement[bool]] = []
    if wanted.status == "draft":
        conditions.append(col(Entry.published_at).is_(None))
    elif wanted.status:
        come = col(Entry.sorted_at) <= now
        conditions += [
            col(Entry.published_at).is_not(None),
            come if wanted.status == "published" else ~come,
        ]
    if wanted.title:
        conditions.append(col(Entry.title_key).contains(fold(wanted.title), autoescape=True))
    if wanted.tag:
        conditions.append(_tagged(taxonomy.find(db, site_id, "tag", wanted.tag)))
    if wanted.category_id is not None:
        conditions.append(col(Entry.category_id) == wanted.category_id)
    if wanted.uncategorized:
        conditions.append(col(Entry.category_id).is_(None))
    return conditions


def _tagged(tag: Label | None) -> ColumnElement[bool]:
    """A rare tag's entries are fetched and sorted; a common one's are met among the newest."""
    if tag is None:
        return false()
    tagged = select(Tagging.entry_id).where(Tagging.label_id == tag.id)
    if tag.entries_count < COMMON_TAG:
        return col(Entry.id).in_(tagged)
    # With EXISTS, PostgreSQL may fetch and sort all of the tag's entries for one page.
    return tagged.where(Tagging.entry_id == Entry.id).scalar_subquery().is_not(None)


def _stored_total(db: Db, site_id: int, wanted: Filter, now: datetime) -> int | None:
    """The total where a counter holds it, so that a long list is not counted row by row."""
    if wanted == Filter(status="draft"):
        return db.session.get_one(Site, site_id).drafts_count
    if wanted == Filter(status="published"):
        return sites.published_count(db, db.session.get_one(Site, site_id), now)
    if wanted.tag and wanted == Filter(tag=wanted.tag):
        label = taxonomy.find(db, site_id, "tag", wanted.tag)
    elif wanted.category_id is not None and wanted == Filter(category_id=wanted.category_id):
        label = taxonomy.by_id(db, site_id, "category", wanted.category_id)
    else:
        return None
    return label.entries_count if label else 0
