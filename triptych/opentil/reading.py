"""What the public sees of a site, and the counting of views."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import (
    bindparam,
    func,
    select,
)
from sqlalchemy.dialects import postgresql
from sqlmodel import col

from models.opentil.tables import Entry, Label, ListedEntry, Reader, Site
from triptych.kit.db.expressions import matches, one_of, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing
from triptych.opentil import entries, listings, sites, taxonomy
from triptych.opentil.paging import Paging

_SHORT_HTML = Query(
    select(col(Entry.id), col(Entry.content_html)).where(
        one_of(col(Entry.id), "ids"), func.length(Entry.content_html) <= bindparam("longest")
    )
)
_BY_SLUG = Query(select_by(Entry, "site_id", "slug"))
_EXISTS = Query(select(col(Entry.id)).where(*matches(Entry, "id")))
_ADD_READER = Write(
    postgresql.insert(Reader)
    .values(entry_id=bindparam("entry_id"), digest=bindparam("digest"))
    .on_conflict_do_nothing()
)


class SiteNotPublic(Missing):
    pass


class EntryNotPublic(Missing):
    pass


def site(db: Db, username: str) -> Site:
    found = sites.find(db, username)
    if found is None or not found.enabled:
        raise SiteNotPublic
    return found


class Listing(NamedTuple):
    """`tag` is None unless entries have it, so that a draft's tag looks like an unknown one."""

    entries: list[ListedEntry]
    has_more: bool
    tag: Label | None


def listed(db: Db, site: Site, tag_name: str | None, paging: Paging, now: datetime) -> Listing:
    """A page of the public entries, or of those with this tag."""
    tag = None if tag_name is None else taxonomy.find(db, site.id, "tag", tag_name)
    if tag_name is not None and tag is None:
        return Listing([], False, None)
    found, has_more = listings.public(db, site.id, tag, paging, now)
    return Listing(found, has_more, tag if found else None)


def short_html(db: Db, wanted: list[ListedEntry], longest: int) -> dict[int, str]:
    """By id, the `content_html` of those that have at most `longest` characters of it."""
    return dict(_SHORT_HTML.all(db, ids=[entry.id for entry in wanted], longest=longest))


def entry(db: Db, site: Site, slug: str, now: datetime) -> Entry:
    found = _BY_SLUG.first(db, site_id=site.id, slug=slug)
    if found is None or found.visibility == "private" or not entries.is_live(found, now):
        raise EntryNotPublic
    return found


def count_view(db: Db, entry_id: int, reader: str) -> None:
    if _EXISTS.first(db, id=entry_id):
        new_readers = _ADD_READER.run(db, entry_id=entry_id, digest=reader)
        db.increment(Entry, entry_id, views_count=1, unique_views_count=new_readers)
