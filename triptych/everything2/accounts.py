"""Accounts and their passwords."""

import re
import secrets
from datetime import datetime

from sqlmodel import col, select

from models.everything2.tables import Node, Presence, User
from triptych.everything2.core import builtin, nodes
from triptych.kit.accounts import Account
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid
from triptych.refusals import NotFound

_BAD_NAME = re.compile(r"[][<>&{}|/\\]|^\s|\s$|\s\s|[\x00-\x1f\x7f]")


def is_well_formed(name: str) -> bool:
    mixed = " " in name and "_" in name
    fits = len(name) <= nodes.MAX_TITLE
    return fits and bool(re.search(r"\w", name)) and not mixed and not _BAD_NAME.search(name)


def is_taken(db: Db, name: str) -> bool:
    keys = {fold(it) for it in (name, name.replace("_", " "), name.replace(" ", "_"))}
    rivals = col(Node.type).in_(("user", "usergroup", "document", "nodetype"))
    return bool(
        db.session.exec(select(Node.id).where(rivals, col(Node.title_key).in_(keys))).first()
    )


def add(db: Db, name: str, password_hash: str | None, now: datetime) -> User:
    if not is_well_formed(name):
        raise Invalid.field("title", "is not a name that a user may have")
    if nodes.named(db, name, "user"):
        raise Invalid.field("title", "has already been taken")
    user = open_for(db, nodes.create(db, "user", name, 0, now))
    change_password(user, password_hash)
    return user


def open_for(db: Db, node: Node) -> User:
    """Completes a new node of type `user`."""
    node.author_id = node.id
    db.session.add(Presence(user_id=node.id))
    return db.session.insert(User(node_id=node.id, stocked_on=node.created_at.date()))


def change_password(user: User, password_hash: str | None) -> None:
    """Ends the user's sessions. A built-in user never gets any."""
    if not builtin.includes(user.node_id):
        user.password_hash, user.session_key = password_hash, secrets.token_urlsafe(18)


def change_email(user: User, email: str) -> None:
    user.email, user.email_key = email, fold(email)


def named(db: Db, name: str) -> User:
    node = nodes.named(db, name, "user")
    if node is None or builtin.includes(node.id):
        raise NotFound(f"There is no account {name!r}")
    return nodes.details(db, User, node)


def listing(db: Db) -> list[Account]:
    query = select(Node.id, Node.title, User.locked, User.activated)
    made = query.join(User, col(User.node_id) == Node.id).where(Node.id > builtin.LAST_ID)
    return [
        Account(str(id), title, "disabled" if locked else "active" if activated else "unactivated")
        for id, title, locked, activated in db.session.exec(made.order_by(col(Node.id)))
    ]


def set_enabled(db: Db, name: str, enabled: bool) -> None:
    user = named(db, name)
    user.locked, user.locked_by = not enabled, None
    user.activated |= enabled


def set_password(db: Db, name: str, password_hash: str) -> None:
    change_password(named(db, name), password_hash)
