"""Finding, making and naming nodes of any type."""

import re
from datetime import datetime
from typing import TypeVar
from urllib.parse import quote

from sqlmodel import SQLModel, col, select

from models.everything2.tables import Node, NodeType
from triptych.everything2.core.permissions import Actor, may
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db
from triptych.refusals import Conflict, NotFound

T = TypeVar("T", bound=SQLModel)
MAX_TITLE = 240
_SHARE_TITLES = ("writeup", "draft")
_WITHOUT_TEXT = ("e2node", "room")
_TEXT_IS_UPDATED = ("user", "usergroup", "document", "writeup")


class TitleTaken(Conflict):
    def __init__(self) -> None:
        super().__init__("A node with this title already exists")


def find(db: Db, node_id: int | None, *types: NodeType) -> Node | None:
    """The node, if it is of one of `types`. No `types` means any."""
    node = db.session.get(Node, node_id) if node_id else None
    return node if node and (not types or node.type in types) else None


def get(db: Db, node_id: int | None, *types: NodeType, missing: str | None = None) -> Node:
    node = find(db, node_id, *types)
    if node is None:
        raise NotFound(missing)
    return node


def readable(db: Db, viewer: Actor, node_id: int, *, missing: str) -> Node:
    """A node that the viewer may not read counts as missing."""
    node = find(db, node_id)
    if node is None or not may(viewer, "read", node):
        raise NotFound(missing)
    return node


def details(db: Db, table: type[T], node: Node) -> T:
    """The node's row in its type's own table."""
    return db.session.get_one(table, node.id)


def named(db: Db, title: str, *types: NodeType, loosely: bool = False) -> Node | None:
    """Tries `types` in order. `loosely` also tries spaces in place of underscores."""
    keys = [fold(title), fold(title).replace("_", " ")] if loosely else [fold(title)]
    for key in dict.fromkeys(keys):
        for type in types:
            query = select(Node).where(Node.type == type, Node.title_key == key)
            if node := db.session.exec(query.order_by(col(Node.id)).limit(1)).first():
                return node
    return None


def look_up(db: Db, viewer: Actor, type: NodeType, title: str) -> Node:
    """Of several drafts with one title, the viewer's own comes first."""
    same = select(Node).where(Node.type == type, Node.title_key == fold(title))
    own = (
        db.session.exec(same.where(Node.author_id == viewer.id)).first()
        if type == "draft"
        else None
    )
    node = own or named(db, title, type)
    if node is None:
        raise NotFound
    return node


def create(
    db: Db, type: NodeType, title: str, author_id: int, now: datetime, doctext: str = ""
) -> Node:
    """Only the shared row: the caller adds the type's own."""
    if type not in _SHARE_TITLES and named(db, title, type):
        raise TitleTaken
    return db.session.insert(
        Node(
            type=type,
            title=title,
            title_key=fold(title),
            author_id=author_id,
            created_at=now,
            doctext=doctext,
        )
    )


def rename(db: Db, node: Node, title: str) -> None:
    holder = None if node.type in _SHARE_TITLES else named(db, title, node.type)
    if holder and holder.id != node.id:
        raise TitleTaken
    node.title, node.title_key = title, fold(title)


def update(node: Node, doctext: str | None) -> None:
    if doctext is not None and node.type in _TEXT_IS_UPDATED:
        node.doctext = doctext


def has_text(node: Node) -> bool:
    return node.type not in _WITHOUT_TEXT


def page_of(node: Node) -> str:
    """The path that clients give the node's page."""
    return f"/title/{quote(node.title, safe='')}"


def clean_title(title: str) -> str:
    """Without what would break a bracket link. It may come out empty."""
    plain = re.sub(r"[][<>|]", "", "" if title == "?" else title).replace("&quot;", '"')
    return " ".join(plain.split())
