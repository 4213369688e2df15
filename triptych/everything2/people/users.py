"""Users' public pages and profiles."""

from collections.abc import Sequence

from sqlalchemy import delete, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Bookmark, Node, NodeHead, Presence, User
from triptych.everything2.core import nodes, permissions, references
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import credentials, preferences
from triptych.kit.db.expressions import matches, one_of, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed

_TEXTS = ("mission", "specialties", "employment", "motto")

_ACCOUNT = Query(
    select(User, Presence)
    .join(Presence, col(Presence.user_id) == User.node_id)
    .where(*matches(User, "node_id"))
)
_SANCTITY = Query(select(col(User.sanctity)).where(*matches(User, "node_id")))
_BOOKMARKED = Query(
    select(*references.COLUMNS)
    .join(Bookmark, col(Bookmark.node_id) == Node.id)
    .where(*matches(Bookmark, "user_id"), col(Node.type) != "draft")
    .order_by(col(Bookmark.position).nulls_last(), col(Node.title_key), col(Node.id)),
    references.from_columns,
)
_BOOKMARKS = Query(select_by(Bookmark, "user_id"))
_REMOVE_BOOKMARKS = Write(
    delete(Bookmark).where(*matches(Bookmark, "user_id"), one_of(col(Bookmark.node_id), "ids"))
)


class NoSuchUser(Missing):
    pass


class NoUserNamed(Missing):
    name: str


class NoSuchProfile(Missing):
    pass


class NotOwnProfile(NotAllowed):
    pass


def named(db: Db, name: str, *, loosely: bool = False) -> NodeHead:
    node = nodes.named(db, name, "user", loosely=loosely)
    if node is None:
        raise NoUserNamed(name)
    return node


def account(db: Db, user_id: int) -> tuple[User, Presence]:
    return _ACCOUNT.one(db, node_id=user_id)


def withheld(db: Db, viewer: Actor, user: NodeHead) -> set[str]:
    """The switches with which the user keeps parts of their page from this viewer."""
    if permissions.may(viewer, "see_withheld", user):
        return set()
    return preferences.switched_on(db, user.id, "hidelastseen", "hidehomenodeUG")


def sanctity(db: Db, user_id: int) -> int:
    return _SANCTITY.one(db, node_id=user_id)


def bookmarks(db: Db, user_id: int) -> list[wire.NodeRef]:
    """Drafts are left out, since the list is public."""
    return _BOOKMARKED.all(db, user_id=user_id)


def edit(db: Db, actor: Actor, fields: wire.ProfileChanges, password_hash: str | None) -> list[str]:
    """Returns the names of what was sent."""
    node = nodes.get(db, fields.node_id, "user", missing=NoSuchProfile)
    if not permissions.may(actor, "update", node):
        raise NotOwnProfile
    user, changes = nodes.details(db, User, node), []
    if fields.realname is not None:
        db.update(user, realname=fields.realname)
        changes.append("realname")
    if fields.email is not None:
        credentials.change_email(db, user, fields.email)
        changes.append("email")
    if fields.user_doctext is not None:
        nodes.set_text(db, node.id, fields.user_doctext)
        changes.append("doctext")
    if password_hash:
        credentials.change_password(db, user, password_hash)
        changes.append("password")
    texts = fields.given(*_TEXTS)
    db.update(user, **texts)
    changes += texts
    if fields.bookmark_remove:
        _REMOVE_BOOKMARKS.run(db, user_id=node.id, ids=fields.bookmark_remove)
    if fields.bookmark_remove is not None:
        changes.append(f"bookmarks_removed:{len(fields.bookmark_remove)}")
    if fields.bookmark_order is not None:
        _order_bookmarks(db, node.id, fields.bookmark_order)
        changes.append(f"bookmarks_reordered:{len(fields.bookmark_order)}")
    return changes


def _order_bookmarks(db: Db, user_id: int, ids: Sequence[int]) -> None:
    positions = {id: position for position, id in enumerate(dict.fromkeys(ids))}
    for bookmark in _BOOKMARKS.all(db, user_id=user_id):
        if (position := positions.get(bookmark.node_id)) != bookmark.position:
            db.update(bookmark, position=position)
