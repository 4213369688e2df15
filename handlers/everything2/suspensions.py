from handlers.everything2 import present
from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import Suspension, SuspensionType
from triptych.everything2.core import builtin, references
from triptych.everything2.core.references import Refs
from triptych.everything2.people import suspensions
from triptych.everything2.staff import discipline

_MEANINGS: dict[SuspensionType, str] = {
    "chat": "May not post chatter.",
    "room": "May not create rooms.",
    "topic": "May not set the topic.",
    "changeroom": "May not change rooms.",
    "vote": "May not vote on writeups.",
    "cool": "May not give C!s.",
    "writeup": "May not publish writeups.",
    "homenodepic": "May not have a picture on their page.",
}


def list_suspensions(call: Member, username: str) -> wire.UserSuspensions:
    user = discipline.user(call.db, username)
    types = {name: _described(name) for name in discipline.types_for(call.caller)}
    in_force = suspensions.in_force(call.db, user.id, call.now)
    staff = references.by_id(call.db, [held.imposed_by for held in in_force.values()])
    return wire.UserSuspensions(
        username=user.title,
        user_id=user.id,
        suspensions=[_state(type, in_force.get(name), staff) for name, type in types.items()],
        available_types=list(types.values()),
    )


def suspend_user(call: Member, body: wire.SuspensionRequest) -> wire.OkMessage:
    user, type = discipline.suspend(call.db, call.caller, body, call.now)
    return wire.OkMessage(message=f"Suspension imposed: {user.title} suspended from {type}")


def unsuspend_user(call: Member, body: wire.SuspensionRequest) -> wire.OkMessage:
    user, type = discipline.unsuspend(call.db, call.caller, body, call.now)
    return wire.OkMessage(message=f"Suspension repealed: {user.title} unsuspended from {type}")


def _described(name: SuspensionType) -> wire.SuspensionType:
    return wire.SuspensionType(
        node_id=builtin.SUSPENSION_TYPES[name], title=name, description=_MEANINGS[name]
    )


def _state(type: wire.SuspensionType, held: Suspension | None, staff: Refs) -> wire.SuspensionState:
    imposer = staff.get(held.imposed_by) if held else None
    return wire.SuspensionState(
        type=type.title,
        type_id=type.node_id,
        description=type.description,
        suspended=held is not None,
        suspended_by=imposer.title if imposer else None,
        started=present.sql_time(held.started_at) if held else None,
    )
