"""Who is in which group. Groups nest, and may even contain each other."""

from collections.abc import Iterable

from sqlalchemy import bindparam, false, func, true
from sqlalchemy import select as select_columns
from sqlmodel import col, delete, select

from models.everything2.generated.wire import NodeRef
from models.everything2.tables import Membership, Node, User, Usergroup
from triptych.everything2.core import references
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db

_GROUP, _MEMBER = col(Membership.group_id), col(Membership.member_id)
_DIRECT = select_columns(_GROUP, true().label("direct")).filter_by(member_id=bindparam("member"))
_FOUND = _DIRECT.cte("above", recursive=True)
_AROUND = select_columns(_GROUP, false()).join(_FOUND, _FOUND.c.group_id == _MEMBER)
_ABOVE: Prepared[tuple[int, bool]] = Prepared(_FOUND.union(_AROUND).select())


def groups_of(db: Db, member_id: int) -> tuple[frozenset[int], frozenset[int]]:
    """The groups that it is in directly, and those together with the groups around them."""
    rows = _ABOVE.all(db, member=member_id)
    return frozenset(id for id, direct in rows if direct), frozenset(id for id, _ in rows)


def users_in(db: Db, group_id: int) -> list[int]:
    """Each user once, those of nested groups included."""
    below = select_columns(_MEMBER).filter_by(group_id=group_id).cte("below", recursive=True)
    below = below.union(select_columns(_MEMBER).join(below, below.c.member_id == _GROUP))
    users = select(User.node_id).join(below, below.c.member_id == User.node_id)
    return list(db.session.exec(users.order_by(col(User.node_id))))


def members(db: Db, group_id: int) -> list[NodeRef]:
    """The direct ones, in order."""
    query = references.QUERY.join(Membership, col(Node.id) == _MEMBER)
    in_order = query.where(col(Membership.group_id) == group_id).order_by(col(Membership.position))
    return references.listed(db, in_order)


def joined(db: Db, member_id: int) -> list[NodeRef]:
    """The groups that it is in directly, by title."""
    query = references.QUERY.join(Membership, col(Node.id) == _GROUP)
    by_title = query.where(col(Membership.member_id) == member_id).order_by(col(Node.title_key))
    return references.listed(db, by_title)


def weblog_labels(db: Db, member_id: int) -> dict[int, str]:
    """The label of each group that has one, among those that it is in directly."""
    query = select(Usergroup).join(Membership, col(Usergroup.node_id) == _GROUP)
    groups = db.session.exec(query.where(Membership.member_id == member_id).order_by(_GROUP))
    return {it.node_id: it.weblog_label for it in groups if it.weblog_label}


def add(db: Db, group_id: int, ids: Iterable[int]) -> None:
    """Appends in order. Skips members, the group itself, and whatever is no user or group."""
    wanted = dict.fromkeys(ids)
    found = references.by_id(db, wanted)
    in_group = Membership.group_id == group_id
    present = {group_id, *db.session.exec(select(_MEMBER).where(in_group, _MEMBER.in_(wanted)))}
    last = db.session.exec(select(func.max(Membership.position)).where(in_group)).one() or 0
    new = (id for id in wanted if id not in present and found[id].type in ("user", "usergroup"))
    db.session.add_all(
        Membership(group_id=group_id, member_id=id, position=position)
        for position, id in enumerate(new, last + 1)
    )
    db.session.flush()


def remove(db: Db, group_id: int, ids: Iterable[int]) -> bool:
    """Returns whether any of them was a member."""
    listed = delete(Membership).filter_by(group_id=group_id).where(_MEMBER.in_(ids))
    return bool(db.session.exec(listed).rowcount)
