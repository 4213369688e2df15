"""What the public sees of a site, and the counting of views."""

from datetime import datetime

from sqlmodel import col, select, update

from models.opentil.tables import Entry, Reader, Site
from triptych.kit.db.transaction import Db
from triptych.opentil import entries, listings, sites
from triptych.opentil.paging import Paging
from triptych.refusals import NotFound


def site(db: Db, username: str) -> Site:
    found = sites.find(db, username)
    if found is None or not found.enabled:
        raise NotFound("There is no such site")
    return found


def listed(db: Db, site: Site, paging: Paging, now: datetime) -> tuple[list[Entry], bool]:
    """A page of the public entries, and whether another follows."""
    query = listings.LISTED.where(Entry.site_id == site.id, Entry.visibility == "public")
    query = query.where(col(Entry.published_at).is_not(None), Entry.sorted_at <= now)
    query = query.order_by(*listings.NEWEST_FIRST).offset((paging.number - 1) * paging.size)
    found = list(db.session.exec(query.limit(paging.size + 1)))
    return found[: paging.size], len(found) > paging.size


def entry(db: Db, site: Site, slug: str, now: datetime) -> Entry:
    found = db.session.exec(
        select(Entry).where(Entry.site_id == site.id, Entry.slug == slug)
    ).first()
    if found is None or found.visibility == "private" or not entries.is_live(found, now):
        raise NotFound("There is no such entry")
    return found


def count_view(db: Db, entry_id: int, reader: str) -> None:
    if db.session.get(Entry, entry_id) is None:
        return
    visit = (
        db.session.upsert(Reader).values(entry_id=entry_id, digest=reader).on_conflict_do_nothing()
    )
    is_new = db.session.exec(visit.returning(col(Reader.entry_id))).first() is not None
    counts = update(Entry).values(
        views_count=Entry.views_count + 1, unique_views_count=Entry.unique_views_count + int(is_new)
    )
    db.session.exec(counts.filter_by(id=entry_id))
