from handlers.vutuv.present.profiles import profile
from models.vutuv.generated import wire
from models.vutuv.tables import Member
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.members import members, profiles
from triptych.vutuv.members.tokens import Caller


def named(call: Call[Caller], slug: str) -> Member:
    """The member in a `/users/{slug}` path."""
    return members.get(call.db, call.caller.member, slug)


def get_me(call: Call[Caller]) -> wire.Profile:
    return profile(call, call.caller.member, call.caller.member)


def update_me(call: Call[Caller], body: Body[wire.ProfileChanges]) -> wire.Profile:
    changes = body.salvaged().given()
    me = profiles.change(call.db, call.caller.member, changes, body.problems, call.now)
    return profile(call, me, me)


def get_user(call: Call[Caller], slug: str) -> wire.Profile:
    return profile(call, call.caller.member, named(call, slug))
