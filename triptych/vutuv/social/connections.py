"""Mutual ties, which one member asks for and the other accepts."""

from datetime import datetime, timedelta

from sqlalchemy import select
from sqlmodel import col

from models.vutuv.tables import Connection, Member
from triptych.kit import threads
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, RuleError
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core import visibility
from triptych.vutuv.members.members import PERSON, Oneself, Person
from triptych.vutuv.social import follows, notifications, pairs

COOLDOWN = timedelta(days=14)
_BETWEEN = Query(pairs.between(Connection))
_WITH_OTHER_PARTY = Query(
    select(Connection, Member)
    .join(Member, pairs.is_other_party(Connection))
    .where(*matches(Connection, "id"), pairs.includes_viewer(Connection))
)
_PEOPLE = Query(
    select(PERSON)
    .join_from(Connection, Member, pairs.is_other_party(Connection))
    .where(pairs.includes_viewer(Connection), col(Connection.status) == "accepted")
    .where(visibility.listed(Member.id))
    .order_by(col(Connection.changed_at).desc(), col(Connection.id).desc())
)


class ConnectsWithOneself(Oneself):
    pass


class AlreadyConnected(RuleError):
    pass


class AlreadyRequested(RuleError):
    pass


class DeclinedRecently(RuleError):
    cooldown_days: int


def people(db: Db, member: Member) -> list[Person]:
    found = _PEOPLE.all(db, viewer=member.id)
    threads.leave_loop_if_overdue()  # The list has no limit, and presenting it takes longer still.
    return found


def find(db: Db, member: Member, other: Member) -> Connection | None:
    return _BETWEEN.first(db, one=member.id, other=other.id)


def get(db: Db, member: Member, id: str) -> tuple[Connection, Member]:
    """One that the member is part of, and the other party."""
    if found := _WITH_OTHER_PARTY.first(db, id=id, viewer=member.id):
        return found
    raise Missing


def standing(db: Db, member: Member, other: Member) -> Connection | None:
    """To the member who declined it, a request is as if it had never been made."""
    connection = find(db, member, other)
    return None if connection and pairs.declined_by(connection, member) else connection


def request(
    db: Db, member: Member, other: Member, now: datetime, id: str | None = None
) -> Connection:
    """`id` counts only if the pair has no connection yet."""
    if member.id == other.id:
        raise Invalid.field("slug", ConnectsWithOneself())
    if follows.is_blocked(db, member.id, other.id):
        raise follows.Blocked
    earlier = find(db, member, other)
    if earlier is None:
        connection = db.insert(
            Connection,
            id=id or ordered_id(),
            requester_id=member.id,
            recipient_id=other.id,
            changed_at=now,
        )
    elif pairs.awaits(earlier, member):
        return accept(db, earlier, member, other, now)
    else:
        if not pairs.declined_by(earlier, member):
            _refuse_repeat(earlier, now)
        connection = db.update(
            earlier, requester_id=member.id, recipient_id=other.id, status="pending", changed_at=now
        )
    notifications.notify(db, other, "connection_request", member, connection.id, now)
    return connection


def _refuse_repeat(connection: Connection, now: datetime) -> None:
    if connection.status == "accepted":
        raise AlreadyConnected
    if connection.status == "pending":
        raise AlreadyRequested
    if now < connection.changed_at + COOLDOWN:
        raise DeclinedRecently(COOLDOWN.days)


def awaiting(db: Db, member: Member, id: str) -> tuple[Connection, Member]:
    """A request that waits for this member's answer, and who asked."""
    connection, requester = get(db, member, id)
    if not (pairs.awaits(connection, member) and requester.active):
        raise Missing
    return connection, requester


def accept(
    db: Db, connection: Connection, member: Member, requester: Member, now: datetime
) -> Connection:
    accepted = db.update(connection, status="accepted", changed_at=now)
    _count(db, member, requester, 1)
    follows.add(db, member, requester, now, webhook=False)
    follows.add(db, requester, member, now, webhook=False)
    notifications.withdraw(db, connection.id)
    notifications.notify(db, member, "connection", requester, connection.id, now)
    notifications.notify(db, requester, "connection_accepted", member, connection.id, now)
    return accepted


def decline(db: Db, connection: Connection, now: datetime) -> Connection:
    notifications.withdraw(db, connection.id)
    return db.update(connection, status="declined", changed_at=now)


def delete(db: Db, connection: Connection, member: Member, other: Member) -> None:
    if connection.status == "accepted":
        _count(db, member, other, -1)
    notifications.withdraw(db, connection.id)
    db.delete(connection)


def _count(db: Db, one: Member, other: Member, step: int) -> None:
    db.increment(Member, one.id, connections_count=step * other.active)
    db.increment(Member, other.id, connections_count=step * one.active)
