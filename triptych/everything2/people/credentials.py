"""A user's name, password and mail address, and the rows that a new user gets."""

import re
from datetime import datetime

from sqlalchemy import select
from sqlmodel import col

from models.everything2.tables import Node, NodeHead, Presence, User
from triptych.everything2.core import builtin, nodes
from triptych.kit import randomness
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import one_of
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, RuleError, Taken

_BAD_NAME = re.compile(r"[][<>&{}|/\\]|^\s|\s$|\s\s|[\x00-\x1f\x7f]")
_NAMESAKE = Query(
    select(col(Node.id))
    .where(
        col(Node.type).in_(("user", "usergroup", "document", "nodetype")),
        one_of(col(Node.title_key), "keys"),
    )
    .limit(1)
)


class MalformedName(RuleError):
    pass


def is_well_formed(name: str) -> bool:
    mixed = " " in name and "_" in name
    fits = len(name) <= nodes.MAX_TITLE
    return fits and bool(re.search(r"\w", name)) and not mixed and not _BAD_NAME.search(name)


def is_taken(db: Db, name: str) -> bool:
    variants = name, name.replace("_", " "), name.replace(" ", "_")
    return _NAMESAKE.first(db, keys=set(map(fold, variants))) is not None


def register(
    db: Db, name: str, password_hash: str | None, now: datetime, *, id: int | None = None
) -> User:
    if not is_well_formed(name):
        raise Invalid.field("title", MalformedName())
    try:
        node = nodes.create(db, "user", name, 0, now, id=id)
    except nodes.TitleTaken:
        raise Invalid.field("title", Taken()) from None
    return change_password(db, open_account(db, node), password_hash)


def open_account(db: Db, node: NodeHead) -> User:
    """Completes a new node of type `user`, which becomes its own author."""
    nodes.set_author(db, node.id, node.id)
    db.insert(Presence, user_id=node.id)
    return db.insert(User, node_id=node.id, stocked_on=node.created_at.date())


def change_password(db: Db, user: User, password_hash: str | None) -> User:
    """Ends the user's sessions. A built-in user never gets any."""
    if builtin.includes(user.node_id):
        return user
    return db.update(user, password_hash=password_hash, session_key=randomness.token_urlsafe(18))


def change_email(db: Db, user: User, email: str) -> None:
    db.update(user, email=email, email_key=fold(email))
