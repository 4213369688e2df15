from handlers.everything2 import present
from handlers.everything2.nodes import POSTING, Shared
from handlers.everything2.present import Anyone, Member
from models.everything2.generated import wire
from triptych.everything2.writing import writeups
from triptych.refusals import reworded

_only = Shared("writeup")
get_writeup, find_writeup = _only.get, _only.find
update_writeup, delete_writeup, clone_writeup = _only.update, _only.delete, _only.clone


def create_writeup(call: Member, body: wire.WriteupRequest) -> wire.Writeup:
    with reworded(POSTING):
        node = writeups.create(call.db, call.caller.id, body, call.now)
    return present.writeup(call, node)


def list_writeup_types(call: Anyone) -> wire.WriteupTypes:
    return wire.WriteupTypes(writeuptypes=writeups.types(call.db))
