"""Writeups with all that one viewer's display of them needs, in two queries."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Row, Select, bindparam, exists, select
from sqlmodel import col

from models.everything2.tables import Bookmark, Cool, EditorCool, Node, Vote, Writeup
from triptych.kit.database import Db

_ID = col(Writeup.node_id)
_OWN_VOTE = select(col(Vote.weight)).filter_by(writeup_id=_ID, voter_id=bindparam("viewer"))
_BOOKMARKED = select(Bookmark).filter_by(node_id=_ID, user_id=bindparam("viewer")).exists()


@dataclass(frozen=True)
class Shown:
    """`row` has the columns of `Node` and `Writeup`, `vote`, `bookmarked` and `edcooled`."""

    row: Row[*tuple[Any, ...]]
    cooled_by: list[int]


class _Reader:
    """The statements are built once, since showing an e2node is the busiest read."""

    def __init__(self, chosen: ColumnElement[bool]) -> None:
        self._writeups: Select[*tuple[Any, ...]] = (
            select(Writeup, col(Node.title), col(Node.created_at), col(Node.doctext))
            .add_columns(
                _OWN_VOTE.scalar_subquery().label("vote"),
                _BOOKMARKED.label("bookmarked"),
                exists().where(col(EditorCool.node_id) == Writeup.e2node_id).label("edcooled"),
            )
            .join(Node, col(Node.id) == _ID)
            .where(chosen)
            .order_by(col(Writeup.position))
        )
        self._cools = (
            select(col(Cool.writeup_id), col(Cool.user_id))
            .join(Writeup, col(Cool.writeup_id) == _ID)
            .where(chosen)
            .order_by(col(Cool.id))
        )

    def __call__(self, db: Db, node_id: int, viewer_id: int) -> list[Shown]:
        db.flush()
        connection, values = db.connection(), {"id": node_id, "viewer": viewer_id}
        coolers = defaultdict(list)
        for writeup_id, user_id in connection.execute(self._cools, values):
            coolers[writeup_id].append(user_id)
        return [Shown(it, coolers[it.node_id]) for it in connection.execute(self._writeups, values)]


writeup = _Reader(col(Writeup.node_id) == bindparam("id"))
writeups_under = _Reader(col(Writeup.e2node_id) == bindparam("id"))
