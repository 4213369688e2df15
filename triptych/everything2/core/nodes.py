"""Finding, making and naming nodes of any type.

Most rules need only a `NodeHead`. The functions with `whole` in their name also read the text.
"""

from datetime import datetime
from functools import cache
from typing import Literal, TypeVar

from sqlalchemy import bindparam, select, update
from sqlmodel import col

from models.everything2.tables import Node, NodeHead, NodeType
from models.table import Table
from triptych.everything2.core import name_index, permissions, titles
from triptych.everything2.core.permissions import Actor
from triptych.kit.content.text import fold
from triptych.kit.db import sequences
from triptych.kit.db.expressions import Part, matches, one_of, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError, Taken

T = TypeVar("T", bound=Table)
# The rules of writing make these titles, which may be longer than any that is typed.
_SHARE_TITLES = ("writeup", "draft")
_WITHOUT_TEXT = ("e2node", "room")
_TEXT_IS_UPDATED = ("user", "usergroup", "document", "writeup")

HEAD_COLUMNS = Part(NodeHead, Node)
_HEAD = Query(select(HEAD_COLUMNS).where(*matches(Node, "id")))
_IS_TITLED = matches(Node, "type", "title_key")
_OLDEST_HEAD = Query(select(HEAD_COLUMNS).where(*_IS_TITLED).order_by(col(Node.id)).limit(1))
_OLDEST = Query(select(Node).where(*_IS_TITLED).order_by(col(Node.id)).limit(1))
_OWN = Query(select_by(Node, "type", "title_key", "author_id").limit(1))
_NAMESAKE = Query(
    select(col(Node.id))
    .where(
        col(Node.type).in_(("user", "usergroup", "document", "nodetype")),
        one_of(col(Node.title_key), "keys"),
        col(Node.id) != bindparam("own_id"),
    )
    .limit(1)
)
_CHANGE = update(Node).where(*matches(Node, "id"))
_RENAME = Write(_CHANGE.values(title=bindparam("title"), title_key=bindparam("title_key")))
_SET_TEXT = Write(_CHANGE.values(doctext=bindparam("doctext")))
_SET_TYPE = Write(_CHANGE.values(type=bindparam("type")))
_SET_AUTHOR = Write(_CHANGE.values(author_id=bindparam("author_id")))


class TitleTaken(Taken):
    pass


class NoSuchNode(Missing):
    pass


class NoSuchTarget(Missing):
    """The node that was to be linked or listed."""


@cache
def _heads_titled(types: tuple[NodeType, ...]) -> Query[NodeHead]:
    titled = col(Node.title_key).in_([bindparam("key"), bindparam("other_key")])
    return Query(select(HEAD_COLUMNS).where(col(Node.type).in_(types), titled))


def find(db: Db, node_id: int | None, *types: NodeType) -> NodeHead | None:
    """The node, if it is of one of `types`. No `types` means any."""
    node = _HEAD.first(db, id=node_id) if node_id else None
    return node if node and (not types or node.type in types) else None


def get(
    db: Db, node_id: int | None, *types: NodeType, missing: type[Missing] = Missing
) -> NodeHead:
    node = find(db, node_id, *types)
    if node is None:
        raise missing
    return node


def get_whole(db: Db, node_id: int, *types: NodeType, missing: type[Missing] = Missing) -> Node:
    node = db.get(Node, node_id)
    if node is None or (types and node.type not in types):
        raise missing
    return node


def readable(db: Db, viewer: Actor, node_id: int, *, missing: type[RuleError]) -> NodeHead:
    """A node that the viewer may not read counts as missing."""
    node = find(db, node_id)
    if node is None or not permissions.may(viewer, "read", node):
        raise missing
    return node


def details(db: Db, table: type[T], node: NodeHead) -> T:
    """The node's row in its type's own table."""
    return db.get_one(table, node.id)


