from collections.abc import Sequence

from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.staff import grants


def grant_gp(call: Member, body: wire.GrantRequest) -> wire.GrantResults:
    return _give(call, grants.gp, body.users)


def grant_xp(call: Member, body: wire.GrantRequest) -> wire.GrantResults:
    return _give(call, grants.experience, body.users)


def grant_cools(call: Member, body: wire.GrantRequest) -> wire.GrantResults:
    return _give(call, grants.cools, body.users)


def give_fiery_hugs(call: Member, body: wire.GrantRequest) -> wire.GrantResults:
    return _give(call, grants.fiery_hug, body.users)


def bestow_eggs(call: Member, body: wire.FavourRequest) -> wire.GrantResults:
    return _give(call, grants.egg, _entries(body))


def give_hugs(call: Member, body: wire.FavourRequest) -> wire.HugResults:
    return wire.HugResults(results=_give(call, grants.hug, _entries(body)).results)


def _entries(body: wire.FavourRequest) -> list[wire.Grantee]:
    return body.users or [wire.Grantee(username=name) for name in body.usernames or ()]


def _give(call: Member, gift: grants.Gift, entries: Sequence[wire.Grantee]) -> wire.GrantResults:
    giver = grants.Giver(call.db, call.caller.id, call.now)
    return wire.GrantResults(results=grants.give(giver, gift, entries))
