"""Who is online and where, as one member may see it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Row, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Node, Presence, Suspension, User
from triptych.everything2.core import permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import ignores, suspensions, usergroups
from triptych.everything2.staff import node_parameters
from triptych.everything2.talk import rooms
from triptych.kit.db.transaction import Db

NEW_DAYS = 30
VERY_NEW_DAYS = 3
_OFFICES: dict[str, Literal["god", "editor", "chanop"]] = {"@": "god", "$": "editor", "+": "chanop"}
_MODEST = node_parameters.holders("hide_chatterbox_staff_symbol")
_USERS = (
    select(
        col(Node.id),
        col(Node.title),
        col(Node.created_at),
        col(User.room_id),
        col(User.cloaked),
        col(User.borged_until),
        _MODEST.filter_by(node_id=Node.id).exists().label("modest"),
    )
    .join_from(Presence, User, col(User.node_id) == Presence.user_id)
    .join(Node, col(Node.id) == User.node_id)
    .order_by(col(Node.title_key))
)
Online = Row[*tuple[Any, ...]]


def seen_by(db: Db, actor: Actor, now: datetime) -> wire.OtherUsers:
    viewer, barred = db.session.get_one(User, actor.id), suspensions.in_force(db, actor.id, now)
    places = {place.id: place for place in rooms.every(db)}
    here, marks = viewer.room_id or 0, usergroups.staff_marks(db)
    occupants = defaultdict(list)
    for user in _visible(db, actor, viewer, now):
        place = places[user.room_id or 0]
        flags = list(_flags(user, marks.get(user.id, ""), actor, now))
        if place.id and not here:
            flags.append(wire.UserFlag(type="room", room_id=place.id, room_title=place.title))
        occupants[place.id].append(
            wire.OnlineUser(
                user_id=user.id,
                username=user.title,
                display_name=user.title,
                is_current_user=user.id == actor.id,
                flags=flags,
            )
        )
    return wire.OtherUsers(
        user_count=sum(map(len, occupants.values())),
        current_room=places[here].title if here else "",
        current_room_id=here,
        rooms=[
            wire.OccupiedRoom(title=places[id].title if id else "Outside", users=occupants[id])
            for id in sorted(occupants, key=lambda id: (id != here, -id))
        ],
        available_rooms=[
            wire.AvailableRoom(room_id=place.id, title=place.title)
            for place in places.values()
            if place.admits(actor)
        ],
        can_cloak=rooms.may_cloak(db, actor),
        is_cloaked=viewer.cloaked,
        suspension=_term(barred["changeroom"], now) if "changeroom" in barred else None,
        can_create_room=permissions.may(actor, "create_room"),
        create_room_suspended="room" in barred,
    )


def _visible(db: Db, actor: Actor, viewer: User, now: datetime) -> Sequence[Online]:
    query = _USERS.where(col(Presence.online_until) > now)
    if not (viewer.infravision or permissions.may(actor, "see_cloaked")):
        query = query.where(~col(User.cloaked))
    if not permissions.may(actor, "see_ignored"):
        query = query.where(col(Node.id).not_in(ignores.ignored_by(actor.id)))
    db.session.flush()
    return db.connection().execute(query).all()


def _flags(user: Online, marks: str, actor: Actor, now: datetime) -> Iterator[wire.UserFlag]:
    days = max((now - user.created_at).days, 0)
    if days <= NEW_DAYS and permissions.may(actor, "see_newcomers"):
        yield wire.UserFlag(type="newuser", days=days, very_new=days <= VERY_NEW_DAYS)
    if not user.modest:
        yield from (wire.UserFlag(type=_OFFICES[mark]) for mark in marks)
    if user.borged_until and user.borged_until > now:
        yield wire.UserFlag(type="borged")
    if user.cloaked:
        yield wire.UserFlag(type="invisible")


def _term(suspension: Suspension, now: datetime) -> wire.RoomSuspension:
    seconds = rooms.seconds_left(suspension, now)
    return wire.RoomSuspension(
        type="temporary" if seconds else "indefinite", seconds_remaining=seconds
    )
