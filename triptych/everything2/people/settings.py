"""A user's settings, stored as text by name. An empty value is not stored."""

from collections.abc import Mapping

from sqlalchemy import bindparam, delete, select
from sqlmodel import col

from models.everything2.tables import Setting
from triptych.kit.db.expressions import matches, one_of
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db

_IS_USERS = col(Setting.user_id) == bindparam("user_id")
_ALL = Query(
    select(col(Setting.name), col(Setting.value)).where(_IS_USERS).order_by(col(Setting.name))
)
_VALUE = Query(select(col(Setting.value)).where(*matches(Setting, "user_id", "name")))
_CLEAR = Write(delete(Setting).where(_IS_USERS, one_of(col(Setting.name), "names")))


def of(db: Db, user_id: int) -> dict[str, str]:
    return dict(_ALL.all(db, user_id=user_id))


def get(db: Db, user_id: int, name: str) -> str:
    return _VALUE.first(db, user_id=user_id, name=name) or ""


def put(db: Db, user_id: int, values: Mapping[str, str]) -> None:
    if emptied := [name for name, value in values.items() if not value]:
        _CLEAR.run(db, user_id=user_id, names=emptied)
    for name, value in values.items():
        if value:
            db.upsert(Setting, user_id=user_id, name=name, value=value)
