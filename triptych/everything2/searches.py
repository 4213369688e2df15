"""Finding users and groups by name."""

from sqlalchemy import ColumnElement, exists
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Membership, Node
from triptych.everything2 import references
from triptych.kit.database import Db
from triptych.kit.text import fold

_KEY = col(Node.title_key)


def candidates(db: Db, group_id: int, part: str) -> list[wire.NodeRef]:
    """Up to 20 users and groups that could join, with `part` anywhere in their title."""
    if len(part := part.strip()) < 2:
        return []
    query = references.QUERY.where(
        col(Node.type).in_(("user", "usergroup")),
        _KEY.contains(fold(part)[:1000], autoescape=True),
        _outside(group_id),
    )
    return references.listed(db, query.order_by(_KEY, col(Node.id)).limit(20))


def _outside(group_id: int) -> ColumnElement[bool]:
    membership = (col(Membership.group_id) == group_id, col(Membership.member_id) == Node.id)
    return ~exists().where(*membership) & (col(Node.id) != group_id)
