from handlers.vutuv.present import posts as present
from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.posts import posts


def get_post(call: Call[Caller], id: str) -> wire.Post:
    return present.post(call, posts.get_in_full(call.db, call.caller.member, id))


def create_post(call: Call[Caller], body: Body[wire.PostInput]) -> wire.Post:
    me = call.caller.member
    return present.post(call, posts.create(call.db, me, body.salvaged(), body.problems, call.now))


def create_reply(call: Call[Caller], id: str, body: Body[wire.PostInput]) -> wire.Post:
    me = call.caller.member
    parent = posts.get(call.db, me, id)
    reply = posts.create(call.db, me, body.salvaged(), body.problems, call.now, parent)
    return present.post(call, reply)


def update_post(call: Call[Caller], id: str, body: Body[wire.PostInput]) -> wire.Post:
    post, files = posts.own(call.db, call.caller.member, id), call.service.files
    changed = posts.change(call.db, files, post, body.salvaged(), body.problems, call.now)
    return present.post(call, changed)


def delete_post(call: Call[Caller], id: str) -> None:
    posts.delete(call.db, call.service.files, posts.own(call.db, call.caller.member, id))
