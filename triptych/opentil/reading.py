"""What the public sees of a site, and the counting of views."""

from datetime import datetime

from sqlalchemy import (
    bindparam,
    select,
)
from sqlalchemy.dialects import postgresql
from sqlmodel import col

from models.opentil.tables import Entry, ListedEntry, Reader, Site
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing
from triptych.opentil import entries, listings, sites
from triptych.opentil.paging import Paging

_PUBLIC = Query(
    listings.LISTED.where(
        *matches(Entry, "site_id"), col(Entry.visibility) == "public", listings.IS_LIVE
    ).order_by(*listings.NEWEST_FIRST)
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


def listed(db: Db, site: Site, paging: Paging, now: datetime) -> tuple[list[ListedEntry], bool]:
    """A page of the public entries, and whether another follows."""
    found = _PUBLIC.all(db, site_id=site.id, now=now, offset=paging.skipped, limit=paging.size + 1)
    return found[: paging.size], len(found) > paging.size


def entry(db: Db, site: Site, slug: str, now: datetime) -> Entry:
    found = _BY_SLUG.first(db, site_id=site.id, slug=slug)
    if found is None or found.visibility == "private" or not entries.is_live(found, now):
        raise EntryNotPublic
    return found


def count_view(db: Db, entry_id: int, reader: str) -> None:
    if _EXISTS.first(db, id=entry_id):
        new_readers = _ADD_READER.run(db, entry_id=entry_id, digest=reader)
        db.increment(Entry, entry_id, views_count=1, unique_views_count=new_readers)
