"""The newest writeups, as one viewer may see them."""

import re
from typing import NamedTuple

from sqlalchemy import BigInteger, bindparam, exists, select
from sqlmodel import col

from models.everything2.tables import Block, Node, Vote, Writeup
from triptych.everything2.core import permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import preferences
from triptych.everything2.writing import writeups
from triptych.kit.db.expressions import LIMIT
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing

GUEST_LIMIT = 15
_MONTHS = "january|february|march|april|may|june|july|august|september|october|november|december"
_LOG = re.compile(
    rf"^({_MONTHS}) [0-9]{{1,2}}, [0-9]{{4}}|(dream|editor|root) log: ", re.IGNORECASE
)


class NewWriteup(NamedTuple):
    node_id: int
    title: str
    author_id: int
    e2node_id: int | None
    type_id: int
    notnew: bool
    is_junk: bool
    has_voted: bool


_ID, _VIEWER = col(Writeup.node_id), bindparam("viewer", type_=BigInteger)
_IS_JUNK = writeups.REPUTATION < -8
_HAS_VOTED = exists().where(col(Vote.writeup_id) == _ID, col(Vote.voter_id) == _VIEWER)
_IS_UNWANTED = exists().where(
    col(Block.user_id) == _VIEWER,
    col(Block.target_id) == Writeup.author_id,
    col(Block.hide_writeups),
)
_NEWEST = (
    select(
        _ID,
        col(Node.title),
        col(Writeup.author_id),
        col(Writeup.e2node_id),
        col(Writeup.type_id),
        col(Writeup.notnew),
        _IS_JUNK,
        _HAS_VOTED,
    )
    .join_from(Writeup, Node, col(Node.id) == _ID)
    .where(~_IS_UNWANTED)
    .order_by(col(Writeup.published_at).desc(), _ID.desc())
    .limit(LIMIT)
)
_ALL = Query(_NEWEST, NewWriteup)
_WITHOUT_JUNK = Query(_NEWEST.where(~_IS_JUNK), NewWriteup)
_PUBLIC = Query(_NEWEST.where(~col(Writeup.notnew), ~_IS_JUNK), NewWriteup)


def latest(db: Db, viewer: Actor, limit: int) -> list[NewWriteup]:
    query = _PUBLIC
    if permissions.may(viewer, "see_hidden"):
        query = _WITHOUT_JUNK if preferences.switched_on(db, viewer.id, "nw_nojunk") else _ALL
    return query.all(db, viewer=viewer.id, limit=GUEST_LIMIT if viewer.is_guest else limit)


def is_log(title: str) -> bool:
    return bool(_LOG.search(title))


def set_hidden(db: Db, writeup_id: int, hidden: bool) -> None:
    """An editor's choice. Showing a writeup also lifts its author's own hide."""
    db.update(writeups.get(db, writeup_id, missing=Missing), notnew=hidden, hidden_by_editor=hidden)
