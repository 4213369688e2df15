"""The suspensions that editors and chanops impose and lift."""

from datetime import datetime

from models.everything2.generated import wire
from models.everything2.tables import Node, SuspensionType
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import suspensions
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest, Forbidden, NotFound

_ABOUT_CHAT: dict[SuspensionType, str] = {
    "chat": "May not post chatter.",
    "room": "May not create rooms.",
    "topic": "May not set the topic.",
}
_OTHERS: dict[SuspensionType, str] = {
    "changeroom": "May not change rooms.",
    "vote": "May not vote on writeups.",
    "cool": "May not give C!s.",
    "writeup": "May not publish writeups.",
    "homenodepic": "May not have a picture on their page.",
}
_BY_ID = {id: type for type, id in builtin.SUSPENSION_TYPES.items()}


def types_for(actor: Actor) -> dict[SuspensionType, wire.SuspensionType]:
    """Those that the actor sees and manages."""
    described = _ABOUT_CHAT | (_OTHERS if permissions.may(actor, "suspend_beyond_chat") else {})
    return {
        it: wire.SuspensionType(node_id=builtin.SUSPENSION_TYPES[it], title=it, description=text)
        for it, text in described.items()
    }


def user(db: Db, name: str) -> Node:
    node = nodes.named(db, name, "user", loosely=True)
    if node is None:
        raise NotFound("User not found")
    return node


def suspend(
    db: Db, actor: Actor, request: wire.SuspensionRequest, now: datetime
) -> tuple[Node, SuspensionType]:
    target, type = _case(db, actor, request)
    if type in suspensions.in_force(db, target.id, now):
        raise BadRequest("Already suspended")
    suspensions.impose(db, target.id, type, now, by=actor.id)
    return target, type


def unsuspend(
    db: Db, actor: Actor, request: wire.SuspensionRequest, now: datetime
) -> tuple[Node, SuspensionType]:
    target, type = _case(db, actor, request)
    if type not in suspensions.in_force(db, target.id, now):
        raise BadRequest("Not suspended")
    suspensions.repeal(db, target.id, type)
    return target, type


def _case(db: Db, actor: Actor, request: wire.SuspensionRequest) -> tuple[Node, SuspensionType]:
    target, type = user(db, request.username), _BY_ID.get(request.sustype_id)
    if type is None:
        raise NotFound("Suspension type not found")
    if type not in _ABOUT_CHAT and not permissions.may(actor, "suspend_beyond_chat"):
        raise Forbidden("Permission denied")
    return target, type
