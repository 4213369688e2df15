from handlers.vutuv.present import people
from handlers.vutuv.present.common import person
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from models.vutuv.tables import Connection, Member
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.social import connections


def list_connections(call: Call[Caller], slug: str) -> wire.PeopleList:
    return people.connections(call, named(call, slug))


def request_connection(call: Call[Caller], slug: str) -> Reply:
    other = named(call, slug)
    connection = connections.request(call.db, call.caller.member, other, call.now)
    return Reply(_present(call, connection, other), 201 if connection.status == "pending" else 200)


def accept_connection(call: Call[Caller], id: str) -> wire.Connection:
    connection, requester = connections.awaiting(call.db, call.caller.member, id)
    accepted = connections.accept(call.db, connection, call.caller.member, requester, call.now)
    return _present(call, accepted, requester)


def decline_connection(call: Call[Caller], id: str) -> wire.Connection:
    connection, requester = connections.awaiting(call.db, call.caller.member, id)
    return _present(call, connections.decline(call.db, connection, call.now), requester)


def delete_connection(call: Call[Caller], id: str) -> None:
    connection, other = connections.get(call.db, call.caller.member, id)
    connections.delete(call.db, connection, call.caller.member, other)


def standing(call: Call[Caller], other: Member) -> wire.ConnectionStanding:
    connection = connections.standing(call.db, call.caller.member, other)
    if connection is None:
        return wire.ConnectionStanding(status="none", id=None)
    mine = connection.recipient_id == other.id
    if connection.status != "pending":
        return wire.ConnectionStanding(
            status=connection.status, id=connection.id, requested_by_me=mine
        )
    return wire.ConnectionStanding(
        status="pending_sent" if mine else "pending_received",
        id=connection.id,
        requested_by_me=mine,
    )


def _present(call: Call[Caller], connection: Connection, other: Member) -> wire.Connection:
    return wire.Connection(
        id=connection.id,
        status=connection.status,
        requested_by_me=connection.recipient_id == other.id,
        user=person(call, other),
    )
