"""Published writing: filing it under an e2node, and taking it out again."""

from datetime import datetime

from sqlalchemy import ColumnElement, Nullable, bindparam, delete, func, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Cool, Node, NodeHead, Standing, Vote, Writeup
from triptych.everything2.core import nodes
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.people import balances, suspensions
from triptych.everything2.writing import e2nodes
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

REPUTATION = col(Writeup.upvotes) - col(Writeup.downvotes)
# The weight of the vote that the user in the parameter `viewer` has cast on a selected writeup.
VIEWERS_VOTE: ColumnElement[int | None] = Nullable(
    select(col(Vote.weight))
    .where(col(Vote.writeup_id) == Writeup.node_id, col(Vote.voter_id) == bindparam("viewer"))
    .scalar_subquery()
)
FILED = select(HEAD_COLUMNS, Writeup).join_from(Writeup, Node, col(Writeup.node_id) == Node.id)

_WRITEUP = Query(FILED.where(*matches(Writeup, "node_id")))
_UNDER = Query(FILED.where(*matches(Writeup, "e2node_id")).order_by(col(Writeup.position)))
_TYPES = Query(
    select(col(Node.id), col(Node.title))
    .where(col(Node.type) == "writeuptype")
    .order_by(col(Node.title_key))
)
_LAST_POSITION = select(func.coalesce(func.max(col(Writeup.position)), 0))
_LAST_UNDER = Query(_LAST_POSITION.where(*matches(Writeup, "e2node_id")))
_LAST_ORPHAN = Query(_LAST_POSITION.where(col(Writeup.e2node_id).is_(None)))
_VOTES = select(func.count()).where(*matches(Vote, "writeup_id"))
_EARLIER_RECEPTION: Query[tuple[int, int, int]] = Query(
    select(
        _VOTES.where(col(Vote.weight) == 1).scalar_subquery(),
        _VOTES.where(col(Vote.weight) == -1).scalar_subquery(),
        select(func.count()).where(*matches(Cool, "writeup_id")).scalar_subquery(),
    )
)
_COUNT = Query(select(func.count()).where(*matches(Writeup, "author_id")))
_UNFILE = Write(delete(Writeup).where(*matches(Writeup, "node_id")))


class NoSuchWriteup(Missing):
    pass


class UnknownParentOrType(RuleError):
    pass


class SuspendedFromPublishing(NotAllowed):
    pass


def types(db: Db) -> list[wire.Pair]:
    return [wire.Pair(node_id=id, title=title) for id, title in _TYPES.all(db)]


def find(db: Db, writeup_id: int) -> tuple[NodeHead, Writeup] | None:
    return _WRITEUP.first(db, node_id=writeup_id)


def get(db: Db, writeup_id: int, *, missing: type[Missing] = NoSuchWriteup) -> Writeup:
    writeup = db.get(Writeup, writeup_id)
    if writeup is None:
        raise missing
    return writeup


def require_publisher(db: Db, user_id: int, now: datetime) -> None:
    if "writeup" in suspensions.in_force(db, user_id, now):
        raise SuspendedFromPublishing


def create(db: Db, author_id: int, fields: wire.WriteupRequest, now: datetime) -> Node:
    parent = nodes.named(db, fields.title, "e2node")
    type = nodes.named(db, fields.writeuptype, "writeuptype")
    if parent is None or type is None:
        raise UnknownParentOrType
    e2nodes.require_unlocked(db, parent.id)
    require_publisher(db, author_id, now)
    return post(db, author_id, parent, type, fields.doctext, now, notnew=bool(fields.notnew))[0]


def copy(db: Db, author_id: int, original: Node, title: str, now: datetime) -> Node:
    """A new writeup beside the original, and hidden if that is."""
    filed = nodes.details(db, Writeup, original)
    if filed.e2node_id:
        e2nodes.require_unlocked(db, filed.e2node_id)
    require_publisher(db, author_id, now)
    node = nodes.create(db, "writeup", title, author_id, now, original.doctext)
    standing = Standing(
        published_at=now, notnew=filed.notnew, hidden_by_editor=filed.hidden_by_editor
    )
    file(db, node, filed.e2node_id, filed.type_id, standing, now)
    return node


def post(
    db: Db,
    author_id: int,
    parent: NodeHead,
    type: NodeHead,
    doctext: str,
    now: datetime,
    *,
    notnew: bool,
    id: int | None = None,
) -> tuple[Node, Writeup]:
    """Publishes a text that was never a draft."""
    title = title_for(parent.title, type.title)
    node = nodes.create(db, "writeup", title, author_id, now, doctext, id=id)
    return node, file(db, node, parent.id, type.id, Standing(published_at=now, notnew=notnew), now)


def file(
    db: Db, node: NodeHead, e2node_id: int | None, type_id: int, standing: Standing, now: datetime
) -> Writeup:
    """Makes the node the last writeup of the e2node, with any votes and C!s that it had before."""
    upvotes, downvotes, cools = _EARLIER_RECEPTION.one(db, writeup_id=node.id)
    balances.add(db, node.author_id, now, writeup_count=1)
    return db.insert(
        Writeup,
        node_id=node.id,
        author_id=node.author_id,
        e2node_id=e2node_id,
        position=next_position(db, e2node_id),
        type_id=type_id,
        upvotes=upvotes,
        downvotes=downvotes,
        cools=cools,
        **standing.standing(),
    )


def unfile(db: Db, node: NodeHead, now: datetime) -> None:
    """Undoes `file`, before the node is deleted or becomes a draft."""
    _UNFILE.run(db, node_id=node.id)
    balances.add(db, node.author_id, now, writeup_count=-1)


def title_for(parent_title: str, type_title: str) -> str:
    return f"{parent_title} ({type_title})"


def next_position(db: Db, e2node_id: int | None) -> int:
    return (_LAST_UNDER.one(db, e2node_id=e2node_id) if e2node_id else _LAST_ORPHAN.one(db)) + 1


def count_by(db: Db, author_id: int) -> int:
    return _COUNT.one(db, author_id=author_id)


def under(db: Db, e2node_id: int) -> list[tuple[NodeHead, Writeup]]:
    return _UNDER.all(db, e2node_id=e2node_id)
