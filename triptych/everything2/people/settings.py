"""A user's settings, stored as text by name. An empty value is not stored."""

from collections.abc import Mapping

from sqlmodel import col, delete, select

from models.everything2.tables import Setting
from triptych.kit.db.transaction import Db


def of(db: Db, user_id: int) -> dict[str, str]:
    query = select(Setting.name, Setting.value).where(Setting.user_id == user_id)
    return dict(db.session.exec(query.order_by(col(Setting.name))).all())


def get(db: Db, user_id: int, name: str) -> str:
    return (
        db.session.exec(select(Setting.value).filter_by(user_id=user_id, name=name)).first() or ""
    )


def put(db: Db, user_id: int, values: Mapping[str, str]) -> None:
    db.session.exec(delete(Setting).filter_by(user_id=user_id).where(col(Setting.name).in_(values)))
    db.session.add_all(
        Setting(user_id=user_id, name=name, value=it) for name, it in values.items() if it
    )
