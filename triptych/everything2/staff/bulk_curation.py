"""Renaming and deleting many e2nodes. Each item has an outcome, and none stops the rest."""

import re
from collections.abc import Iterable
from datetime import datetime
from typing import Literal, NamedTuple

from models.everything2.generated import wire
from models.everything2.tables import NodeHead
from triptych.everything2.core import nodes, titles
from triptych.everything2.core.permissions import Actor
from triptych.everything2.staff import curation
from triptych.everything2.writing import e2nodes, lifecycle, writeups
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed

RenameStatus = Literal["not_found", "no_change", "target_exists", "too_long", "renamed"]
DeletionStatus = Literal["not_found", "not_empty", "has_firmlink", "protected", "deleted"]


class Renaming(NamedTuple):
    old: str
    new: str
    status: RenameStatus
    renamed_id: int | None = None
    holder_id: int | None = None


class Deletion(NamedTuple):
    title: str
    status: DeletionStatus
    node_id: int | None = None


def rename(db: Db, changes: Iterable[wire.TitleChange]) -> list[Renaming]:
    pairs = (((item.from_ or "").strip(), titles.cleaned(item.to or "")) for item in changes)
    return [_rename(db, old, new) for old, new in pairs if old and new]


def _rename(db: Db, old: str, new: str) -> Renaming:
    node = nodes.named(db, old, "e2node")
    if node is None:
        return Renaming(old, new, "not_found")
    try:
        curation.rename(db, node, new)
    except curation.TitleUnchanged:
        return Renaming(old, new, "no_change")
    except curation.E2nodeExists as error:
        return Renaming(old, new, "target_exists", holder_id=error.holder.id)
    except titles.TooLong:
        return Renaming(old, new, "too_long")
    curation.sort(db, node.id)
    return Renaming(old, new, "renamed", renamed_id=node.id)


def delete_shells(db: Db, actor: Actor, typed: Iterable[str], now: datetime) -> list[Deletion]:
    deletions = []
    for title in filter(None, (re.sub(r"[][]", "", title).strip() for title in typed)):
        if node := nodes.named(db, title, "e2node"):
            deletions.append(Deletion(title, _delete_shell(db, actor, node, now), node.id))
        else:
            deletions.append(Deletion(title, "not_found"))
    return deletions


def _delete_shell(db: Db, actor: Actor, node: NodeHead, now: datetime) -> DeletionStatus:
    if writeups.under(db, node.id):
        return "not_empty"
    if e2nodes.firmlinks(db, node.id):
        return "has_firmlink"
    try:
        lifecycle.remove(db, actor, node, now)
    except NotAllowed:
        return "protected"
    return "deleted"
