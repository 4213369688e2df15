"""Ids that a caller chooses in a table that the database numbers."""

from typing import TypedDict

from sqlalchemy import BigInteger, String, bindparam, cast, func, select
from sqlalchemy.dialects.postgresql import REGCLASS
from sqlmodel import SQLModel

from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

_ID = bindparam("id", type_=BigInteger)
_SEQUENCE = cast(func.pg_get_serial_sequence(bindparam("table", type_=String), "id"), REGCLASS)
_ADVANCE = Query(
    select(func.setval(_SEQUENCE, _ID)).where(
        func.coalesce(func.pg_sequence_last_value(_SEQUENCE), 0) < _ID
    )
)


class FixedId(TypedDict, total=False):
    id: int


def fixed(id: int | None) -> FixedId:
    """An argument of `db.insert`. Without an id the database numbers the row."""
    return {} if id is None else {"id": id}


def advance_past(db: Db, table: type[SQLModel], id: int) -> None:
    """Makes later rows get higher ids. SQLite does that by itself when the row is inserted."""
    if not db.is_sqlite:
        _ADVANCE.first(db, table=table.__tablename__, id=id)
