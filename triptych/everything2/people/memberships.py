"""Who is in which group. Groups nest, and may even contain each other."""

from collections.abc import Collection

from sqlalchemy import CTE, ColumnElement, bindparam, delete, exists, false, func, select, true
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Membership, Node, User, Usergroup
from triptych.everything2.core import references
from triptych.kit.db.expressions import one_of
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db

_GROUP, _MEMBER = col(Membership.group_id), col(Membership.member_id)
_IN_GROUP = col(Membership.group_id) == bindparam("group_id")
_OF_MEMBER = col(Membership.member_id) == bindparam("member_id")


def groups_above(is_direct: ColumnElement[bool]) -> CTE:
    """The groups of the memberships that meet `is_direct`, and all groups around those.

    Its columns are `group_id` and `direct`.
    """
    found = select(_GROUP, true().label("direct")).where(is_direct).cte("above", recursive=True)
    return found.union(select(_GROUP, false()).join(found, found.c.group_id == _MEMBER))


def _members_below(is_direct: ColumnElement[bool]) -> CTE:
    """Each `member_id`, however deep it is nested, with the `group_id` that it was reached from."""
    found = select(_GROUP, _MEMBER).where(is_direct).cte("below", recursive=True)
    return found.union(
        select(found.c.group_id, _MEMBER).join_from(found, Membership, found.c.member_id == _GROUP)
    )


_ABOVE = groups_above(_OF_MEMBER)
_GROUPS: Query[tuple[int, bool]] = Query(select(_ABOVE.c.group_id, _ABOVE.c.direct))
_BELOW = _members_below(one_of(_GROUP, "group_ids"))
_USERS: Query[tuple[int, int]] = Query(
    select(_BELOW.c.group_id, col(User.node_id)).join_from(
        _BELOW, User, _BELOW.c.member_id == User.node_id
    )
)
_MEMBERS = Query(
    select(*references.COLUMNS)
    .join(Membership, col(Node.id) == _MEMBER)
    .where(_IN_GROUP)
    .order_by(col(Membership.position)),
    references.from_columns,
)
_JOINED = (
    select(*references.COLUMNS)
    .join(Membership, col(Node.id) == _GROUP)
    .where(_OF_MEMBER)
    .order_by(col(Node.title_key))
)
_JOINED_GROUPS = Query(_JOINED, references.from_columns)
_WEBLOGS = Query(
    _JOINED.with_only_columns(col(Node.id), col(Node.title), col(Usergroup.weblog_label)).join(
        Usergroup, col(Usergroup.node_id) == Node.id
    )
)
_JOINABLE = Query(
    select(col(Node.id)).where(
        one_of(col(Node.id), "ids"),
        col(Node.id) != bindparam("group_id"),
        ~exists().where(_IN_GROUP, col(Node.id) == _MEMBER),
        col(Node.type).in_(("user", "usergroup")),
    )
)
_LAST_POSITION = Query(
    select(func.coalesce(func.max(col(Membership.position)), 0)).where(_IN_GROUP)
)
_REMOVE = Write(delete(Membership).where(_IN_GROUP, one_of(_MEMBER, "ids")))


def groups_of(db: Db, member_id: int) -> tuple[frozenset[int], frozenset[int]]:
    """The groups that it is in directly, and those together with the groups around them."""
    rows = _GROUPS.all(db, member_id=member_id)
    return frozenset(id for id, direct in rows if direct), frozenset(id for id, _ in rows)


def users_in(db: Db, *group_ids: int) -> list[set[int]]:
    """The users of each of these groups, those of nested groups included."""
    rows = _USERS.all(db, group_ids=group_ids)
    return [{user for group, user in rows if group == wanted} for wanted in group_ids]


def members(db: Db, group_id: int) -> list[wire.NodeRef]:
    """The direct ones, in order."""
    return _MEMBERS.all(db, group_id=group_id)


def joined(db: Db, member_id: int) -> list[wire.NodeRef]:
    """The groups that it is in directly, by title."""
    return _JOINED_GROUPS.all(db, member_id=member_id)


def weblogs_of(db: Db, member_id: int) -> list[tuple[int, str, str | None]]:
    """The id, the title and the weblog's label of each group that it is in directly, by title."""
    return _WEBLOGS.all(db, member_id=member_id)


def add(db: Db, group_id: int, ids: Collection[int]) -> None:
    """Appends in order. Skips members, the group itself, and whatever is no user or group."""
    joinable = set(_JOINABLE.all(db, group_id=group_id, ids=ids)) if ids else set()
    if new := [id for id in dict.fromkeys(ids) if id in joinable]:
        for position, id in enumerate(new, _LAST_POSITION.one(db, group_id=group_id) + 1):
            db.insert(Membership, group_id=group_id, member_id=id, position=position)


def remove(db: Db, group_id: int, ids: Collection[int]) -> bool:
    """Returns whether any of them was a member."""
    return bool(ids and _REMOVE.run(db, group_id=group_id, ids=ids))
