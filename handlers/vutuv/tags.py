from handlers.vutuv.present.sections import TAGS
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from triptych.refusals import BadRequest
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.social import tags


def list_user_tags(call: Call[Caller], slug: str) -> wire.UserTagList:
    return TAGS.listing(call, call.caller.member, named(call, slug))


def add_user_tag(call: Call[Caller], body: Body[wire.NewUserTag]) -> wire.UserTagEntry:
    if any(error.rule != "maxLength" for error in body.problems):
        raise BadRequest("Send the tag as `name`.")
    member = call.caller.member
    return TAGS.document(call, member, tags.claim(call.db, member, body.valid().name))


def remove_user_tag(call: Call[Caller], id: str) -> None:
    tags.give_up(call.db, call.caller.member, id)
