from collections import Counter

from sqlmodel import select

from bench.community.rows import START, TEXT, moment, skewed, store, text
from bench.load import Case
from models.opentil.tables import Entry, Label, Tagging
from triptych.kit.auth.secrets import digest
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.opentil import accounts, entries, taxonomy

TAGS = ["go", "maps"]


def fill(service: Service, db: Db, rows: int) -> list[Case]:
    sites = [accounts.add(db, f"site{n}", None, START) for n in range(rows // 200 + 2)]
    tags = {it.id: [taxonomy.obtain(db, it.id, "tag", tag, START) for tag in TAGS] for it in sites}
    refs = {
        site_id: [label.model_dump(include={"kind", "id", "name", "slug"}) for label in labels]
        for site_id, labels in tags.items()
    }
    owners, content = [skewed(sites, n).id for n in range(rows)], entries.rendered(text(0))
    made = (
        content
        | {"site_id": site_id, "labels": refs[site_id], "content_digest": digest(text(n))}
        | {"title": f"Maps {n}", "title_key": f"maps {n}", "slug": f"maps-{n}"}
        | dict.fromkeys(("published_at", "sorted_at", "created_at", "updated_at"), moment(n))
        for n, site_id in enumerate(owners)
    )
    store(db, Entry, made)
    pairs = db.session.exec(select(Label.id, Entry.id).where(Label.site_id == Entry.site_id))
    store(db, Tagging, [{"label_id": label, "entry_id": entry} for label, entry in pairs])
    counts = Counter(owners)
    for site in sites:
        site.entries_count = counts[site.id]
        for tag in tags[site.id]:
            tag.entries_count = counts[site.id]

    token = accounts.issue_token(db, sites[0].id, accounts.SCOPES, START)
    bearer = {"Authorization": f"Bearer {token}"}
    first = db.session.exec(select(Entry.id).filter_by(site_id=sites[0].id, slug="maps-0")).one()
    new = {"title": "Maps {n}", "content": TEXT, "published": True, "tag_names": TAGS}
    return [
        Case("OpenTIL: read one", f"/api/v1/entries/{first}", bearer),
        Case("OpenTIL: list 20", "/api/v1/entries", bearer),
        Case("OpenTIL: create", "/api/v1/entries", bearer, {"entry": new}),
        Case("OpenTIL: list by tag", "/api/v1/entries?tag=go", bearer),
    ]
