"""Writeups with all that one viewer's display of them needs, in two queries."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, bindparam, exists, select
from sqlmodel import col

from models.everything2.tables import Bookmark, Cool, EditorCool, Node, Vote, Writeup
from triptych.everything2.core import texts
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db

_ID = col(Writeup.node_id)
_OWN_VOTE = select(col(Vote.weight)).filter_by(writeup_id=_ID, voter_id=bindparam("viewer"))
_BOOKMARKED = select(Bookmark).filter_by(node_id=_ID, user_id=bindparam("viewer")).exists()


@dataclass(frozen=True)
class Shown:
    """`row` has the columns of `Node` and `Writeup`, `vote`, `bookmarked` and `edcooled`."""

    row: Any
    doctext: str
    cooled_by: list[int]


class _Reader:
    def __init__(self, chosen: ColumnElement[bool]) -> None:
        self._writeups: Prepared[Any] = Prepared(
            select(Writeup, col(Node.title), col(Node.created_at), texts.head(Node))
            .add_columns(
                _OWN_VOTE.scalar_subquery().label("vote"),
                _BOOKMARKED.label("bookmarked"),
                exists().where(col(EditorCool.node_id) == Writeup.e2node_id).label("edcooled"),
            )
            .join(Node, col(Node.id) == _ID)
            .where(chosen)
            .order_by(col(Writeup.position))
        )
        self._cools: Prepared[Cool] = Prepared(
            select(col(Cool.writeup_id), col(Cool.user_id))
            .join(Writeup, col(Cool.writeup_id) == _ID)
            .where(chosen)
            .order_by(col(Cool.id))
        )

    def __call__(self, db: Db, node_id: int, viewer_id: int) -> list[Shown]:
        coolers = defaultdict(list)
        for cool in self._cools.all(db, id=node_id):
            coolers[cool.writeup_id].append(cool.user_id)
        rows = self._writeups.all(db, id=node_id, viewer=viewer_id)
        whole = texts.completed(db, Node, ((it.node_id, it.doctext) for it in rows))
        return [Shown(it, text, coolers[it.node_id]) for it, text in zip(rows, whole, strict=True)]


writeup = _Reader(col(Writeup.node_id) == bindparam("id"))
writeups_under = _Reader(col(Writeup.e2node_id) == bindparam("id"))
