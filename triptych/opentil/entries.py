"""Writing, publishing and deleting entries."""

from contextlib import nullcontext
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from sqlalchemy import bindparam
from sqlmodel import col, insert, select, update

from models.opentil.generated import wire
from models.opentil.tables import Entry, Site
from triptych.kit import clock
from triptych.kit.auth.secrets import digest
from triptych.kit.content import markdown
from triptych.kit.content.text import fold
from triptych.kit.db.prepared import Prepared, unbound
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems
from triptych.opentil import slugs, taxonomy
from triptych.refusals import Conflict, NotFound

EXCERPT_LENGTH = 200
# Longer content can take milliseconds to render, which is too long to keep other writers out.
_QUICK_TO_RENDER = 1000
_STORED_AS_SENT = ("title", "summary", "visibility", "lang", "meta_description", "meta_image")


class Duplicate(Conflict):
    def __init__(self, entry: Entry) -> None:
        super().__init__("An entry with this content already exists", reason="duplicate_content")
        self.entry = entry


@dataclass(frozen=True)
class Attribution:
    source: Literal["human", "agent"] = "human"
    agent_name: str | None = None
    agent_model: str | None = None


_BY_ID: Prepared[Entry] = Prepared(select(Entry).where(Entry.id == bindparam("id")))
_WITH_CONTENT: Prepared[Entry] = Prepared(
    select(Entry)
    .filter_by(site_id=bindparam("site_id"), content_digest=bindparam("digest"))
    .order_by(col(Entry.id))
    .limit(1)
)
_COLUMNS = [name for name in Entry.model_fields if name != "id"]
_INSERT: Prepared[Entry] = Prepared(
    insert(Entry).values({name: bindparam(name) for name in _COLUMNS}).returning(col(Entry.id))
)
_COUNT: Prepared[None] = Prepared(
    update(Site)
    .filter_by(id=bindparam("site_id"))
    .values(
        entries_count=Site.entries_count + bindparam("entries"),
        drafts_count=Site.drafts_count + bindparam("drafts"),
    )
)


def read(db: Db, site_id: int, id: int) -> Entry:
    """Quicker than `get`, but read-only."""
    return _own(_BY_ID.first(db, id=id), site_id)


def get(db: Db, site_id: int, id: int) -> Entry:
    return _own(db.session.get(Entry, id), site_id)


def _own(entry: Entry | None, site_id: int) -> Entry:
    if entry is None or entry.site_id != site_id:
        raise NotFound("Entry not found")
    return entry


def is_live(entry: Entry, now: datetime) -> bool:
    return entry.published_at is not None and entry.published_at <= now


def first_published_at(entry: Entry, now: datetime) -> datetime | None:
    return entry.first_published_at or (entry.published_at if is_live(entry, now) else None)


def rendered(content: str | None, unlock: Db | None = None) -> dict[str, str]:
    """The columns that follow from the content. Pass `unlock` unless it has been written to."""
    if not content:
        return {}
    with (
        unlock.commit_and_release() if unlock and len(content) > _QUICK_TO_RENDER else nullcontext()
    ):
        html = markdown.to_html(content)
        text = markdown.plain_text(html)
    excerpt = text if len(text) <= EXCERPT_LENGTH else f"{text[: EXCERPT_LENGTH - 3]}..."
    return {
        "content": content,
        "content_html": html,
        "content_digest": digest(content),
        "excerpt": excerpt,
    }


def create(
    db: Db,
    site_id: int,
    fields: wire.EntryChanges,
    content: dict[str, str],
    by: Attribution,
    problems: Problems,
    now: datetime,
) -> Entry:
    if not problems:
        _refuse_duplicate(db, site_id, content["content_digest"])
    times = dict.fromkeys(("sorted_at", "created_at", "updated_at"), now)
    entry = unbound(Entry, site_id=site_id, **times, **vars(by))
    _apply(db, entry, fields, content, problems, now)
    if not entry.slug and (slug := slugs.parameterize(entry.title or "")):
        entry.slug = slugs.first_free(db, site_id, slug)
    entry.id = _INSERT.one(db, **vars(entry)).id
    if not entry.slug:
        entry.slug = get(db, site_id, entry.id).slug = slugs.first_free(
            db, site_id, f"til-{entry.id}"
        )
    taxonomy.refile(db, entry.id, [], entry.labels)
    _count(db, site_id, entries=1, drafts=entry.published_at is None)
    return entry


def change(
    db: Db,
    entry: Entry,
    fields: wire.EntryChanges,
    content: dict[str, str],
    problems: Problems,
    now: datetime,
) -> Entry:
    before = entry.model_dump()
    _apply(db, entry, fields, content, problems, now)
    if entry.model_dump() != before:
        entry.updated_at = now
        taxonomy.refile(db, entry.id, before["labels"], entry.labels)
        _count(
            db,
            entry.site_id,
            drafts=(entry.published_at is None) - (before["published_at"] is None),
        )
    return entry


def set_published(db: Db, entry: Entry, published: bool, now: datetime) -> Entry:
    return change(db, entry, wire.EntryChanges(published=published), {}, Problems(), now)


def remove(db: Db, entry: Entry) -> None:
    taxonomy.refile(db, entry.id, entry.labels, [])
    _count(db, entry.site_id, entries=-1, drafts=-(entry.published_at is None))
    db.session.delete(entry)


def _refuse_duplicate(db: Db, site_id: int, content_digest: str) -> None:
    if entry := _WITH_CONTENT.first(db, site_id=site_id, digest=content_digest):
        raise Duplicate(entry)


def _apply(
    db: Db,
    entry: Entry,
    fields: wire.EntryChanges,
    content: dict[str, str],
    problems: Problems,
    now: datetime,
) -> None:
    slug = _chosen_slug(db, entry, fields.slug, problems)
    moment = _chosen_time(fields.published_at, problems)
    taxonomy.check_ids(db, entry.site_id, fields, problems)
    problems.raise_any()
    entry.labels = taxonomy.chosen(db, entry, fields, now)
    entry.category_id = next((it["id"] for it in taxonomy.of_kind(entry.labels, "category")), None)
    for name, value in (fields.given(*_STORED_AS_SENT) | content).items():
        setattr(entry, name, value)
    entry.slug = slug or entry.slug
    entry.title_key = fold(entry.title or "")
    _schedule(entry, fields.published, moment, now)


def _chosen_slug(db: Db, entry: Entry, given: str | None, problems: Problems) -> str | None:
    if not given or given.isspace():
        return None
    slug = slugs.parameterize(given)
    if not slug:
        problems.add("slug", "needs a Latin letter or a digit")
    elif slugs.owner(db, entry.site_id, slug) not in (None, entry.id):
        problems.add("slug", "has already been taken")
    return slug


def _chosen_time(given: str | None, problems: Problems) -> datetime | None:
    try:
        return clock.parse(given) if given else None
    except ValueError:
        problems.add("published_at", "is not a valid time")
        return None


def _schedule(entry: Entry, published: bool | None, moment: datetime | None, now: datetime) -> None:
    if published:
        moment = moment or (entry.published_at if is_live(entry, now) else now)
    elif published is None and entry.published_at:
        moment = moment or entry.published_at
    else:
        moment = None
    if moment != entry.published_at:
        entry.first_published_at = first_published_at(entry, now)
        entry.published_at = moment
        entry.sorted_at = moment or entry.created_at


def _count(db: Db, site_id: int, *, entries: int = 0, drafts: int = 0) -> None:
    if entries or drafts:
        _COUNT.run(db, site_id=site_id, entries=entries, drafts=int(drafts))
