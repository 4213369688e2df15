"""The newest writeups, as one viewer may see them."""

import re
from typing import Any

from sqlalchemy import BigInteger, bindparam, exists, select
from sqlmodel import col

from models.everything2.tables import Block, Node, Vote, Writeup
from triptych.everything2.core import nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.writing import writeups
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db

GUEST_LIMIT = 15
_MONTHS = "january|february|march|april|may|june|july|august|september|october|november|december"
_LOG = re.compile(
    rf"^({_MONTHS}) [0-9]{{1,2}}, [0-9]{{4}}|(dream|editor|root) log: ", re.IGNORECASE
)

_ID, _VIEWER = col(Writeup.node_id), bindparam("viewer", type_=BigInteger)
_IS_JUNK = writeups.REPUTATION < -8
_HAS_VOTED = exists().where(col(Vote.writeup_id) == _ID, col(Vote.voter_id) == _VIEWER)
_IS_UNWANTED = exists().where(
    col(Block.user_id) == _VIEWER,
    col(Block.target_id) == Writeup.author_id,
    col(Block.hide_writeups),
)
_NEWEST = (
    select(Writeup, col(Node.title), _IS_JUNK.label("is_junk"), _HAS_VOTED.label("has_voted"))
    .join(Node, col(Node.id) == _ID)
    .where(~_IS_UNWANTED)
    .order_by(col(Writeup.published_at).desc(), _ID.desc())
    .limit(bindparam("limit"))
)
_ALL = Prepared[Any](_NEWEST)
_PUBLIC = Prepared[Any](_NEWEST.where(~col(Writeup.notnew), ~_IS_JUNK))


def latest(db: Db, viewer: Actor, limit: int) -> list[Any]:
    """Each row has the columns of `Writeup`, `title`, `is_junk` and `has_voted`."""
    query = _ALL if permissions.may(viewer, "see_hidden") else _PUBLIC
    return query.all(db, viewer=viewer.id, limit=GUEST_LIMIT if viewer.is_guest else limit)


def is_log(title: str) -> bool:
    return bool(_LOG.search(title))


def set_hidden(db: Db, writeup_id: int, hidden: bool) -> None:
    nodes.details(db, Writeup, nodes.get(db, writeup_id, "writeup")).notnew = hidden
