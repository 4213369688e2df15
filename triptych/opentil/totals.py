"""Stored counts of a site's entries, so that the total of a long list reads none of them."""

from functools import cache

from sqlalchemy import (
    BigInteger,
    Boolean,
    bindparam,
    func,
    literal,
    select,
    true,
    union_all,
)
from sqlalchemy.dialects import postgresql
from sqlmodel import col

from models.opentil.tables import Entry, EntryCount, Label, Site
from triptych.kit.db.expressions import matches, one_of
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.opentil import taxonomy

ANY_TAG = NO_CATEGORY = 0

_TAGS_AND_ANY = union_all(
    select(col(Label.id)).where(one_of(col(Label.id), "tag_ids")), select(literal(ANY_TAG))
).subquery()
_NEW_COUNTS = postgresql.insert(EntryCount).from_select(
    ["site_id", "tag_id", "category_id", "is_draft", "entries"],
    select(
        bindparam("site_id", type_=BigInteger),
        _TAGS_AND_ANY.c.id,
        bindparam("category_id", type_=BigInteger),
        bindparam("is_draft", type_=Boolean),
        bindparam("step", type_=BigInteger),
    ).where(true()),  # Without a WHERE, SQLite takes the ON of ON CONFLICT for a join's.
)
_ADD_TO_COUNTS = Write(
    _NEW_COUNTS.on_conflict_do_update(
        index_elements=["site_id", "tag_id", "category_id", "is_draft"],
        set_={"entries": col(EntryCount.entries) + _NEW_COUNTS.excluded.entries},
    )
)


def add(db: Db, entry: Entry) -> None:
    _count(db, entry, 1)


def remove(db: Db, entry: Entry) -> None:
    _count(db, entry, -1)


def replace(db: Db, before: Entry, after: Entry) -> None:
    if _counted_under(before) != _counted_under(after):
        remove(db, before)
        add(db, after)


def matching(
    db: Db, site_id: int, tag_id: int, category_id: int | None, is_draft: bool | None
) -> int:
    """None matches every value."""
    filters = {"category_id": category_id, "is_draft": is_draft}
    given = {name: value for name, value in filters.items() if value is not None}
    return int(_sum(*given).one(db, site_id=site_id, tag_id=tag_id, **given))


@cache
def _sum(*columns: str) -> Query[int]:
    chosen = matches(EntryCount, "site_id", "tag_id", *columns)
    return Query(select(func.coalesce(func.sum(col(EntryCount.entries)), 0)).where(*chosen))


def _counted_under(entry: Entry) -> dict[str, object]:
    return {
        "tag_ids": {tag["id"] for tag in taxonomy.of_kind(entry.labels, "tag")},
        "category_id": entry.category_id or NO_CATEGORY,
        "is_draft": entry.published_at is None,
    }


def _count(db: Db, entry: Entry, step: int) -> None:
    drafts = step if entry.published_at is None else 0
    db.increment(Site, entry.site_id, entries_count=step, drafts_count=drafts)
    _ADD_TO_COUNTS.run(db, site_id=entry.site_id, step=step, **_counted_under(entry))
