"""Running a usergroup: its members, their order and its owner."""

from collections.abc import Sequence
from datetime import datetime

from sqlmodel import col, select

from models.everything2.tables import Membership, Node, Usergroup
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import memberships
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest


def create(db: Db, title: str, creator_id: int, now: datetime, doctext: str = "") -> Node:
    node = nodes.create(db, "usergroup", title, creator_id, now, doctext)
    db.session.insert(Usergroup(node_id=node.id))
    return node


def owner_of(db: Db, group: Node) -> int | None:
    return nodes.details(db, Usergroup, group).owner_id


def open_to(db: Db, actor: Actor, action: str, group_id: int) -> Node:
    group = nodes.get(db, group_id, "usergroup")
    permissions.require(actor, action, group, owner_of(db, group))
    return group


def open_to_changes(db: Db, actor: Actor, group_id: int) -> Node:
    """For changing who is in it, which hands out a role in or inside a built-in group."""
    _, around = memberships.groups_of(db, nodes.get(db, group_id, "usergroup").id)
    is_staff = any(map(builtin.includes, around | {group_id}))
    return open_to(db, actor, "staff" if is_staff else "manage", group_id)


def remove_members(db: Db, group: Node, ids: Sequence[int]) -> None:
    if owner_of(db, group) in ids:
        raise Declined("Cannot remove the group owner. Transfer ownership first.")
    memberships.remove(db, group.id, ids)


def leave(db: Db, actor: Actor, group: Node) -> None:
    if not memberships.remove(db, group.id, [actor.id]):
        raise BadRequest("You are not a member of this group")
    details = nodes.details(db, Usergroup, group)
    if details.owner_id == actor.id:
        details.owner_id = None


def reorder(db: Db, group: Node, ids: Sequence[int]) -> None:
    query = select(Membership).filter_by(group_id=group.id).order_by(col(Membership.position))
    rows = {it.member_id: it for it in db.session.exec(query)}
    for position, id in enumerate(dict.fromkeys([*ids, *rows]), 1):
        if id not in rows:
            raise Declined(f"Node {id} is not in this group")
        rows[id].position = position


def transfer(db: Db, group: Node, owner_id: int) -> Node:
    """Returns the new owner."""
    if db.session.get(Membership, (group.id, owner_id)) is None:
        raise Declined("New owner must be a member of the group")
    owner = nodes.find(db, owner_id, "user")
    if owner is None:
        raise Declined("New owner must be a user")
    nodes.details(db, Usergroup, group).owner_id = owner_id
    return owner


def staff_marks(db: Db, group_id: int = 0) -> dict[int, str]:
    """The signs of office of all who have any. A staff group does not show its own."""
    admins = {it.node_id for it in memberships.members(db, builtin.GODS) if it.type == "user"}
    editors = set(memberships.users_in(db, builtin.CONTENT_EDITORS)) - admins
    holders = {"@": admins, "$": editors, "+": set(memberships.users_in(db, builtin.CHANOPS))}
    hidden = {builtin.GODS: "@+", builtin.CONTENT_EDITORS: "$"}.get(group_id, "")
    return {
        id: "".join(mark for mark, ids in holders.items() if id in ids and mark not in hidden)
        for id in set().union(*holders.values())
    }
