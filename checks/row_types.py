"""What mypy must reject. It reports an `ignore` that is not needed, so each of these is a check."""

from typing import NamedTuple, assert_type

from sqlalchemy import select
from sqlmodel import col

from models.opentil.tables import Entry, ListedEntry, Site
from triptych.kit.db.expressions import Part
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db


class Heading(NamedTuple):
    id: int
    title: str


def a_row_has_only_what_was_selected(db: Db) -> None:
    listed = Query(select(Part(ListedEntry, Entry))).one(db)
    assert_type(listed, ListedEntry)
    print(listed.content_html)  # type: ignore[attr-defined]
    assert_type(Query(select(col(Entry.title))).all(db), list[str | None])
    assert_type(Query(select(Entry, col(Site.username))).first(db), tuple[Entry, str] | None)
    Query(select(col(Entry.id), col(Entry.title)), Heading)  # type: ignore[arg-type]


def a_row_is_read_only(entry: Entry) -> None:
    entry.title = "Changed"  # type: ignore[misc]


def a_write_names_real_columns(db: Db, site: Site) -> None:
    assert_type(db.update(site, title=None), Site)
    db.update(site, titel="Notes")  # type: ignore[call-arg]
    db.update(site, enabled="yes")  # type: ignore[arg-type]
    db.insert(Site, username="mei")  # type: ignore[call-arg]
