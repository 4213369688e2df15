"""Mutual ties, which one member asks for and the other accepts."""

from datetime import datetime, timedelta

from sqlmodel import col

from models.vutuv.tables import Connection, Member
from triptych.kit.db.transaction import Db
from triptych.refusals import Conflict, NotFound
from triptych.vutuv.apps import webhooks
from triptych.vutuv.members.members import Oneself
from triptych.vutuv.social import follows, notifications, pairs

COOLDOWN = timedelta(days=14)


def people(db: Db, member: Member) -> list[Member]:
    query = pairs.all_of(Connection, member).where(Connection.status == "accepted")
    latest_first = query.order_by(col(Connection.changed_at).desc(), col(Connection.id).desc())
    return [other for _, other in db.session.exec(latest_first)]


def standing(db: Db, member: Member, other: Member) -> Connection | None:
    """Whoever declined is as free as if there had been no request."""
    connection = pairs.find(db, Connection, member, other)
    return None if connection and pairs.declined_by(connection, member) else connection


def request(db: Db, member: Member, other: Member, now: datetime) -> Connection:
    if member.id == other.id:
        raise Oneself("connect with")
    if follows.is_blocked(db, member.id, other.id):
        raise follows.Blocked
    connection = pairs.find(db, Connection, member, other)
    if connection and pairs.awaits(connection, member):
        return accept(db, connection, member, other, now)
    if connection and not pairs.declined_by(connection, member):
        _refuse_repeat(connection, now)
    connection = connection or Connection(changed_at=now)
    connection.requester_id, connection.recipient_id = member.id, other.id
    connection.status, connection.changed_at = "pending", now
    db.session.add(connection)
    notifications.notify(db, other, "connection_request", member, connection.id, now)
    webhooks.emit(db, "connection.requested", other, {"from": member.slug}, now)
    return connection


def _refuse_repeat(connection: Connection, now: datetime) -> None:
    if connection.status == "accepted":
        raise Conflict("You are connected already.", reason="already_connected")
    if connection.status == "pending":
        raise Conflict("Your request is waiting for an answer.", reason="already_requested")
    if now < connection.changed_at + COOLDOWN:
        raise Conflict(f"After a decline you must wait {COOLDOWN.days} days.", reason="cooldown")


def awaiting(db: Db, member: Member, id: str) -> tuple[Connection, Member]:
    """A request that waits for this member's answer, and who asked."""
    connection, requester = pairs.get(db, Connection, member, id)
    if not (pairs.awaits(connection, member) and requester.active):
        raise NotFound
    return connection, requester


def accept(
    db: Db, connection: Connection, member: Member, requester: Member, now: datetime
) -> Connection:
    connection.status, connection.changed_at = "accepted", now
    _count(member, requester, 1)
    follows.add(db, member, requester, now)
    follows.add(db, requester, member, now)
    notifications.withdraw(db, connection.id)
    notifications.notify(db, member, "connection", requester, connection.id, now)
    notifications.notify(db, requester, "connection_accepted", member, connection.id, now)
    webhooks.emit(db, "connection.accepted", requester, {"by": member.slug}, now)
    return connection


def decline(db: Db, connection: Connection, now: datetime) -> None:
    connection.status, connection.changed_at = "declined", now
    notifications.withdraw(db, connection.id)


def delete(db: Db, member: Member, id: str) -> None:
    connection, other = pairs.get(db, Connection, member, id)
    if connection.status == "accepted":
        _count(member, other, -1)
    notifications.withdraw(db, connection.id)
    db.session.delete(connection)


def _count(one: Member, other: Member, step: int) -> None:
    one.connections_count += step * other.active
    other.connections_count += step * one.active
