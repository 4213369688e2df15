"""Writeups with all that one viewer's display of them needs, in two queries at most."""

from collections import defaultdict
from typing import NamedTuple

from sqlalchemy import bindparam, exists, select
from sqlmodel import col

from models.everything2.tables import Bookmark, Cool, EditorCool, Node, NodeHead, Writeup
from triptych.everything2.core import texts
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.writing import writeups
from triptych.kit.db.expressions import matches, one_of
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

_ID = col(Writeup.node_id)
_FOR_VIEWER = (
    writeups.VIEWERS_VOTE,
    exists().where(col(Bookmark.node_id) == _ID, col(Bookmark.user_id) == bindparam("viewer")),
    exists().where(col(EditorCool.node_id) == Writeup.e2node_id),
)
_ONE = Query(select(Writeup, *_FOR_VIEWER).where(*matches(Writeup, "node_id")))
_UNDER = Query(
    select(HEAD_COLUMNS, texts.head(Node), Writeup, *_FOR_VIEWER)
    .join_from(Writeup, Node, col(Node.id) == _ID)
    .where(*matches(Writeup, "e2node_id"))
    .order_by(col(Writeup.position))
)
_COOLS = Query(
    select(col(Cool.writeup_id), col(Cool.user_id))
    .where(one_of(col(Cool.writeup_id), "ids"))
    .order_by(col(Cool.id))
)


class Shown(NamedTuple):
    node: NodeHead
    doctext: str
    writeup: Writeup
    vote: int | None
    bookmarked: bool
    edcooled: bool
    cooled_by: list[int]


def writeup(db: Db, node: Node, viewer_id: int) -> Shown:
    row = _ONE.one(db, node_id=node.id, viewer=viewer_id)
    return Shown(node, node.doctext, *row, _coolers(db, [row[0]])[node.id])


def writeups_under(db: Db, e2node_id: int, viewer_id: int) -> list[Shown]:
    rows = _UNDER.all(db, e2node_id=e2node_id, viewer=viewer_id)
    coolers = _coolers(db, [row[2] for row in rows])
    whole = texts.completed(db, Node, ((row[0].id, row[1]) for row in rows))
    return [
        Shown(node, text, filed, vote, bookmarked, edcooled, coolers[node.id])
        for (node, _, filed, vote, bookmarked, edcooled), text in zip(rows, whole, strict=True)
    ]


def _coolers(db: Db, shown: list[Writeup]) -> defaultdict[int, list[int]]:
    coolers = defaultdict(list)
    if cooled := [filed.node_id for filed in shown if filed.cools]:
        for writeup_id, user_id in _COOLS.all(db, ids=cooled):
            coolers[writeup_id].append(user_id)
    return coolers
