"""A user's name, password and mail address, and the rows that a new user gets."""

from datetime import datetime

from models.everything2.tables import NodeHead, Presence, User
from triptych.everything2.core import builtin, nodes, titles
from triptych.kit import randomness
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, RuleError, Taken


class MalformedName(RuleError):
    pass


def register(
    db: Db,
    name: str,
    password_hash: str | None,
    now: datetime,
    *,
    id: int | None = None,
    seeded: bool = False,
) -> User:
    try:
        node = nodes.create(db, "user", name, 0, now, id=id, seeded=seeded)
    except titles.BadTitle:
        raise Invalid.field("title", MalformedName()) from None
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
