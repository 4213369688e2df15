from handlers.everything2 import present
from handlers.everything2.nodes import Shared
from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.writing import e2nodes

_only = Shared("e2node")
get_e2node, find_e2node = _only.get, _only.find
update_e2node, delete_e2node, clone_e2node = _only.update, _only.delete, _only.clone


def create_e2node(call: Member, body: wire.NewE2node) -> wire.E2node:
    return present.e2node(call, e2nodes.create(call.db, body.title, call.caller.id, call.now))
