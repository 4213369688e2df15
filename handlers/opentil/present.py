"""Rows as the API shows them."""

from datetime import datetime
from functools import lru_cache
from typing import Any

from models.opentil.generated import wire
from models.opentil.tables import Entry, Label, LabelKind, LabelRef, ListedEntry
from triptych.kit.clock import zoned
from triptych.opentil import entries, taxonomy
from triptych.opentil.accounts import Author
from triptych.opentil.paging import Page
from triptych.server.call import Call


def site_url(call: Call[Author]) -> str:
    return f"{call.origin}/@{call.caller.username}"


def meta(page: Page[ListedEntry] | Page[Label]) -> wire.PageMeta:
    return wire.PageMeta(
        current_page=page.paging.number,
        total_pages=page.last,
        total_count=page.total,
        per_page=page.paging.size,
    )


def entry(call: Call[Author], row: Entry) -> wire.Entry:
    category, series = _label(row, "category"), _label(row, "series")
    return wire.Entry(
        **_shared_fields(site_url(call), row, call.now),
        content_html=row.content_html,
        hidden=False,
        meta_description=row.meta_description,
        meta_image=row.meta_image,
        lang=row.lang,
        category=wire.CategoryRef(**_reference(category)) if category else None,
        series=wire.SeriesRef(**_reference(series, "title")) if series else None,
    )


def entry_list(call: Call[Author], page: Page[ListedEntry]) -> wire.EntryList:
    site = site_url(call)
    return wire.EntryList(
        data=[_list_item(site, row, call.now) for row in page.items], meta=meta(page)
    )


def _list_item(site: str, row: ListedEntry, now: datetime) -> wire.EntryListItem:
    fields = _shared_fields(site, row, now)
    category = _label(row, "category") if row.category_id else None
    fields["excerpt"], fields["category_name"] = row.excerpt, category and category["name"]
    return wire.EntryListItem.model_validate(fields)


@lru_cache(1024)  # The same few tags recur throughout a list.
def _tag(id: int, name: str, slug: str) -> wire.TagRef:
    return wire.TagRef(id=str(id), name=name, slug=slug)


def _label(row: ListedEntry, kind: LabelKind) -> LabelRef | None:
    return next(iter(taxonomy.of_kind(row.labels, kind)), None)


def _reference(label: LabelRef, name: str = "name") -> dict[str, str]:
    return {"id": str(label["id"]), name: label["name"], "slug": label["slug"]}


def _shared_fields(site: str, row: ListedEntry, now: datetime) -> dict[str, Any]:
    tags = [
        _tag(label["id"], label["name"], label["slug"])
        for label in row.labels
        if label["kind"] == "tag"
    ]
    published, first = row.published_at, entries.first_published_at(row, now)
    return {
        "id": str(row.id),
        "title": row.title,
        "slug": row.slug,
        "content": row.content,
        "summary": row.summary,
        "published": published is not None,
        "published_at": published and zoned(published),
        "first_published_at": first and zoned(first),
        "visibility": row.visibility,
        "views_count": row.views_count,
        "unique_views_count": row.unique_views_count,
        "category_id": str(row.category_id) if row.category_id else None,
        "tag_names": [tag.name for tag in tags],
        "tags": tags,
        "source": row.source,
        "agent_name": row.agent_name,
        "agent_model": row.agent_model,
        "url": f"{site}/{row.slug}",
        "created_at": zoned(row.created_at),
        "updated_at": zoned(row.updated_at),
    }
