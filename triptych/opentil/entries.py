"""Writing, publishing and deleting entries."""

from contextlib import nullcontext
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, TypedDict

from sqlmodel import col

from models.opentil.generated import wire
from models.opentil.tables import Entry, ListedEntry
from triptych.kit import moments
from triptych.kit.auth.secrets import digest
from triptych.kit.content.text import fold
from triptych.kit.db import sequences
from triptych.kit.db.expressions import select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, Problems, RuleError, Taken
from triptych.kit.markdown import github
from triptych.kit.threads import Pool
from triptych.opentil import slugs, taxonomy, totals

EXCERPT_LENGTH = 200
_QUICK_LENGTH = 1000  # So many characters render in a few milliseconds.
_STORED_AS_SENT = ("title", "summary", "visibility", "lang", "meta_description", "meta_image")

_WITH_CONTENT = Query(
    select_by(Entry, "site_id", "content_digest").order_by(col(Entry.id)).limit(1)
)


class NoSuchEntry(Missing):
    pass


class DuplicateContent(RuleError):
    entry: Entry


class EmptySlug(RuleError):
    """Nothing is left of it once it is made fit for a URL."""


class InvalidTime(RuleError):
    pass


class NoSuchWeekOrSecond(RuleError):
    pass


class Content(TypedDict, total=False):
    """The columns that follow from an entry's Markdown. It is empty if none was sent."""

    content: str
    content_html: str
    content_digest: str
    excerpt: str


@dataclass(frozen=True)
class Attribution:
    source: Literal["human", "agent"] = "human"
    agent_name: str | None = None
    agent_model: str | None = None


def get(db: Db, site_id: int, id: int) -> Entry:
    entry = db.get(Entry, id)
    if entry is None or entry.site_id != site_id:
        raise NoSuchEntry
    return entry


def is_live(entry: ListedEntry, now: datetime) -> bool:
    return entry.published_at is not None and entry.published_at <= now


def first_published_at(entry: ListedEntry, now: datetime) -> datetime | None:
    return entry.first_published_at or (entry.published_at if is_live(entry, now) else None)


def html_and_excerpt(content: str) -> tuple[str, str]:
    """Both are stored, so raise the version in `renderings` with any change of what they hold."""
    html, text = github.render(content)
    return html, text if len(text) <= EXCERPT_LENGTH else f"{text[: EXCERPT_LENGTH - 3]}..."


def rendered(content: str | None, releasing: Db | None = None) -> Content:
    """Slow content ends the transaction of `releasing` first, so call it before any write."""
    if not content:
        return {}
    waits = github.may_need_worker(content)
    is_slow = waits or len(content) > _QUICK_LENGTH
    pool = Pool.RENDERING if waits else Pool.ORDINARY
    with releasing.commit_and_release(pool) if releasing and is_slow else nullcontext():
        html, excerpt = html_and_excerpt(content)
    return Content(
        content=content, content_html=html, content_digest=digest(content), excerpt=excerpt
    )


def create(
    db: Db,
    site_id: int,
    fields: wire.EntryChanges,
    content: Content,
    by: Attribution,
    problems: Problems,
    now: datetime,
    id: int | None = None,
) -> Entry:
    if not problems and (
        twin := _WITH_CONTENT.first(db, site_id=site_id, content_digest=content["content_digest"])
    ):
        raise DuplicateContent(twin)
    slug, moment = _validated(db, site_id, None, fields, problems)
    labels = taxonomy.chosen(db, site_id, [], fields, now)
    if not slug and (slug := slugs.parameterize(fields.title or "")):
        slug = slugs.first_free(db, site_id, slug)
    published_at = (moment or now) if fields.published else None
    entry = db.insert(
        Entry,
        site_id=site_id,
        slug=slug,
        title_key=fold(fields.title or ""),
        labels=labels,
        category_id=taxonomy.category_id(labels),
        source=by.source,
        agent_name=by.agent_name,
        agent_model=by.agent_model,
        published_at=published_at,
        sorted_at=published_at or now,
        created_at=now,
        updated_at=now,
        **fields.given(*_STORED_AS_SENT),
        **content,
        **sequences.fixed(id),
    )
    if not slug:
        entry = db.update(entry, slug=slugs.first_free(db, site_id, f"til-{entry.id}"))
    taxonomy.relabel(db, entry.id, [], labels)
    totals.add(db, entry)
    return entry


def change(
    db: Db,
    entry: Entry,
    fields: wire.EntryChanges,
    content: Content,
    problems: Problems,
    now: datetime,
) -> Entry:
    slug, moment = _validated(db, entry.site_id, entry.id, fields, problems)
    labels = taxonomy.chosen(db, entry.site_id, entry.labels, fields, now)
    wanted = fields.given(*_STORED_AS_SENT)
    wanted.update(content)
    wanted |= {
        "slug": slug or entry.slug,
        "title_key": fold(wanted.get("title", entry.title) or ""),
        "labels": labels,
        "category_id": taxonomy.category_id(labels),
    }
    published_at = _publication_time(entry, fields.published, moment, now)
    if published_at != entry.published_at:
        wanted |= {
            "published_at": published_at,
            "first_published_at": first_published_at(entry, now),
            "sorted_at": published_at or entry.created_at,
        }
    changes = {name: value for name, value in wanted.items() if value != getattr(entry, name)}
    if not changes:
        return entry
    changed = db.update(entry, **changes, updated_at=now)
    taxonomy.relabel(db, entry.id, entry.labels, labels)
    totals.replace(db, entry, changed)
    return changed


def set_published(db: Db, entry: Entry, published: bool, now: datetime) -> Entry:
    return change(db, entry, wire.EntryChanges(published=published), {}, Problems(), now)


def remove(db: Db, entry: Entry) -> None:
    taxonomy.relabel(db, entry.id, entry.labels, [])
    totals.remove(db, entry)
    db.delete(entry)


def _validated(
    db: Db, site_id: int, entry_id: int | None, fields: wire.EntryChanges, problems: Problems
) -> tuple[str, datetime | None]:
    """Raises every problem at once. Returns the slug and the time that were sent, if any."""
    slug, moment = slugs.parameterize(fields.slug or ""), None
    if not slug and (fields.slug or "").strip():
        problems.add("slug", EmptySlug())
    elif slug and slugs.owner(db, site_id, slug) not in (None, entry_id):
        problems.add("slug", Taken())
    try:
        moment = None if fields.published_at is None else moments.parse(fields.published_at)
    except moments.NotInCalendar:
        problems.add("published_at", NoSuchWeekOrSecond())
    except ValueError:
        problems.add("published_at", InvalidTime())
    taxonomy.check_ids(db, site_id, fields, problems)
    problems.raise_any()
    return slug, moment


def _publication_time(
    entry: Entry, published: bool | None, moment: datetime | None, now: datetime
) -> datetime | None:
    if published:
        return moment or (entry.published_at if is_live(entry, now) else now)
    if published is None and entry.published_at:
        return moment or entry.published_at
    return None
