"""What `triptych account` does to Everything2's users."""

from datetime import datetime

from sqlalchemy import select
from sqlmodel import col

from models.everything2.tables import Node, User
from triptych.everything2.core import builtin, nodes
from triptych.everything2.people import credentials
from triptych.kit.accounts import Account
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing

_ACCOUNTS = Query(
    select(col(Node.id), col(Node.title), col(User.locked), col(User.activated))
    .join(User, col(User.node_id) == Node.id)
    .where(col(Node.id) > builtin.LAST_ID)
    .order_by(col(Node.id))
)


class NoSuchAccount(Missing):
    name: str


def add(db: Db, name: str, password_hash: str | None, now: datetime) -> User:
    return credentials.register(db, name, password_hash, now)


def named(db: Db, name: str) -> User:
    node = nodes.named(db, name, "user")
    if node is None or builtin.includes(node.id):
        raise NoSuchAccount(name)
    return nodes.details(db, User, node)


def listing(db: Db) -> list[Account]:
    return [
        Account(str(id), title, "disabled" if locked else "active" if activated else "unactivated")
        for id, title, locked, activated in _ACCOUNTS.all(db)
    ]


def activate(db: Db, name: str) -> None:
    db.update(named(db, name), activated=True)


def set_enabled(db: Db, name: str, enabled: bool) -> None:
    user = named(db, name)
    db.update(user, locked=not enabled, locked_by=None, activated=user.activated or enabled)


def set_password(db: Db, name: str, password_hash: str) -> None:
    credentials.change_password(db, named(db, name), password_hash)
