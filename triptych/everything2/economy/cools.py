"""C!s, which members give to writeups, and the editor cool, which marks any other node."""

from datetime import datetime
from functools import cache
from typing import Literal

from sqlalchemy import ColumnElement, UnaryExpression, exists, func, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Cool, Draft, EditorCool, Node, NodeHead, Writeup
from triptych.everything2.core import builtin, nodes, paging, references, switches
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import balances, users
from triptych.everything2.talk import delivery
from triptych.everything2.writing import writeups
from triptych.kit.db.expressions import LIMIT, OFFSET, matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

EXPERIENCE = 20

_Order = tuple[UnaryExpression[datetime] | UnaryExpression[str] | UnaryExpression[int], ...]
_TITLE = col(Node.title_key).asc()
_NEWEST = col(Cool.cooled_at).desc(), col(Cool.id).desc()
# No index holds these across the site, so they sort one user's C!s only.
_USER_ORDERS: dict[str, _Order] = {
    "title ASC": (_TITLE, *_NEWEST),
    "title DESC": (col(Node.title_key).desc(), *_NEWEST),
    "reputation DESC, title ASC": (writeups.REPUTATION.desc(), _TITLE, *_NEWEST),
    "reputation ASC, title ASC": (writeups.REPUTATION.asc(), _TITLE, *_NEWEST),
    "cooled DESC, title ASC": (col(Writeup.cools).desc(), _TITLE, *_NEWEST),
}
_ORDERS = _USER_ORDERS | {
    "tstamp DESC": _NEWEST,
    "tstamp ASC": (col(Cool.cooled_at).asc(), col(Cool.id).asc()),
}

_GIVEN = Query(select(col(Cool.id)).where(*matches(Cool, "writeup_id", "user_id")))
# These lists are public, so they leave drafts out.
_NO_DRAFT = ~exists().where(col(Draft.node_id) == EditorCool.node_id)
_IS_NODES = col(EditorCool.node_id) == Node.id
_EDITOR_COOLS = Query(
    select(col(Node.id), col(Node.title), references.optional_title_of(col(EditorCool.editor_id)))
    .join(EditorCool, _IS_NODES)
    .where(_NO_DRAFT)
    .order_by(col(EditorCool.cooled_at).desc(), col(EditorCool.node_id).desc())
    .limit(LIMIT)
    .offset(OFFSET)
)
_EDITOR_COOL_COUNT = Query(select(func.count()).select_from(EditorCool).where(_NO_DRAFT))
_WRITEUP_COUNT: ColumnElement[int] = (
    select(func.count()).where(col(Writeup.e2node_id) == Node.id).scalar_subquery()
)
_ENDORSED = Query(
    select(*references.COLUMNS, _WRITEUP_COUNT)
    .join(EditorCool, _IS_NODES)
    .where(_NO_DRAFT, *matches(EditorCool, "editor_id"))
    .order_by(_TITLE, col(Node.id))
)


@cache
def _archive(
    order: str, *user_columns: Literal["author_id", "user_id"]
) -> Query[tuple[Cool, Writeup]]:
    statement = select(Cool, Writeup).join(Writeup, col(Writeup.node_id) == Cool.writeup_id)
    if order in _USER_ORDERS:
        statement = statement.join(Node, col(Node.id) == Cool.writeup_id)
    wanted = statement.where(*matches(Cool, *user_columns))
    return Query(wanted.order_by(*_ORDERS[order]).limit(LIMIT).offset(OFFSET))


class NoCoolsLeft(RuleError):
    pass


class WriteupIdRequired(RuleError):
    pass


class OwnWriteup(RuleError):
    pass


class AlreadyCooled(RuleError):
    pass


class OrderNeedsUser(RuleError):
    pass


class BarredFromCools(NotAllowed):
    pass


class NoSuchEditor(Missing):
    pass


def award(db: Db, actor: Actor, writeup_id: int, now: datetime) -> None:
    if not balances.spend(db, actor.id, now, cools=1):
        raise NoCoolsLeft
    if not writeup_id:
        raise WriteupIdRequired
    writeup = writeups.get(db, writeup_id)
    record(db, actor.id, writeup, now)
    balances.add(db, writeup.author_id, now, experience=EXPERIENCE)
    topic = nodes.get(db, writeup.e2node_id or writeup_id)
    text = f"[{actor.title}[user]] has just cooled your writeup on [{topic.title}]. Nice work!"
    delivery.tell_author(db, builtin.COOL_MAN_EDDIE, writeup.author_id, "cooled", text, now)


def record(db: Db, user_id: int, writeup: Writeup, now: datetime) -> None:
    """Counts a C! without charging or paying for it."""
    if writeup.author_id == user_id:
        raise OwnWriteup
    if _GIVEN.first(db, writeup_id=writeup.node_id, user_id=user_id):
        raise AlreadyCooled
    db.insert(
        Cool,
        writeup_id=writeup.node_id,
        user_id=user_id,
        author_id=writeup.author_id,
        cooled_at=now,
    )
    db.increment(Writeup, writeup.node_id, cools=1)
    balances.add(db, user_id, now, cools_given=1)


def archive(
    db: Db, name: str, action: str, order: str, limit: int, offset: int
) -> list[tuple[Cool, Writeup]]:
    order = order if order in _ORDERS else "tstamp DESC"
    if not name:
        if order in _USER_ORDERS:
            raise OrderNeedsUser
        return _archive(order).all(db, limit=limit, offset=offset)
    query, id = (
        _archive(order, "author_id" if action == "written" else "user_id"),
        users.named(db, name).id,
    )
    return query.all(db, author_id=id, user_id=id, limit=limit, offset=offset)


def toggle_editor_cool(db: Db, editor_id: int, node: NodeHead, now: datetime) -> bool:
    """Returns whether the node has it now."""
    if given := db.get(EditorCool, node.id):
        db.delete(given)
        return False
    if switches.is_barred(db, node, "cool"):
        raise BarredFromCools
    db.insert(EditorCool, node_id=node.id, editor_id=editor_id, cooled_at=now)
    return True


def editor_cools(db: Db, limit: int, offset: int) -> wire.PageOfCool:
    rows = _EDITOR_COOLS.all(db, limit=limit, offset=offset)
    total = paging.total(rows, limit, offset, lambda: _EDITOR_COOL_COUNT.one(db))
    return wire.PageOfCool(
        coolnodes=[
            wire.CoolNode(node_id=id, title=title, cooled_by_name=editor)
            for id, title, editor in rows
        ],
        pagination=wire.Pagination(limit=limit, offset=offset, total=total),
    )


def endorsed_by(db: Db, editor_id: int) -> list[wire.EndorsedNode]:
    return [
        wire.EndorsedNode(
            node_id=id, title=title, type=type, writeup_count=filed if type == "e2node" else None
        )
        for id, title, type, filed in _ENDORSED.all(db, editor_id=editor_id)
    ]
