from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.people import presence
from triptych.everything2.talk import other_users, rooms
from triptych.refusals import Forbidden
from triptych.server.inputs import Body


def get_other_users(call: Member) -> wire.OtherUsers:
    return other_users.seen_by(call.db, call.caller, call.now)


def change_room(call: Member, body: wire.RoomChoice) -> wire.RoomEntered:
    place = rooms.enter(call.db, call.caller, body.room_id, call.now)
    return _entered(call, place, f"Changed to room: {place.title}")


def create_room(call: Member, body: Body[wire.NewRoom]) -> wire.RoomEntered:
    rooms.require_founder(call.db, call.caller, call.now)
    title, doctext = body.valid().room_title, body.valid().room_doctext or ""
    place = rooms.found(call.db, call.caller, title, doctext, call.now)
    return _entered(call, place, "Room created successfully")


def set_cloaked(call: Member, body: Body[wire.CloakChoice]) -> wire.CloakState:
    if not rooms.may_cloak(call.db, call.caller):
        raise Forbidden("You do not have permission to cloak")
    cloaked = body.valid().cloaked
    rooms.cloak(call.db, call.caller.id, cloaked)
    message = "You are now cloaked" if cloaked else "You are now visible"
    return wire.CloakState(message=message, cloaked=cloaked, other_users_data=get_other_users(call))


def bounce_users(call: Member, body: wire.BounceRequest) -> wire.Bounced:
    place, moved, not_found = rooms.bounce(call.db, body.usernames, body.room_title, call.now)
    message = f"{len(moved)} user(s) moved to {place.title}"
    return wire.Bounced(moved=moved, not_found=not_found, room_title=place.title, message=message)


def purge_rooms(call: Member) -> wire.RoomsPurged:
    return wire.RoomsPurged(purged=presence.purge(call.db, call.now))


def _entered(call: Member, place: rooms.Place, message: str) -> wire.RoomEntered:
    return wire.RoomEntered(
        message=message,
        room_id=place.id,
        room_title=place.title,
        room_name=place.title,
        room_topic=rooms.topic(call.db, place),
        other_users_data=get_other_users(call),
    )
