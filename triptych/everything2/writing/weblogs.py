"""The nodes that a usergroup recommends."""

from datetime import datetime

from sqlalchemy import select
from sqlmodel import col

from models.everything2.tables import Node, NodeHead, WeblogEntry
from triptych.everything2.core import nodes, permissions, switches, texts
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import usergroups
from triptych.everything2.people.usergroups import Group
from triptych.kit.db.expressions import LIMIT, OFFSET, matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

_ENTRIES = Query(
    select(WeblogEntry, HEAD_COLUMNS, texts.head(Node))
    .join_from(WeblogEntry, Node, col(Node.id) == WeblogEntry.node_id)
    .where(*matches(WeblogEntry, "group_id"), ~col(WeblogEntry.removed), col(Node.type) != "draft")
    .order_by(col(WeblogEntry.linked_at).desc(), col(WeblogEntry.node_id).desc())
    .limit(LIMIT)
    .offset(OFFSET)
)


class WeblogIdRequired(RuleError):
    pass


class EntryIdsRequired(RuleError):
    pass


class NoSuchWeblog(Missing):
    pass


class NoSuchGroup(Missing):
    pass


class NotAGroup(RuleError):
    pass


class UnknownTarget(Missing):
    pass


class TargetHasNoText(RuleError):
    pass


class TargetIsGroup(RuleError):
    pass


class MayNotPost(NotAllowed):
    pass


class BarredFromWeblogs(NotAllowed):
    pass


class MayNotRemove(NotAllowed):
    pass


class NoSuchEntry(Missing):
    pass


def get(db: Db, group_id: int) -> Group:
    return usergroups.get(db, _given(group_id), missing=NoSuchWeblog)


def may_prune(actor: Actor, group: Group) -> bool:
    return permissions.may(actor, "prune_weblog", group.node, group.details.owner_id)


def entries(
    db: Db, group: Group, limit: int, offset: int
) -> tuple[list[tuple[WeblogEntry, NodeHead, str]], bool]:
    """A page with its nodes' texts, and whether more follow."""
    rows = _ENTRIES.all(db, group_id=group.node.id, limit=limit + 1, offset=offset)
    page = rows[:limit]
    whole = texts.completed(db, Node, ((node.id, head) for _, node, head in page))
    completed = [(entry, node, text) for (entry, node, _), text in zip(page, whole, strict=True)]
    return completed, len(rows) > limit


def destination(db: Db, group_id: int) -> NodeHead:
    group = nodes.get(db, _given(group_id), missing=NoSuchGroup)
    if group.type != "usergroup":
        raise NotAGroup
    return group


def add(db: Db, actor: Actor, group: NodeHead, node_id: int, now: datetime) -> None:
    node = nodes.readable(db, actor, node_id, missing=UnknownTarget)
    if not nodes.has_text(node):
        raise TargetHasNoText
    if node.type == "usergroup":
        raise TargetIsGroup
    if not actor.is_in(group.id):
        raise MayNotPost
    if switches.is_barred(db, node, "weblog"):
        raise BarredFromWeblogs
    if entry := db.get(WeblogEntry, group.id, node.id):
        db.update(entry, removed=False, linked_by=actor.id)
    else:
        db.insert(
            WeblogEntry, group_id=group.id, node_id=node.id, linked_by=actor.id, linked_at=now
        )


def remove(db: Db, actor: Actor, group_id: int, node_id: int) -> None:
    """The row stays, so that posting the node again brings it back to its old place."""
    if not (group_id and node_id):
        raise EntryIdsRequired
    group, entry = get(db, group_id), db.get(WeblogEntry, group_id, node_id)
    if not (entry and entry.linked_by == actor.id) and not may_prune(actor, group):
        raise MayNotRemove
    if entry is None or entry.removed:
        raise NoSuchEntry
    db.update(entry, removed=True)


def unlink(db: Db, group_id: int, node_id: int) -> None:
    """Like `remove`, for any entry that there may be."""
    if entry := db.get(WeblogEntry, group_id, node_id):
        db.update(entry, removed=True)


def _given(group_id: int) -> int:
    if not group_id:
        raise WeblogIdRequired
    return group_id
