"""The suspensions that editors and chanops impose and lift."""

from datetime import datetime

from models.everything2.generated import wire
from models.everything2.tables import NodeHead, SuspensionType
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import suspensions, users
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

_ABOUT_CHAT: tuple[SuspensionType, ...] = ("chat", "room", "topic")
_OTHERS: tuple[SuspensionType, ...] = ("changeroom", "vote", "cool", "writeup", "homenodepic")
_BY_ID = {id: type for type, id in builtin.SUSPENSION_TYPES.items()}


class NoSuchType(Missing):
    pass


class BeyondChat(NotAllowed):
    """A chanop manages only the suspensions that concern chat."""


class AlreadySuspended(RuleError):
    pass


class NotSuspended(RuleError):
    pass


def types_for(actor: Actor) -> tuple[SuspensionType, ...]:
    """Those that the actor sees and manages."""
    return _ABOUT_CHAT + (_OTHERS if permissions.may(actor, "suspend_beyond_chat") else ())


def user(db: Db, name: str) -> NodeHead:
    node = nodes.named(db, name, "user", loosely=True)
    if node is None:
        raise users.NoSuchUser
    return node


def suspend(
    db: Db, actor: Actor, request: wire.SuspensionRequest, now: datetime
) -> tuple[NodeHead, SuspensionType]:
    target, type = _target_and_type(db, actor, request)
    if type in suspensions.in_force(db, target.id, now):
        raise AlreadySuspended
    suspensions.impose(db, target.id, type, now, by=actor.id)
    return target, type


def unsuspend(
    db: Db, actor: Actor, request: wire.SuspensionRequest, now: datetime
) -> tuple[NodeHead, SuspensionType]:
    target, type = _target_and_type(db, actor, request)
    if type not in suspensions.in_force(db, target.id, now):
        raise NotSuspended
    suspensions.repeal(db, target.id, type)
    return target, type


def _target_and_type(
    db: Db, actor: Actor, request: wire.SuspensionRequest
) -> tuple[NodeHead, SuspensionType]:
    target, type = user(db, request.username), _BY_ID.get(request.sustype_id)
    if type is None:
        raise NoSuchType
    if type not in _ABOUT_CHAT and not permissions.may(actor, "suspend_beyond_chat"):
        raise BeyondChat
    return target, type
