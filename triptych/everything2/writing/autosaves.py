"""The texts that a node had before. Each user keeps their own history of each node."""

from collections.abc import Iterable
from datetime import datetime
from typing import Literal

from sqlmodel import col, delete, select
from sqlmodel.sql.expression import SelectOfScalar

from models.everything2.tables import Autosave, Node
from triptych.everything2.core import nodes, permissions, texts
from triptych.everything2.core.permissions import Actor
from triptych.kit.db.transaction import Db
from triptych.refusals import Forbidden, NotFound

KEPT = 20


def editable(db: Db, actor: Actor, node_id: int) -> Node:
    node = nodes.get(db, node_id)
    if not nodes.has_text(node):
        raise NotFound
    permissions.require(actor, "update", node)
    return node


def replace_text(
    db: Db, actor: Actor, node: Node, text: str, save_type: Literal["auto", "manual"], now: datetime
) -> int | None:
    """Returns the id of the version that holds the old text, if that was worth keeping."""
    old, node.doctext = node.doctext, text
    if old == text or (save_type == "auto" and not old):
        return None
    history = {"node_id": node.id, "user_id": actor.id}
    version = db.session.insert(
        Autosave(**history, save_type=save_type, created_at=now, doctext=old)
    )
    surplus = select(Autosave.id).filter_by(**history).order_by(col(Autosave.id).desc())
    db.session.exec(delete(Autosave).where(col(Autosave.id).in_(surplus.offset(KEPT))))
    return version.id


def saved_by(db: Db, actor: Actor, node_id: int) -> list[tuple[Autosave, str]]:
    """Newest first, each with its text."""
    versions = db.session.exec(
        _newest_first(actor, node_id).options(texts.left_out(Autosave))
    ).all()
    return list(zip(versions, texts.of(db, Autosave, [it.id for it in versions]), strict=True))


def history(db: Db, actor: Actor, node_id: int) -> Iterable[Autosave]:
    """Newest first, and loaded one by one."""
    node = nodes.find(db, node_id)
    if node is None or not permissions.may(actor, "see_history", node):
        raise Forbidden
    return db.session.exec(_newest_first(actor, node_id).execution_options(yield_per=1))


def _newest_first(actor: Actor, node_id: int) -> SelectOfScalar[Autosave]:
    query = select(Autosave).filter_by(node_id=node_id, user_id=actor.id)
    return query.order_by(col(Autosave.id).desc())


def restore(db: Db, actor: Actor, version_id: int, now: datetime) -> Node:
    version = _open_to(db, actor, "restore_version", version_id)
    node = editable(db, actor, version.node_id)
    replace_text(db, actor, node, version.doctext, "manual", now)
    return node


def remove(db: Db, actor: Actor, version_id: int) -> None:
    db.session.delete(_open_to(db, actor, "delete_version", version_id))


def _open_to(db: Db, actor: Actor, action: str, version_id: int) -> Autosave:
    version = db.session.get(Autosave, version_id)
    if version is None:
        raise NotFound
    permissions.require(actor, action, owner_id=version.user_id)
    return version
