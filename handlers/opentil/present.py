"""Rows as the API shows them."""

from datetime import datetime
from typing import Any

from models.opentil.generated import wire
from models.opentil.tables import Entry, Label
from triptych.kit.clock import zoned
from triptych.opentil import entries, taxonomy
from triptych.opentil.accounts import Author
from triptych.opentil.paging import Page
from triptych.server.call import Call


def site_url(call: Call[Author]) -> str:
    return f"{call.origin}/@{call.caller.username}"


def time(moment: datetime | None) -> str | None:
    return zoned(moment) if moment else None


def meta(page: Page[Entry] | Page[Label]) -> wire.PageMeta:
    return wire.PageMeta(
        current_page=page.paging.number,
        total_pages=page.last,
        total_count=page.total,
        per_page=page.paging.size,
    )


def entry(call: Call[Author], row: Entry) -> wire.Entry:
    categories = [
        wire.CategoryRef(id=str(it["id"]), name=it["name"], slug=it["slug"])
        for it in taxonomy.of_kind(row.labels, "category")
    ]
    series = [
        wire.SeriesRef(id=str(it["id"]), title=it["name"], slug=it["slug"])
        for it in taxonomy.of_kind(row.labels, "series")
    ]
    return wire.Entry(
        **_shared_fields(call, row),
        content_html=row.content_html,
        hidden=False,
        meta_description=row.meta_description,
        meta_image=row.meta_image,
        lang=row.lang,
        category=categories[0] if categories else None,
        series=series[0] if series else None,
    )


def entry_list(call: Call[Author], page: Page[Entry]) -> wire.EntryList:
    items = [
        wire.EntryListItem(
            **_shared_fields(call, row),
            excerpt=row.excerpt,
            category_name=next(
                (it["name"] for it in taxonomy.of_kind(row.labels, "category")), None
            ),
        )
        for row in page.items
    ]
    return wire.EntryList(data=items, meta=meta(page))


def _shared_fields(call: Call[Author], row: Entry) -> dict[str, Any]:
    tags = taxonomy.of_kind(row.labels, "tag")
    return {
        "id": str(row.id),
        "title": row.title,
        "slug": row.slug,
        "content": row.content,
        "summary": row.summary,
        "published": row.published_at is not None,
        "published_at": time(row.published_at),
        "first_published_at": time(entries.first_published_at(row, call.now)),
        "visibility": row.visibility,
        "views_count": row.views_count,
        "unique_views_count": row.unique_views_count,
        "category_id": str(row.category_id) if row.category_id else None,
        "tag_names": [tag["name"] for tag in tags],
        "tags": [{"id": str(tag["id"]), "name": tag["name"], "slug": tag["slug"]} for tag in tags],
        "source": row.source,
        "agent_name": row.agent_name,
        "agent_model": row.agent_model,
        "url": f"{site_url(call)}/{row.slug}",
        "created_at": zoned(row.created_at),
        "updated_at": zoned(row.updated_at),
    }
