"""The copies of deleted nodes. They lie apart from all that a route reads, and expire."""

from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Any, TypeVar

from pydantic_core import to_jsonable_python
from sqlalchemy import bindparam, delete, inspect, select
from sqlmodel import col

from models.everything2.tables import (
    Cool,
    Draft,
    E2node,
    Node,
    NodeHead,
    NodeNote,
    NodeParameter,
    NodeType,
    Poll,
    PollVote,
    Room,
    Setting,
    Subscription,
    Suspension,
    SystemNode,
    Tomb,
    User,
    Usergroup,
    Vote,
    Withdrawal,
    Writeup,
)
from models.table import Table
from triptych.everything2.core import file_keys
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.stores.files import Files, discard_files

T = TypeVar("T", bound=Table)
KEPT_FOR = timedelta(days=30)


def _rows_by(column: str, *tables: type[Table]) -> dict[type[Table], Query[Any]]:
    return {
        table: Query(
            select(table)
            .where(getattr(table, column) == bindparam("node"))
            .order_by(*inspect(table, raiseerr=True).primary_key)
        )
        for table in tables
    }


# The rows that are a node's own. All others that point to it are links, which are lost.
_OF_ANY = _rows_by("id", Node) | _rows_by("node_id", NodeParameter, NodeNote)
_RECEPTION = _rows_by("writeup_id", Vote, Cool)
_OF_SYSTEM = _rows_by("node_id", SystemNode)
_OF_TYPE: Mapping[NodeType, dict[type[Table], Query[Any]]] = {
    "user": _rows_by("node_id", User) | _rows_by("user_id", Setting, Suspension, Subscription),
    "usergroup": _rows_by("node_id", Usergroup),
    "e2node": _rows_by("node_id", E2node),
    "writeup": _RECEPTION | _rows_by("node_id", Writeup),
    "draft": _RECEPTION | _rows_by("node_id", Draft, Withdrawal),
    "e2poll": _rows_by("node_id", Poll) | _rows_by("poll_id", PollVote),
    "room": _rows_by("node_id", Room),
    "nodelet": _OF_SYSTEM,
    "nodetype": _OF_SYSTEM,
    "superdoc": _OF_SYSTEM,
}
_SWEEP = Query(
    delete(Tomb).where(col(Tomb.expires_at) <= bindparam("now")).returning(col(Tomb.picture))
)


def bury(db: Db, node: NodeHead, now: datetime) -> None:
    """Copies the node, which the caller then deletes."""
    rows = {
        str(table.__tablename__): [vars(row) for row in query.all(db, node=node.id)]
        for table, query in _own(node.type).items()
    }
    db.upsert(
        Tomb,
        node_id=node.id,
        expires_at=now + KEPT_FOR,
        picture=db.get_one(User, node.id).picture if node.type == "user" else None,
        rows=to_jsonable_python(rows),
    )


def find(db: Db, node_id: int, now: datetime) -> Tomb | None:
    tomb = db.get(Tomb, node_id)
    return tomb if tomb and tomb.expires_at > now else None


def tables_of(type: NodeType) -> list[type[Table]]:
    return list(_own(type))


def rows_in(tomb: Tomb, table: type[T]) -> list[T]:
    """A column that the table has gained since the deletion takes its default."""
    return [table.model_validate(row) for row in tomb.rows.get(str(table.__tablename__), ())]


def sweep(db: Db, files: Files, now: datetime) -> None:
    discard_files(db, files, file_keys.pictures(*_SWEEP.all(db, now=now)))


def _own(type: NodeType) -> dict[Any, Query[Any]]:
    return _OF_ANY | _OF_TYPE.get(type, {})
