"""Finding users and groups by name. Each type is one range of the titles' index."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import and_, bindparam, exists, func, select
from sqlalchemy.orm import aliased
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Block, Membership, Node, User
from triptych.everything2.core import references
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.kit.content.text import fold
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db

MAX_CANDIDATES = 20
_BOTH = ("user", "usergroup")
_TYPES: dict[str, tuple[str, ...]] = {"users": ("user",), "usergroups": ("usergroup",)}

_ID, _KEY, _TARGET = col(Node.id), col(Node.title_key), aliased(Node)
_BEGINS = and_(bindparam("first") <= _KEY, bindparam("last") > _KEY)
_IS_MEMBER = select(Membership).filter_by(group_id=bindparam("group"), member_id=_ID).exists()
_OUTSIDERS = (
    references.QUERY.filter_by(type=bindparam("type"))
    .where(~_IS_MEMBER, bindparam("group") != _ID)
    .order_by(_KEY)
    .limit(bindparam("limit"))
)
_BY_PREFIX: Prepared[Any] = Prepared(_OUTSIDERS.where(_BEGINS))
_BLOCKS_SENDER = exists().where(
    col(Block.user_id) == _TARGET.id,
    col(Block.target_id) == bindparam("sender"),
    col(Block.block_messages),
)
_RECIPIENTS: Prepared[Any] = Prepared(
    select(col(_TARGET.id).label("node_id"), col(_TARGET.title), col(_TARGET.type))
    .add_columns(func.nullif(Node.title, _TARGET.title).label("alias"))
    .join_from(Node, User, col(User.node_id) == _ID)
    .join(_TARGET, col(_TARGET.id) == func.coalesce(User.forward_to, _ID))
    .where(col(Node.type) == "user", _BEGINS, ~_BLOCKS_SENDER)
    .order_by(_KEY)
    .limit(bindparam("limit"))
)


def complete(
    db: Db, viewer: Actor, prefix: str, scope: str, group_id: int | None, limit: int
) -> list[wire.NameMatch]:
    if scope == "group_addable" and not group_id:
        raise Declined("group_id parameter is required for group_addable scope")
    key, group = fold(prefix), group_id if scope == "group_addable" else 0
    wanted = {"first": key, "last": f"{key}\U0010ffff", "limit": limit}
    types, found = _TYPES.get(scope, _BOTH), []
    if scope == "message_recipients":
        types = ("usergroup",) if viewer.has("admin") else ()
        found = [it._asdict() for it in _RECIPIENTS.all(db, sender=viewer.id, **wanted)]
        own = references.by_id(db, viewer.groups).values()
        found += [dict(it) for it in own if fold(it.title).startswith(key)]
    for type in types:
        found += [it._asdict() for it in _BY_PREFIX.all(db, type=type, group=group, **wanted)]
    return [wire.NameMatch(**it) for it in _merged(found)[:limit]]


def candidates(db: Db, group_id: int, part: str) -> list[wire.NodeRef]:
    """Users and groups that could join, with `part` anywhere in their title."""
    if len(part := part.strip()) < 2:
        return []
    # SQLite refuses a very long pattern, and no title is that long.
    query = _OUTSIDERS.where(_KEY.contains(fold(part)[:1000], autoescape=True))
    searches = (query.params(type=it, group=group_id, limit=MAX_CANDIDATES) for it in _BOTH)
    found = _merged(row for it in searches for row in references.rows(db, it))
    return [wire.NodeRef(**it) for it in found[:MAX_CANDIDATES]]


def _merged(found: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    """By title, and each node once: under its own name if that matched too."""
    once: dict[int, dict[str, Any]] = {}
    for it in sorted(found, key=lambda it: (fold(it["title"]), it.get("alias") or "")):
        once.setdefault(it["node_id"], it)
    return list(once.values())
