"""Chat rooms, and moving between them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import col, select

from models.everything2.generated import wire
from models.everything2.tables import Node, Room, Suspension, Topic, User
from triptych.everything2.core import nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import suspensions
from triptych.everything2.staff import node_parameters
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest, Conflict, Forbidden, NotFound

MAX_TITLE = 80
_RESERVED = ("outside", "go outside")


@dataclass(frozen=True)
class Place:
    """A room, or outside."""

    id: int
    title: str
    locked: bool = False

    def admits(self, actor: Actor) -> bool:
        return not self.locked or permissions.may(actor, "enter_locked_room")


OUTSIDE = Place(0, "outside")
_ROOMS = select(Node.id, Node.title, Room.locked).join(Room).order_by(col(Node.id))


def every(db: Db) -> list[Place]:
    return [OUTSIDE, *(Place(*row) for row in db.session.exec(_ROOMS))]


def get(db: Db, room_id: int | None) -> Place:
    if not room_id:
        return OUTSIDE
    if row := db.session.exec(_ROOMS.where(Node.id == room_id)).first():
        return Place(*row)
    raise NotFound("Room not found")


def around(db: Db, user_id: int) -> Place:
    """Where the user is."""
    return get(db, db.session.get_one(User, user_id).room_id)


def topic(db: Db, place: Place) -> str | None:
    return db.session.exec(select(Topic.text).filter_by(room_id=place.id)).first()


def seconds_left(suspension: Suspension, now: datetime) -> int | None:
    return math.ceil((suspension.ends_at - now).total_seconds()) if suspension.ends_at else None


def enter(db: Db, actor: Actor, room_id: int, now: datetime) -> Place:
    place = get(db, room_id)
    if suspension := suspensions.in_force(db, actor.id, now).get("changeroom"):
        seconds = seconds_left(suspension, now)
        term = f"for {seconds} seconds" if seconds else "indefinitely"
        raise Forbidden(f"You are locked here {term}")
    if not place.admits(actor):
        raise Forbidden("You cannot enter this room")
    move(db, actor.id, place)
    return place


def move(db: Db, user_id: int, place: Place) -> None:
    db.session.get_one(User, user_id).room_id = place.id or None


def require_founder(db: Db, actor: Actor, now: datetime) -> None:
    if not permissions.may(actor, "create_room"):
        raise Forbidden("Too young, my friend. You need level 5 to create rooms.")
    if "room" in suspensions.in_force(db, actor.id, now):
        raise Forbidden("You have been suspended from creating new rooms")


def create(
    db: Db, title: str, creator_id: int, now: datetime, doctext: str = "", *, locked: bool = False
) -> Node:
    title = title.strip()
    if not title:
        raise BadRequest("room_title is required and cannot be empty")
    if len(title) > MAX_TITLE:
        raise BadRequest(f"Room title must be {MAX_TITLE} characters or less")
    if fold(title) in _RESERVED:
        raise BadRequest("This room name is reserved and cannot be used")
    if nodes.named(db, title, "room"):
        raise Conflict("A room with this title already exists")
    node = nodes.create(db, "room", title, creator_id, now, doctext)
    db.session.insert(Room(node_id=node.id, locked=locked))
    return node


def may_cloak(db: Db, actor: Actor) -> bool:
    return permissions.may(actor, "cloak") or node_parameters.is_on(db, "cancloak", actor.id)


def cloak(db: Db, user_id: int, cloaked: bool) -> None:
    db.session.get_one(User, user_id).cloaked = cloaked


def bounce(db: Db, names: Iterable[str], room_title: str, now: datetime) -> wire.Bounced:
    place, moved, not_found = _named(db, room_title.strip()), [], []
    for name in filter(None, map(str.strip, names)):
        if (user := nodes.named(db, name, "user")) is None:
            not_found.append(name)
        elif user.title not in moved and "changeroom" not in suspensions.in_force(db, user.id, now):
            move(db, user.id, place)
            moved.append(user.title)
    message = f"{len(moved)} user(s) moved to {place.title}"
    return wire.Bounced(moved=moved, not_found=not_found, room_title=place.title, message=message)


def _named(db: Db, title: str) -> Place:
    if fold(title) == OUTSIDE.title:
        return OUTSIDE
    if node := nodes.named(db, title, "room"):
        return get(db, node.id)
    raise Declined(f'Room "{title}" does not exist')
