from handlers.vutuv.present.profiles import profile
from models.vutuv.generated import wire
from models.vutuv.tables import Member
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.accounts import Caller
from triptych.vutuv.members import members, profiles


def named(call: Call[Caller], slug: str) -> Member:
    """The member in a `/users/{slug}` path."""
    return members.get(call.db, call.caller.member, slug)


def get_me(call: Call[Caller]) -> wire.Profile:
    return profile(call, call.caller.member, call.caller.member)


def update_me(call: Call[Caller], body: Body[wire.ProfileChanges]) -> wire.Profile:
    profiles.change(call.db, call.caller.member, body.salvaged().given(), body.problems, call.now)
    return get_me(call)


def get_user(call: Call[Caller], slug: str) -> wire.Profile:
    return profile(call, call.caller.member, named(call, slug))
