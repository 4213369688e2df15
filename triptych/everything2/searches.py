"""Finding users and groups by name."""

from sqlalchemy import ColumnElement, exists, func, true
from sqlalchemy.orm import aliased
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Block, Membership, Node, NodeType, User
from triptych.everything2 import references
from triptych.everything2.errors import Declined
from triptych.everything2.permissions import Actor
from triptych.kit.database import Db
from triptych.kit.text import fold

_ID, _KEY = col(Node.id), col(Node.title_key)
_BOTH: tuple[NodeType, ...] = ("user", "usergroup")
_TYPES = {"users": _BOTH[:1], "usergroups": _BOTH[1:]}


def complete(
    db: Db, viewer: Actor, prefix: str, scope: str, group_id: int | None, limit: int
) -> list[wire.NameMatch]:
    """Reads one range of the titles' index for each type."""
    if scope == "group_addable" and not group_id:
        raise Declined("group_id parameter is required for group_addable scope")
    begins = (fold(prefix) <= _KEY) & (f"{fold(prefix)}\U0010ffff" > _KEY)
    if scope == "message_recipients":
        own = true() if viewer.has("admin") else _ID.in_(viewer.groups)
        found = _recipients(db, viewer, begins, limit) + _first(
            db, "usergroup", begins & own, limit
        )
    else:
        wanted = begins & _outside(group_id) if scope == "group_addable" else begins
        found = [it for type in _TYPES.get(scope, _BOTH) for it in _first(db, type, wanted, limit)]
    return _merged(found)[:limit]


def candidates(db: Db, group_id: int, part: str) -> list[wire.NodeRef]:
    """Up to 20 users and groups that could join, with `part` anywhere in their title."""
    if len(part := part.strip()) < 2:
        return []
    wanted = _KEY.contains(fold(part)[:1000], autoescape=True) & _outside(group_id)
    found = _merged([it for type in _BOTH for it in _first(db, type, wanted, 20)])
    return [wire.NodeRef(**dict(it)) for it in found[:20]]


def _first(db: Db, type: NodeType, wanted: ColumnElement[bool], limit: int) -> list[wire.NameMatch]:
    query = references.QUERY.where(col(Node.type) == type, wanted).order_by(_KEY).limit(limit)
    return [wire.NameMatch(**row) for row in references.rows(db, query)]


def _recipients(
    db: Db, sender: Actor, wanted: ColumnElement[bool], limit: int
) -> list[wire.NameMatch]:
    target = aliased(Node)
    blocks = exists().where(
        col(Block.user_id) == target.id,
        col(Block.target_id) == sender.id,
        col(Block.block_messages),
    )
    query = (
        references.QUERY.with_only_columns(
            _ID, col(Node.title), col(target.id), col(target.title), col(target.type)
        )
        .join_from(Node, User, col(User.node_id) == _ID)
        .join(target, col(target.id) == func.coalesce(User.forward_to, _ID))
        .where(col(Node.type) == "user", wanted, ~blocks)
    )
    return [
        wire.NameMatch(node_id=id, title=title, type=type, alias=None if id == own_id else name)
        for own_id, name, id, title, type in db.connection().execute(
            query.order_by(_KEY).limit(limit)
        )
    ]


def _merged(found: list[wire.NameMatch]) -> list[wire.NameMatch]:
    """By title, and each node once: under its own name if that matched too."""
    once: dict[int, wire.NameMatch] = {}
    for it in sorted(found, key=lambda it: (fold(it.title), it.node_id, it.alias or "")):
        once.setdefault(it.node_id, it)
    return list(once.values())


def _outside(group_id: int | None) -> ColumnElement[bool]:
    membership = (col(Membership.group_id) == group_id, col(Membership.member_id) == _ID)
    return ~exists().where(*membership) & (group_id != _ID)
