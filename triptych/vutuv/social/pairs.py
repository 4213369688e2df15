"""What connections and conversations share: one member asks, and the other answers."""

from typing import TypeVar

from sqlalchemy import Select, case, or_, select
from sqlmodel import col

from models.vutuv.tables import Connection, Conversation, Member
from triptych.vutuv.core import visibility
from triptych.vutuv.core.visibility import ONE, OTHER, VIEWER, Condition

P = TypeVar("P", Connection, Conversation)


def between(table: type[P]) -> Select[P]:
    """The pair of the members in the parameters `one` and `other`, whoever asked."""
    return select(table).where(
        visibility.between(table.requester_id, table.recipient_id, ONE, OTHER)
    )


def includes_viewer(table: type[P]) -> Condition:
    return or_(col(table.requester_id) == VIEWER, col(table.recipient_id) == VIEWER)


def is_other_party(table: type[P]) -> Condition:
    """Joins one of the viewer's pairs to its other `Member`."""
    viewer_asked = col(table.requester_id) == VIEWER
    return col(Member.id) == case((viewer_asked, table.recipient_id), else_=table.requester_id)


def awaits(pair: P, member: Member) -> bool:
    return pair.status == "pending" and pair.recipient_id == member.id


def declined_by(pair: P, member: Member) -> bool:
    return pair.status == "declined" and pair.recipient_id == member.id
