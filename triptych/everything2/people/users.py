"""Users' public pages and profiles."""

from collections.abc import Sequence

from sqlmodel import col, delete, select

from models.everything2.generated import wire
from models.everything2.tables import Bookmark, Node, User
from triptych.everything2 import accounts
from triptych.everything2.core import nodes, permissions, references
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.kit.db.transaction import Db
from triptych.refusals import NotFound

_TEXTS = ("mission", "specialties", "employment", "motto")


def named(db: Db, name: str, *, loosely: bool = False) -> Node:
    node = nodes.named(db, name, "user", loosely=loosely)
    if node is None:
        raise NotFound(f"User '{name}' not found")
    return node


def bookmarks(db: Db, user_id: int) -> list[wire.NodeRef]:
    """Drafts are left out, since the list is public."""
    query = (
        references.QUERY.join(Bookmark, col(Bookmark.node_id) == Node.id)
        .where(col(Bookmark.user_id) == user_id, col(Node.type) != "draft")
        .order_by(col(Bookmark.position).nulls_last(), col(Node.title_key), col(Node.id))
    )
    return references.listed(db, query)


def edit(db: Db, actor: Actor, fields: wire.ProfileChanges, password_hash: str | None) -> list[str]:
    """Returns the names of what was sent."""
    node = nodes.get(db, fields.node_id, "user", missing="Invalid user node")
    if not permissions.may(actor, "update", node):
        raise Declined("You can only edit your own profile")
    user, changes = nodes.details(db, User, node), []
    if fields.realname is not None:
        user.realname = fields.realname
        changes.append("realname")
    if fields.email is not None:
        accounts.change_email(user, fields.email)
        changes.append("email")
    if fields.user_doctext is not None:
        node.doctext = fields.user_doctext
        changes.append("doctext")
    if password_hash:
        accounts.change_password(user, password_hash)
        changes.append("password")
    texts = fields.given(*_TEXTS)
    user.sqlmodel_update(texts)
    changes += texts
    if fields.bookmark_remove is not None:
        listed = col(Bookmark.node_id).in_(fields.bookmark_remove)
        db.session.exec(delete(Bookmark).filter_by(user_id=node.id).where(listed))
        changes.append(f"bookmarks_removed:{len(fields.bookmark_remove)}")
    if fields.bookmark_order is not None:
        _order_bookmarks(db, node.id, fields.bookmark_order)
        changes.append(f"bookmarks_reordered:{len(fields.bookmark_order)}")
    return changes


def _order_bookmarks(db: Db, user_id: int, ids: Sequence[int]) -> None:
    positions = {id: position for position, id in enumerate(dict.fromkeys(ids))}
    for bookmark in db.session.exec(select(Bookmark).filter_by(user_id=user_id)):
        bookmark.position = positions.get(bookmark.node_id)
