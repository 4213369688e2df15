"""The texts in a list. Each may have megabytes, so a list selects only their beginnings."""

from collections.abc import Iterable

from sqlalchemy import ColumnElement, String, func, select
from sqlmodel import col

from models.everything2.tables import Autosave, Node
from triptych.kit import threads
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import RuleError

TextTable = type[Node] | type[Autosave]
# Every text in a list keeps this many characters, and longer ones share the allowance.
HEAD = 65_536
ALLOWANCE = 10_000_000
CUT = "…"

_WHOLE: dict[TextTable, Query[str]] = {
    Node: Query(select(col(Node.doctext)).where(*matches(Node, "id"))),
    Autosave: Query(select(col(Autosave.doctext)).where(*matches(Autosave, "id"))),
}


class TextsTooLong(RuleError):
    """A list's texts exceed the allowance, and none of them may be cut short."""


def head(table: TextTable) -> ColumnElement[str]:
    """A column for `whole` and `completed`. Its one character too many shows that there is more."""
    return func.substr(table.doctext, 1, HEAD + 1, type_=String)


def whole(db: Db, table: TextTable, id: int, head: str) -> str:
    if len(head) <= HEAD:
        return head
    threads.before_processing(head)
    return _WHOLE[table].one(db, id=id)


def completed(
    db: Db, table: TextTable, heads: Iterable[tuple[int, str]], *, or_refuse: bool = False
) -> list[str]:
    """Once the allowance is spent, long texts are cut short, or else the list is refused."""
    texts, left = [], ALLOWANCE
    for id, text in heads:
        if len(text) > HEAD and left > 0:
            text = whole(db, table, id, text)
            left -= len(text)
        elif len(text) > HEAD and or_refuse:
            raise TextsTooLong
        elif len(text) > HEAD:
            text = text[:HEAD] + CUT
        texts.append(text)
    return texts
