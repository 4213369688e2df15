from collections import Counter

from sqlalchemy import select
from sqlmodel import col

from bench.community.rows import START, TEXT, moment, skewed, store, text
from bench.load import Case
from models.opentil.tables import Entry, EntryCount, Label, Tagging
from triptych.kit.auth.secrets import digest
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.opentil import accounts, entries, slugs, taxonomy, totals

TAGS = ["go", "maps"]

_EVERY_TAG_OF_EVERY_ENTRY = Query(
    select(col(Label.id), col(Entry.id)).where(col(Label.site_id) == Entry.site_id)
)


def fill(service: Service, db: Db, rows: int) -> list[Case]:
    sites = [accounts.add(db, f"site{n}", None, START) for n in range(rows // 200 + 2)]
    tags = {site.id: taxonomy.find_or_create(db, site.id, "tag", TAGS, START) for site in sites}
    refs = {
        site_id: [
            {"kind": "tag", "id": tag.id, "name": tag.name, "slug": tag.slug} for tag in labels
        ]
        for site_id, labels in tags.items()
    }
    owners, content = [skewed(sites, n).id for n in range(rows)], entries.rendered(text(0))
    made = (
        {**content, "site_id": site_id, "labels": refs[site_id], "content_digest": digest(text(n))}
        | {"title": f"Maps {n}", "title_key": f"maps {n}", "slug": f"maps-{n}"}
        | dict.fromkeys(("published_at", "sorted_at", "created_at", "updated_at"), moment(n))
        for n, site_id in enumerate(owners)
    )
    store(db, Entry, made)
    pairs = _EVERY_TAG_OF_EVERY_ENTRY.all(db)
    store(db, Tagging, [{"label_id": label, "entry_id": entry} for label, entry in pairs])
    counts = Counter(owners)
    for site in sites:
        db.update(site, entries_count=counts[site.id])
        for tag in tags[site.id]:
            db.update(tag, entries_count=counts[site.id])
        for tag_id in (totals.ANY_TAG, *(tag.id for tag in tags[site.id])):
            db.insert(
                EntryCount,
                site_id=site.id,
                tag_id=tag_id,
                category_id=totals.NO_CATEGORY,
                is_draft=False,
                entries=counts[site.id],
            )

    token = accounts.issue_token(db, sites[0].id, accounts.SCOPES, START)
    bearer = {"Authorization": f"Bearer {token}"}
    first = slugs.owner(db, sites[0].id, "maps-0")
    new = {"title": "Maps {n}", "content": TEXT, "published": True, "tag_names": TAGS}
    combined = "tag=go&status=published&uncategorized=true"
    return [
        Case("OpenTIL: read one", f"/api/v1/entries/{first}", bearer),
        Case("OpenTIL: list 20", "/api/v1/entries", bearer),
        Case("OpenTIL: create", "/api/v1/entries", bearer, {"entry": new}),
        Case("OpenTIL: list by tag", "/api/v1/entries?tag=go", bearer),
        Case("OpenTIL: list uncategorized", "/api/v1/entries?uncategorized=true", bearer),
        Case("OpenTIL: list by three filters", f"/api/v1/entries?{combined}", bearer),
        Case("OpenTIL: search titles", "/api/v1/entries?q=maps", bearer),
    ]
