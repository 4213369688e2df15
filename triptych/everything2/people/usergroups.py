"""Running a usergroup: its members, their order and its owner."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select
from sqlmodel import col

from models.everything2.tables import Membership, Node, NodeHead, User, Usergroup
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.core.permissions import Action, Actor
from triptych.everything2.people import memberships
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError


class Group(NamedTuple):
    node: NodeHead
    details: Usergroup


_GROUP = Query(
    select(HEAD_COLUMNS, Usergroup)
    .join_from(Node, Usergroup, col(Usergroup.node_id) == Node.id)
    .where(*matches(Node, "id")),
    Group,
)
_MEMBERSHIPS = Query(select_by(Membership, "group_id").order_by(col(Membership.position)))
_ADMINS = Query(
    select(col(User.node_id))
    .join(Membership, col(Membership.member_id) == User.node_id)
    .where(col(Membership.group_id) == builtin.GODS)
)


class OwnerMustStay(RuleError):
    pass


class NothingToLeave(RuleError):
    """The caller is no direct member of the group."""


class NotInGroup(RuleError):
    node_id: int


class OwnerMustBeMember(RuleError):
    pass


class OwnerMustBeUser(RuleError):
    pass


def create(
    db: Db, title: str, creator_id: int, now: datetime, doctext: str = "", *, id: int | None = None
) -> Node:
    node = nodes.create(db, "usergroup", title, creator_id, now, doctext, id=id)
    db.insert(Usergroup, node_id=node.id)
    return node


def get(db: Db, group_id: int, *, missing: type[Missing] = Missing) -> Group:
    group = _GROUP.first(db, id=group_id)
    if group is None:
        raise missing
    return group


def open_to(db: Db, actor: Actor, action: Action, group_id: int) -> Group:
    group = get(db, group_id)
    permissions.require(actor, action, group.node, group.details.owner_id)
    return group


def open_to_changes(db: Db, actor: Actor, group_id: int) -> Group:
    """Joining a built-in group, or one inside it, gives a role, so only admins may change those."""
    _, around = memberships.groups_of(db, group_id)
    is_staff = any(map(builtin.includes, around | {group_id}))
    return open_to(db, actor, "staff" if is_staff else "manage", group_id)


def remove_members(db: Db, group: Group, ids: Sequence[int]) -> None:
    if group.details.owner_id in ids:
        raise OwnerMustStay
    memberships.remove(db, group.node.id, ids)


def leave(db: Db, actor: Actor, group: Group) -> None:
    if not memberships.remove(db, group.node.id, [actor.id]):
        raise NothingToLeave
    if group.details.owner_id == actor.id:
        db.update(group.details, owner_id=None)


def reorder(db: Db, group: Group, ids: Sequence[int]) -> None:
    rows = {row.member_id: row for row in _MEMBERSHIPS.all(db, group_id=group.node.id)}
    for position, id in enumerate(dict.fromkeys([*ids, *rows]), 1):
        if id not in rows:
            raise NotInGroup(id)
        if rows[id].position != position:
            db.update(rows[id], position=position)


def transfer(db: Db, group: Group, owner_id: int) -> tuple[Group, NodeHead]:
    """Returns the group as it then is, and its new owner."""
    if db.get(Membership, group.node.id, owner_id) is None:
        raise OwnerMustBeMember
    owner = nodes.find(db, owner_id, "user")
    if owner is None:
        raise OwnerMustBeUser
    return Group(group.node, db.update(group.details, owner_id=owner_id)), owner


def set_weblog_label(db: Db, group: Group, label: str | None) -> None:
    db.update(group.details, weblog_label=label)


def staff_marks(db: Db, group_id: int = 0) -> dict[int, str]:
    """The signs of office of all who have any. A staff group does not show its own."""
    admins = set(_ADMINS.all(db))
    editors, chanops = memberships.users_in(db, builtin.CONTENT_EDITORS, builtin.CHANOPS)
    holders = {"@": admins, "$": editors - admins, "+": chanops}
    hidden = {builtin.GODS: "@+", builtin.CONTENT_EDITORS: "$"}.get(group_id, "")
    return {
        id: "".join(mark for mark, ids in holders.items() if id in ids and mark not in hidden)
        for id in admins | editors | chanops
    }
