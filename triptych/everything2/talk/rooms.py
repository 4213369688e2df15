"""Chat rooms, and moving between them."""

import math
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import bindparam, select, update
from sqlmodel import col

from models.everything2.tables import Node, Room, Suspension, Topic, User
from triptych.everything2.core import nodes, permissions, switches, titles
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import suspensions
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError, Taken


class Place(NamedTuple):
    """A room, or outside."""

    id: int
    title: str
    locked: bool = False

    def admits(self, actor: Actor) -> bool:
        return not self.locked or permissions.may(actor, "enter_locked_room")


OUTSIDE = Place(0, "outside")
_PLACES = select(col(Node.id), col(Node.title), col(Room.locked)).join(
    Room, col(Room.node_id) == Node.id
)
_ROOMS = Query(_PLACES.order_by(col(Room.node_id)), Place)
_ROOM = Query(_PLACES.where(*matches(Node, "id")), Place)
_TOPIC = Query(select(col(Topic.text)).where(*matches(Topic, "room_id")))
_ROOM_ID = Query(select(col(User.room_id)).where(*matches(User, "node_id")))
_CHANGE_USER = update(User).where(*matches(User, "node_id"))
_MOVE = Write(_CHANGE_USER.values(room_id=bindparam("room_id")))
_CLOAK = Write(_CHANGE_USER.values(cloaked=bindparam("cloaked")))


class NoSuchRoom(Missing):
    pass


class NoRoomTitled(Missing):
    title: str


class MayNotChangeRooms(NotAllowed):
    """Without `seconds`, the suspension has no end."""

    seconds: int | None


class RoomIsLocked(NotAllowed):
    pass


class MayNotCreateRooms(NotAllowed):
    pass


class SuspendedFromCreating(NotAllowed):
    pass


class TitleTooLong(RuleError):
    limit: int


class RoomExists(Taken):
    pass


class Bounce(NamedTuple):
    place: Place
    moved: list[str]
    not_found: list[str]


def every(db: Db) -> list[Place]:
    return [OUTSIDE, *_ROOMS.all(db)]


def _find(db: Db, room_id: int) -> Place | None:
    return _ROOM.first(db, id=room_id) if room_id else OUTSIDE


def get(db: Db, room_id: int) -> Place:
    place = _find(db, room_id)
    if place is None:
        raise NoSuchRoom
    return place


def id_around(db: Db, user_id: int) -> int:
    return _ROOM_ID.one(db, node_id=user_id) or OUTSIDE.id


def around(db: Db, user_id: int) -> Place:
    """Where the user is."""
    return get(db, id_around(db, user_id))


def topic(db: Db, place: Place) -> str | None:
    return _TOPIC.first(db, room_id=place.id)


def seconds_left(suspension: Suspension, now: datetime) -> int | None:
    return math.ceil((suspension.ends_at - now).total_seconds()) if suspension.ends_at else None


def is_heard_by(db: Db, actor: Actor, room_id: int) -> bool:
    """Whoever may enter a room, or is inside, hears it. Nobody hears one that was deleted."""
    place = _find(db, room_id)
    return place is not None and (place.admits(actor) or id_around(db, actor.id) == room_id)


def enter(db: Db, actor: Actor, room_id: int, now: datetime) -> Place:
    place = get(db, room_id)
    if suspension := _move(db, actor.id, place, now, is_admitted=place.admits(actor)):
        raise MayNotChangeRooms(seconds_left(suspension, now))
    return place


def _move(
    db: Db, user_id: int, place: Place, now: datetime, *, is_admitted: bool = True
) -> Suspension | None:
    """The only way into a room. Returns the suspension that keeps the user where they are."""
    if suspension := suspensions.in_force(db, user_id, now).get("changeroom"):
        return suspension
    if not is_admitted:
        raise RoomIsLocked
    _MOVE.run(db, node_id=user_id, room_id=place.id or None)
    return None


def require_founder(db: Db, actor: Actor, now: datetime) -> None:
    if not permissions.may(actor, "create_room"):
        raise MayNotCreateRooms
    if "room" in suspensions.in_force(db, actor.id, now):
        raise SuspendedFromCreating


def found(db: Db, actor: Actor, title: str, doctext: str, now: datetime) -> Place:
    """Creates a room, and takes the founder there unless they may not change rooms."""
    node = create(db, title, actor.id, now, doctext)
    place = Place(node.id, node.title)
    _move(db, actor.id, place, now)
    return place


def create(
    db: Db,
    title: str,
    creator_id: int,
    now: datetime,
    doctext: str = "",
    *,
    locked: bool = False,
    id: int | None = None,
) -> Node:
    try:
        node = nodes.create(db, "room", title, creator_id, now, doctext, id=id)
    except titles.TooLong as error:
        raise TitleTooLong(error.limit) from None
    except nodes.TitleTaken:
        raise RoomExists from None
    db.insert(Room, node_id=node.id, locked=locked)
    return node


def may_cloak(db: Db, actor: Actor) -> bool:
    return permissions.may(actor, "cloak") or switches.is_on(db, "cancloak", actor.id)


def cloak(db: Db, user_id: int, cloaked: bool) -> None:
    _CLOAK.run(db, node_id=user_id, cloaked=cloaked)


def bounce(db: Db, names: Iterable[str], room_title: str, now: datetime) -> Bounce:
    place, moved, not_found = _named(db, room_title.strip()), [], []
    for name in filter(None, map(str.strip, names)):
        if (user := nodes.named(db, name, "user")) is None:
            not_found.append(name)
        elif user.title not in moved and _move(db, user.id, place, now) is None:
            moved.append(user.title)
    return Bounce(place, moved, not_found)


def _named(db: Db, title: str) -> Place:
    if fold(title) == OUTSIDE.title:
        return OUTSIDE
    if node := nodes.named(db, title, "room"):
        return get(db, node.id)
    raise NoRoomTitled(title)
