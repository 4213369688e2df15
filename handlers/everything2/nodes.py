from handlers.everything2 import present
from handlers.everything2.present import Anyone, Member
from models.everything2.generated import wire
from models.everything2.tables import NodeType
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.writing import e2nodes, lifecycle, writeups
from triptych.kit.content.text import fold
from triptych.refusals import Forbidden, NotFound, Wording, reworded
from triptych.server.inputs import Body

# Only the routes that publish a draft have codes for these.
POSTING: Wording = {
    e2nodes.Locked: Forbidden("This e2node takes no new writeups"),
    writeups.SuspendedFromPublishing: Forbidden("You are suspended from publishing"),
}


class Shared:
    """The operations of `/nodes`. A type's own module repeats them, for that type alone."""

    def __init__(self, *types: NodeType) -> None:
        self._types = types

    def get(self, call: Anyone, id: int) -> wire.AnyNode:
        return present.node(call, nodes.get_whole(call.db, id, *self._types))

    def find(self, call: Anyone, type: str, title: str) -> wire.AnyNode:
        asked = fold(type)
        for known in self._types or builtin.NODE_TYPES:
            if known == asked:
                return present.node(
                    call, nodes.look_up_whole(call.db, present.viewer(call), known, title)
                )
        raise NotFound

    def update(self, call: Member, id: int, body: Body[wire.NodeChanges]) -> wire.AnyNode:
        node = nodes.get_whole(call.db, id, *self._types)
        permissions.require(call.caller, "update", node)
        return present.node(call, nodes.edit(call.db, node, body.valid().doctext))

    def delete(self, call: Member, id: int) -> wire.NodeDeleted:
        lifecycle.remove(call.db, call.caller, nodes.get(call.db, id, *self._types), call.now)
        return wire.NodeDeleted(deleted=id)

    def clone(self, call: Member, id: int, body: Body[wire.CloneRequest]) -> wire.NodeCloned:
        original = nodes.get_whole(call.db, id, *self._types, missing=nodes.NoSuchNode)
        with reworded(POSTING):
            copy = lifecycle.clone(call.db, call.caller, original, body.valid().title, call.now)
        return wire.NodeCloned(
            message="Node cloned successfully",
            original_node_id=original.id,
            original_title=original.title,
            cloned_node_id=copy.id,
            cloned_title=copy.title,
            cloned_node=present.node(call, copy),
        )


_any = Shared()
get_node, find_node = _any.get, _any.find
update_node, delete_node, clone_node = _any.update, _any.delete, _any.clone
