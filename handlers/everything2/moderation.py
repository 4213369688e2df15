from handlers.everything2 import present
from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import nodes, permissions, references
from triptych.everything2.people import users
from triptych.everything2.staff import moderation
from triptych.everything2.writing import writeups
from triptych.server.inputs import Body


def remove_writeup(call: Member, id: int, body: Body[wire.RemovalRequest]) -> wire.WriteupActedOn:
    node = nodes.get(call.db, id, "writeup", missing=writeups.NoSuchWriteup)
    permissions.require(call.caller, "remove", node)
    reason = (body.valid().reason or "").strip()
    moderation.return_to_drafts(call.db, call.caller, node, reason, call.now)
    return wire.WriteupActedOn(message="Writeup returned to drafts", node_id=id)


def toggle_insurance(call: Member, id: int) -> wire.Insurance:
    if moderation.toggle_insurance(call.db, call.caller, writeups.get(call.db, id), call.now):
        by = _caller(call)
        return wire.Insurance(
            message="Writeup insured", node_id=id, action="insured", insured_by=by
        )
    return wire.Insurance(message="Writeup uninsured", node_id=id, action="uninsured")


def take_back_vote(call: Member, id: int) -> wire.VoteRemoved:
    weight = moderation.take_back_vote(call.db, call.caller, writeups.get(call.db, id), call.now)
    return wire.VoteRemoved(message="Vote removed", node_id=id, vote_removed=weight)


def take_back_cool(call: Member, id: int) -> wire.WriteupActedOn:
    moderation.take_back_cool(call.db, call.caller, writeups.get(call.db, id), call.now)
    return wire.WriteupActedOn(message="C! removed", node_id=id)


def lock_account(call: Member, id: int) -> wire.AccountLocked:
    user = nodes.get(call.db, id, "user", missing=users.NoSuchUser)
    moderation.lock(call.db, call.caller, user)
    return wire.AccountLocked(
        message="Account locked", user=references.pair(user), locked_by=_caller(call)
    )


def unlock_account(call: Member, id: int) -> wire.AccountUnlocked:
    user = nodes.get(call.db, id, "user", missing=users.NoSuchUser)
    locked_by = present.optional_pair(call, moderation.unlock(call.db, user))
    return wire.AccountUnlocked(
        message="Account unlocked", user=references.pair(user), previously_locked_by=locked_by
    )


def _caller(call: Member) -> wire.Pair:
    return wire.Pair(node_id=call.caller.id, title=call.caller.title)
