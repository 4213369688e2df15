"""What connections and conversations share: one member asks, and the other answers."""

from typing import Any, TypeVar

from sqlalchemy import case, or_
from sqlmodel import select
from sqlmodel.sql.expression import Select

from models.vutuv.tables import Connection, Conversation, Member
from triptych.kit.db.transaction import Db
from triptych.refusals import NotFound
from triptych.vutuv.core import visibility

P = TypeVar("P", Connection, Conversation)


def find(db: Db, table: type[P], one: Member, other: Member) -> P | None:
    pair = visibility.between(table.requester_id, table.recipient_id, one.id, other.id)
    return db.session.exec(select(table).where(pair)).first()


def get(db: Db, table: type[P], member: Member, id: str) -> tuple[P, Member]:
    """One that the member is part of, and the other party."""
    pair = db.session.get(table, id)
    if pair is None or member.id not in (pair.requester_id, pair.recipient_id):
        raise NotFound
    other_id = pair.recipient_id if pair.requester_id == member.id else pair.requester_id
    return pair, db.session.get_one(Member, other_id)


def awaits(pair: P, member: Member) -> bool:
    return pair.status == "pending" and pair.recipient_id == member.id


def declined_by(pair: P, member: Member) -> bool:
    return pair.status == "declined" and pair.recipient_id == member.id


def all_of(table: type[P], member: Member) -> Select[P, Member]:
    """Each with its other party, unless that one is hidden."""
    asked: Any = table.requester_id == member.id
    was_asked: Any = table.recipient_id == member.id
    other_id = case((asked, table.recipient_id), else_=table.requester_id)
    query = select(table, Member).join(Member, other_id == Member.id)
    return query.where(or_(asked, was_asked), visibility.listed(Member.id))
