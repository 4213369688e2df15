"""The texts that a node had before. Each user keeps their own history of each node.

A history is closed while its user may not read the node.
"""

from datetime import datetime
from functools import cache
from typing import Literal, NamedTuple

from sqlalchemy import Integer, LargeBinary, String, bindparam, cast, delete, func, select
from sqlmodel import col

from models.everything2.tables import Autosave, Node
from triptych.everything2.core import nodes, permissions, texts
from triptych.everything2.core.permissions import Action, Actor
from triptych.kit.db.expressions import Part, matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed

KEPT = 20
PREVIEW_LENGTH = 100


class Version(NamedTuple):
    id: int
    save_type: Literal["auto", "manual"]
    created_at: datetime


_VERSION = Part(Version, Autosave)
_IN_HISTORY = matches(Autosave, "node_id", "user_id")
_NEWEST_FIRST = col(Autosave.id).desc()
_WITH_HEADS = Query(
    select(_VERSION, texts.head(Autosave)).where(*_IN_HISTORY).order_by(_NEWEST_FIRST)
)
_IS_SPARED = col(Autosave.id).in_([bindparam("new_id"), bindparam("restored_id")])
_SURPLUS = (
    select(col(Autosave.id))
    .where(*_IN_HISTORY)
    .order_by(_IS_SPARED.desc(), _NEWEST_FIRST)
    .offset(KEPT)
)
_PRUNE = Write(delete(Autosave).where(col(Autosave.id).in_(_SURPLUS)))


@cache
def _outlines(is_sqlite: bool) -> Query[tuple[Version, int, str]]:
    text = col(Autosave.doctext)
    size = (
        func.length(cast(text, LargeBinary), type_=Integer)
        if is_sqlite
        else func.octet_length(text, type_=Integer)
    )
    preview = func.substr(text, 1, PREVIEW_LENGTH, type_=String)
    return Query(select(_VERSION, size, preview).where(*_IN_HISTORY).order_by(_NEWEST_FIRST))


def editable(db: Db, actor: Actor, node_id: int) -> Node:
    node = nodes.get_whole(db, node_id)
    if not nodes.has_text(node):
        raise Missing
    permissions.require(actor, "update", node)
    return node


def replace_text(
    db: Db,
    actor: Actor,
    node: Node,
    text: str,
    save_type: Literal["auto", "manual"],
    now: datetime,
    *,
    restored_id: int = 0,
) -> int | None:
    """Returns the id of the version that holds the old text, if that was worth keeping.

    A full history loses its oldest version other than `restored_id`.
    """
    if text == node.doctext:
        return None
    nodes.set_text(db, node.id, text)
    if save_type == "auto" and not node.doctext:
        return None
    version = db.insert(
        Autosave,
        node_id=node.id,
        user_id=actor.id,
        save_type=save_type,
        created_at=now,
        doctext=node.doctext,
    )
    _PRUNE.run(db, node_id=node.id, user_id=actor.id, new_id=version.id, restored_id=restored_id)
    return version.id


def saved_by(db: Db, actor: Actor, node_id: int) -> list[tuple[Version, str]]:
    """Newest first, each with its text."""
    if not _may_read(db, actor, node_id):
        return []
    rows = _WITH_HEADS.all(db, node_id=node_id, user_id=actor.id)
    whole = texts.completed(db, Autosave, ((version.id, head) for version, head in rows))
    return [(version, text) for (version, _), text in zip(rows, whole, strict=True)]


def history(db: Db, actor: Actor, node_id: int) -> list[tuple[Version, int, str]]:
    """Newest first, each with its text's size in bytes and a preview."""
    node = nodes.find(db, node_id)
    if node is None or not permissions.may(actor, "see_history", node):
        raise NotAllowed
    return _outlines(db.is_sqlite).all(db, node_id=node_id, user_id=actor.id)


def restore(db: Db, actor: Actor, version_id: int, now: datetime) -> int:
    """Returns the node's id."""
    version = _open_to(db, actor, "restore_version", version_id)
    node = editable(db, actor, version.node_id)
    replace_text(db, actor, node, version.doctext, "manual", now, restored_id=version.id)
    return version.node_id


def remove(db: Db, actor: Actor, version_id: int) -> None:
    db.delete(_open_to(db, actor, "delete_version", version_id))


def _open_to(db: Db, actor: Actor, action: Action, version_id: int) -> Autosave:
    version = db.get(Autosave, version_id)
    if version is None:
        raise Missing
    permissions.require(actor, action, owner_id=version.user_id)
    if not _may_read(db, actor, version.node_id):
        raise NotAllowed
    return version


def _may_read(db: Db, actor: Actor, node_id: int) -> bool:
    node = nodes.find(db, node_id)
    return node is not None and permissions.may(actor, "read", node)
