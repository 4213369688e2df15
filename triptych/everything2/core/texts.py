"""The texts in a list. Each may have megabytes, so a list never loads them with its rows."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import func
from sqlalchemy.orm import defer
from sqlmodel import col, select

from models.everything2.tables import Autosave, Node
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest

Table = type[Node] | type[Autosave]
# Every text in a list keeps this many characters, and longer ones share the allowance.
HEAD = 65_536
ALLOWANCE = 10_000_000
CUT = "…"


def left_out(table: Table) -> Any:
    """An option for a query of whole rows."""
    return defer(table.doctext, raiseload=True)  # type: ignore[arg-type]


def head(table: Table) -> Any:
    """A column for `completed`. Its one character too many shows that there is more."""
    return func.substr(table.doctext, 1, HEAD + 1).label("doctext")


def of(db: Db, table: Table, ids: list[int], *, or_refuse: bool = False) -> list[str]:
    heads = dict(db.session.exec(select(table.id, head(table)).where(col(table.id).in_(ids))).all())
    return completed(db, table, ((id, heads[id]) for id in ids), or_refuse=or_refuse)


def completed(
    db: Db, table: Table, heads: Iterable[tuple[int, str]], *, or_refuse: bool = False
) -> list[str]:
    """Once the allowance is spent, long texts are cut short, or else the list is refused."""
    texts, left = [], ALLOWANCE
    for id, text in heads:
        if len(text) > HEAD and left > 0:
            text = db.session.exec(select(table.doctext).where(table.id == id)).one()
            left -= len(text)
        elif len(text) > HEAD and or_refuse:
            raise BadRequest("These texts are too long for one answer. Ask with a lower limit")
        elif len(text) > HEAD:
            text = text[:HEAD] + CUT
        texts.append(text)
    return texts
