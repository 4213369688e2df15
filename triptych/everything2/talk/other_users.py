"""Who is online and where, as one member may see it."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from functools import cache
from typing import Literal, NamedTuple

from sqlalchemy import Nullable, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Node, Presence, Setting, Suspension, User
from triptych.everything2.core import permissions, switches
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import ignores, presence, suspensions, usergroups
from triptych.everything2.talk import costumes, rooms
from triptych.kit.db.expressions import Part, matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

NEW_DAYS = 30
VERY_NEW_DAYS = 3
_OFFICES: dict[str, Literal["god", "editor", "chanop"]] = {"@": "god", "$": "editor", "+": "chanop"}


class _Online(NamedTuple):
    id: int
    title: str
    created_at: datetime
    room_id: int | None
    cloaked: bool
    borged_until: datetime | None
    hides_office: bool
    costume: str | None


class _Viewer(NamedTuple):
    room_id: int | None
    cloaked: bool
    infravision: bool


_COSTUME = (
    select(col(Setting.value))
    .where(col(Setting.user_id) == Node.id, col(Setting.name) == costumes.SETTING)
    .scalar_subquery()
)
_VIEWER = Query(select(Part(_Viewer, User)).where(*matches(User, "node_id")))


@cache
def _online(sees_cloaked: bool, sees_ignored: bool) -> Query[_Online]:
    statement = (
        select(
            col(Node.id),
            col(Node.title),
            col(Node.created_at),
            col(User.room_id),
            col(User.cloaked),
            col(User.borged_until),
            switches.any_has("hide_chatterbox_staff_symbol", col(Node.id)),
            Nullable(_COSTUME),
        )
        .join_from(Presence, User, col(User.node_id) == Presence.user_id)
        .join(Node, col(Node.id) == User.node_id)
        .where(presence.IS_ONLINE)
        .order_by(col(Node.title_key))
    )
    if not sees_cloaked:
        statement = statement.where(~col(User.cloaked))
    if not sees_ignored:
        statement = statement.where(col(Node.id).not_in(ignores.IGNORED_BY_READER))
    return Query(statement, _Online)


def seen_by(db: Db, actor: Actor, now: datetime) -> wire.OtherUsers:
    viewer, barred = _VIEWER.one(db, node_id=actor.id), suspensions.in_force(db, actor.id, now)
    places = {place.id: place for place in rooms.every(db)}
    here, marks = viewer.room_id or 0, usergroups.staff_marks(db)
    in_season = costumes.in_season(now)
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
                display_name=user.costume if user.costume and in_season else user.title,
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


def _visible(db: Db, actor: Actor, viewer: _Viewer, now: datetime) -> list[_Online]:
    sees_cloaked = viewer.infravision or permissions.may(actor, "see_cloaked")
    query = _online(sees_cloaked, permissions.may(actor, "see_ignored"))
    return query.all(db, reader=actor.id, now=now)


def _flags(user: _Online, marks: str, actor: Actor, now: datetime) -> Iterator[wire.UserFlag]:
    days = max((now - user.created_at).days, 0)
    if days <= NEW_DAYS and permissions.may(actor, "see_newcomers"):
        yield wire.UserFlag(type="newuser", days=days, very_new=days <= VERY_NEW_DAYS)
    if not user.hides_office:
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
