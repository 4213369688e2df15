"""Finding users and groups by name, or by a part of it."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from sqlalchemy import (
    BigInteger,
    ColumnElement,
    Nullable,
    SelectBase,
    String,
    and_,
    bindparam,
    exists,
    func,
    select,
    union_all,
)
from sqlalchemy.orm import Mapped, aliased
from sqlmodel import col

from models.everything2.tables import Block, Membership, NameFragment, Node, NodeType, User
from triptych.everything2.core import name_index, references
from triptych.everything2.core.permissions import Actor
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import LIMIT
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import RuleError

MAX_CANDIDATES = 20
_BOTH: tuple[NodeType, ...] = ("user", "usergroup")
_TYPES: dict[str, tuple[NodeType, ...]] = {"users": ("user",), "usergroups": ("usergroup",)}


class Match(NamedTuple):
    """`alias` is the name that matched, if that user forwards their messages to this node."""

    node_id: int
    title: str
    type: str
    alias: str | None = None


_ID, _KEY, _TARGET = col(Node.id), col(Node.title_key), aliased(Node)
_GROUP = bindparam("group", type_=BigInteger)
_BEGINS = and_(bindparam("first") <= _KEY, bindparam("last") > _KEY)
_BLOCKS_SENDER = exists().where(
    col(Block.user_id) == _TARGET.id,
    col(Block.target_id) == bindparam("sender"),
    col(Block.block_messages),
)
_FORWARD = aliased(Node)
_RECIPIENTS = Query(
    select(
        col(_TARGET.id),
        col(_TARGET.title),
        col(_TARGET.type),
        Nullable(func.nullif(Node.title, _TARGET.title, type_=String)),
    )
    .join_from(Node, User, col(User.node_id) == _ID)
    # As in delivery, a forward to a deleted node counts as none.
    .outerjoin(_FORWARD, and_(col(_FORWARD.id) == User.forward_to, col(_FORWARD.type).in_(_BOTH)))
    .join(_TARGET, col(_TARGET.id) == func.coalesce(_FORWARD.id, _ID))
    .where(col(Node.type) == "user", _BEGINS, ~_BLOCKS_SENDER)
    .order_by(_KEY)
    .limit(LIMIT),
    Match,
)


class GroupRequired(RuleError):
    pass


def _is_outsider(node_id: Mapped[int]) -> ColumnElement[bool]:
    """Whether the node is neither the group nor one of its direct members."""
    is_member = exists().where(
        col(Membership.group_id) == _GROUP, col(Membership.member_id) == node_id
    )
    return and_(node_id != _GROUP, ~is_member)


def _matches_among(ids: SelectBase) -> Query[Match]:
    """Users come first, so that they stay ahead of a group with the same title."""
    return Query(select(*references.COLUMNS).where(_ID.in_(ids)).order_by(col(Node.type)), Match)


@cache
def _by_prefix(types: tuple[NodeType, ...]) -> Query[Match]:
    """The first few outsiders of each type."""
    first = select(_ID).where(_BEGINS, _is_outsider(_ID)).order_by(_KEY).limit(LIMIT)
    return _matches_among(
        union_all(*(first.where(col(Node.type) == type).subquery().select() for type in types))
    )


_CANDIDATES = _matches_among(
    name_index.CONTAINING.where(_is_outsider(col(NameFragment.node_id))).limit(MAX_CANDIDATES)
)


def complete(
    db: Db, viewer: Actor, prefix: str, scope: str, group_id: int | None, limit: int
) -> list[Match]:
    if scope == "group_addable" and not group_id:
        raise GroupRequired
    key, group = fold(prefix), group_id if scope == "group_addable" else 0
    wanted = {"first": key, "last": f"{key}\U0010ffff", "limit": limit}
    types, found = _TYPES.get(scope, _BOTH), []
    if scope == "message_recipients":
        types = ("usergroup",) if viewer.has("admin") else ()
        found = _RECIPIENTS.all(db, sender=viewer.id, **wanted)
        own = references.by_id(db, viewer.groups).values()
        found += [
            Match(ref.node_id, ref.title, ref.type)
            for ref in own
            if fold(ref.title).startswith(key)
        ]
    if types:
        found += _by_prefix(types).all(db, group=group, **wanted)
    return _merged(found)[:limit]


def candidates(db: Db, group_id: int, part: str) -> list[Match]:
    """Users and groups that could join, with `part` anywhere in their title."""
    if len(part := part.strip()) < 2:
        return []
    return _merged(_CANDIDATES.all(db, group=group_id, **name_index.parameters(part)))


def _merged(found: Iterable[Match]) -> list[Match]:
    """By title, and each node once: under its own name if that matched too."""
    once: dict[int, Match] = {}
    for match in sorted(found, key=lambda match: (fold(match.title), match.alias or "")):
        once.setdefault(match.node_id, match)
    return list(once.values())
