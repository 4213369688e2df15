"""Renders stored entries again. Only `content_html` and `excerpt` change."""

from sqlalchemy import bindparam, or_, select, update
from sqlmodel import col

from models.opentil.tables import Entry
from triptych.kit.db.connections import Mode
from triptych.kit.db.database import Database
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.renderings import Rendering
from triptych.opentil import entries

_BATCH_ROWS, _BATCH_CHARACTERS = 100, 4_000_000
_AFTER = Query(
    select(col(Entry.id), col(Entry.content))
    .where(col(Entry.id) > bindparam("after"))
    .order_by(col(Entry.id))
    .limit(_BATCH_ROWS)
)
# An entry that was edited meanwhile has its new rendering already.
_STORE = Write(
    update(Entry)
    .where(col(Entry.id) == bindparam("entry"), col(Entry.content) == bindparam("source"))
    .where(
        or_(col(Entry.content_html) != bindparam("html"), col(Entry.excerpt) != bindparam("text"))
    )
    .values(content_html=bindparam("html"), excerpt=bindparam("text"))
)


def _render_entries(database: Database, after: str) -> str | None:
    with database.transaction() as db:
        rows = _AFTER.all(db, after=int(after or 0))
    batch, size = [], 0
    for id, source in rows:
        html, text = entries.html_and_excerpt(source)
        batch.append({"entry": id, "source": source, "html": html, "text": text})
        if (size := size + len(html)) > _BATCH_CHARACTERS:
            break

    def store(db: Db) -> None:
        for values in batch:
            _STORE.run(db, **values)

    database.run(store, Mode.WRITE)
    return str(batch[-1]["entry"]) if batch else None


RENDERINGS = [Rendering("OpenTIL entries", version=1, batch=_render_entries)]
