from collections.abc import Sequence

from handlers.everything2.errors import sentence
from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.staff import grants


def grant_gp(call: Member, body: wire.GrantRequest) -> wire.GrantResults:
    return _give(call, grants.gp, "GP", body.users)


def grant_xp(call: Member, body: wire.GrantRequest) -> wire.GrantResults:
    return _give(call, grants.experience, "XP", body.users)


def grant_cools(call: Member, body: wire.GrantRequest) -> wire.GrantResults:
    return _give(call, grants.cools, "C!", body.users)


def give_fiery_hugs(call: Member, body: wire.GrantRequest) -> wire.GrantResults:
    return _give(call, grants.fiery_hug, "GP", body.users)


def bestow_eggs(call: Member, body: wire.FavourRequest) -> wire.GrantResults:
    return _give(call, grants.egg, "easter egg", _entries(body))


def give_hugs(call: Member, body: wire.FavourRequest) -> wire.HugResults:
    return wire.HugResults(results=_give(call, grants.hug, "GP", _entries(body)).results)


def _entries(body: wire.FavourRequest) -> list[wire.Grantee]:
    return body.users or [wire.Grantee(username=name) for name in body.usernames or ()]


def _give(
    call: Member, gift: grants.Gift, unit: str, entries: Sequence[wire.Grantee]
) -> wire.GrantResults:
    giver = grants.Giver(call.db, call.caller.id, call.now)
    results = grants.give(giver, gift, entries)
    return wire.GrantResults(results=[_result(result, unit) for result in results])


def _result(result: grants.Given | grants.Refused, unit: str) -> wire.GrantResult:
    if isinstance(result, grants.Refused):
        return wire.NotGranted(username=result.name, error=sentence(result.cause))
    title, amount, total = result
    message = f"User {title} was given {amount} {unit}"
    return wire.Granted(username=title, amount=amount, new_total=total, message=message)