def named(db: Db, title: str, *types: NodeType, loosely: bool = False) -> NodeHead | None:
    """Prefers the earlier of `types`. `loosely` falls back on spaces in place of underscores."""
    key = fold(title)
    other_key = key.replace("_", " ") if loosely else key
    if len(types) == 1 and other_key == key:
        return _OLDEST_HEAD.first(db, type=types[0], title_key=key)
    return min(
        _heads_titled(types).all(db, key=key, other_key=other_key),
        key=lambda node: (node.title_key != key, types.index(node.type), node.id),
        default=None,
    )


def look_up_whole(db: Db, viewer: Actor, type: NodeType, title: str) -> Node:
    """Of several drafts with one title, the viewer's own comes first."""
    key = fold(title)
    own = _OWN.first(db, type=type, title_key=key, author_id=viewer.id) if type == "draft" else None
    node = own or _OLDEST.first(db, type=type, title_key=key)
    if node is None:
        raise Missing
    return node


def create(
    db: Db,
    type: NodeType,
    title: str,
    author_id: int,
    now: datetime,
    doctext: str = "",
    *,
    id: int | None = None,
    seeded: bool = False,
) -> Node:
    """Only the shared row: the caller adds the type's own. Only a seed chooses the `id`."""
    title = _claim(db, type, title, seeded=seeded)
    node = db.insert(
        Node,
        **sequences.fixed(id),
        type=type,
        title=title,
        title_key=fold(title),
        author_id=author_id,
        created_at=now,
        doctext=doctext,
    )
    if type in name_index.TYPES:
        name_index.add(db, [node.id])
    return node


def rename(db: Db, node: NodeHead, title: str) -> str:
    """Returns the title as it is stored. A node may keep one that a new node could not have."""
    if title == node.title and node.type not in _SHARE_TITLES:
        return title
    title = _claim(db, node.type, title, node)
    _RENAME.run(db, id=node.id, title=title, title_key=fold(title))
    if node.type in name_index.TYPES:
        name_index.refresh(db, node.id)
    return title


def _claim(
    db: Db, type: NodeType, title: str, own: NodeHead | None = None, *, seeded: bool = False
) -> str:
    """The title in its type's form, if no other node stands in its way.

    A seed may give a user a namesake, so that a test can have a user and a group of one name.
    """
    if type in _SHARE_TITLES:
        return title
    title = titles.accepted(type, title, seeded=seeded)
    if own and own.title_key == fold(title):
        return title
    if is_taken(db, type, title, own.id if own else 0, seeded=seeded):
        raise TitleTaken
    return title


def is_taken(db: Db, type: NodeType, title: str, own_id: int = 0, *, seeded: bool = False) -> bool:
    if type == "user" and not seeded:
        return has_namesake(db, title, own_id)
    return type not in _SHARE_TITLES and named(db, title, type) is not None


def has_namesake(db: Db, username: str, own_id: int = 0) -> bool:
    """Whether a user of this name could be taken for another node."""
    variants = username, username.replace("_", " "), username.replace(" ", "_")
    return _NAMESAKE.first(db, keys=set(map(fold, variants)), own_id=own_id) is not None


def set_text(db: Db, node_id: int, doctext: str) -> None:
    _SET_TEXT.run(db, id=node_id, doctext=doctext)


def set_type(db: Db, node_id: int, type: Literal["writeup", "draft"]) -> None:
    _SET_TYPE.run(db, id=node_id, type=type)


def set_author(db: Db, node_id: int, author_id: int) -> None:
    _SET_AUTHOR.run(db, id=node_id, author_id=author_id)


def edit(db: Db, node: Node, doctext: str | None) -> Node:
    """Some types ignore a text that is sent this way."""
    if doctext is None or node.type not in _TEXT_IS_UPDATED:
        return node
    return db.update(node, doctext=doctext)


def has_text(node: NodeHead) -> bool:
    return node.type not in _WITHOUT_TEXT
