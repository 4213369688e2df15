from handlers.vutuv.present import posts as present
from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.accounts import Caller
from triptych.vutuv.posts import posts


def get_post(call: Call[Caller], id: str) -> wire.Post:
    me = call.caller.member
    return present.post(call, me, *posts.get(call.db, me, id))


def create_post(call: Call[Caller], body: Body[wire.PostInput]) -> wire.Post:
    me = call.caller.member
    post = posts.create(call.db, me, body.salvaged(), body.problems, call.now)
    return present.post(call, me, post, me)


def create_reply(call: Call[Caller], id: str, body: Body[wire.PostInput]) -> wire.Post:
    me = call.caller.member
    parent, _ = posts.get(call.db, me, id)
    reply = posts.create(call.db, me, body.salvaged(), body.problems, call.now, parent)
    return present.post(call, me, reply, me)


def update_post(call: Call[Caller], id: str, body: Body[wire.PostInput]) -> wire.Post:
    me = call.caller.member
    post = posts.own(call.db, me, id)
    posts.change(call.db, call.service.files, post, body.salvaged(), body.problems, call.now)
    return present.post(call, me, post, me)


def delete_post(call: Call[Caller], id: str) -> None:
    posts.delete(call.db, call.service.files, posts.own(call.db, call.caller.member, id))
