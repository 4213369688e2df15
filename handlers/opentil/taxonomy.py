from itertools import starmap

from handlers.opentil import present
from models.opentil.generated import wire
from models.opentil.tables import Label
from triptych.kit.clock import zoned
from triptych.opentil import taxonomy
from triptych.opentil.accounts import Author
from triptych.opentil.paging import Paging
from triptych.server.call import Call


def list_tags(
    call: Call[Author], sort: str, with_entries: bool, page: int, per_page: int
) -> wire.TagList:
    paging, popular = Paging(page, per_page), sort == "popular"
    found = taxonomy.tags(call.db, call.caller.site_id, paging, popular=popular, used=with_entries)
    return wire.TagList(data=[_tag(label) for label in found.items], meta=present.meta(found))


def list_categories(call: Call[Author]) -> wire.CategoryList:
    labels = taxonomy.every(call.db, call.caller.site_id, "category")
    return wire.CategoryList(data=list(starmap(_category, enumerate(labels))))


def get_taxonomy(call: Call[Author]) -> wire.Taxonomy:
    db, site_id = call.db, call.caller.site_id
    return wire.Taxonomy(
        categories=list_categories(call).data,
        tags=[_tag(label) for label in taxonomy.every(db, site_id, "tag")],
        series=list(starmap(_series, enumerate(taxonomy.every(db, site_id, "series")))),
    )


def _tag(label: Label) -> wire.Tag:
    return wire.Tag(
        id=str(label.id),
        name=label.name,
        slug=label.slug,
        taggings_count=label.entries_count,
        created_at=zoned(label.created_at),
    )


def _category(position: int, label: Label) -> wire.Category:
    return wire.Category(
        id=str(label.id),
        name=label.name,
        slug=label.slug,
        description=label.description,
        entries_count=label.entries_count,
        position=position,
        created_at=zoned(label.created_at),
    )


def _series(position: int, label: Label) -> wire.Series:
    return wire.Series(
        id=str(label.id),
        title=label.name,
        slug=label.slug,
        description=label.description,
        entries_count=label.entries_count,
        position=position,
    )
