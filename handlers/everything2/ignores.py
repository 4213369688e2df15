from handlers.everything2.errors import Declined
from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import NodeHead
from triptych.everything2.core import nodes, references
from triptych.everything2.people import ignores
from triptych.refusals import BadRequest, NotFound


def list_ignores(call: Member) -> list[wire.NodeRef]:
    return ignores.ignored(call.db, call.caller.id)


def start_ignoring(call: Member, body: wire.IgnoreRequest) -> wire.NodeRef:
    node = ignores.target(call.db, body.ignore, body.ignore_id)
    if node is None:
        raise BadRequest
    ignores.switch(call.db, call.caller.id, node.id, block_messages=True)
    return references.ref(node)


def get_ignore(call: Member, id: int) -> wire.NodeRef:
    node = ignores.target(call.db, None, id)
    if node is None or not ignores.switches(call.db, call.caller.id, id).block_messages:
        raise NotFound
    return references.ref(node)


def stop_ignoring(call: Member, id: int) -> list[int]:
    ignores.switch(call.db, call.caller.id, nodes.get(call.db, id).id, block_messages=False)
    return [id]


def list_interactions(call: Member) -> wire.Interactions:
    return wire.Interactions(blocked_users=ignores.interactions(call.db, call.caller.id))


def add_interaction(call: Member, body: wire.NewInteraction) -> wire.InteractionState:
    node, asked = ignores.person(call.db, body.username, body.node_id), _switches(body)
    turned_on = {name: True for name, is_on in asked._asdict().items() if is_on}
    ignores.switch(call.db, call.caller.id, node.id, **turned_on)
    return _state(node, asked)


def get_interaction(call: Member, id: int) -> wire.InteractionState:
    node = nodes.find(call.db, id, *ignores.PEOPLE)
    switches = ignores.switches(call.db, call.caller.id, id)
    if node is None or not any(switches):
        raise Declined("Not found")
    return _state(node, switches)


def update_interaction(
    call: Member, id: int, body: wire.InteractionSwitches
) -> wire.InteractionState:
    node = ignores.person(call.db, None, id)
    ignores.switch(call.db, call.caller.id, id, **_switches(body)._asdict())
    return _state(node, _switches(body))


def delete_interaction(call: Member, id: int) -> wire.OkMessage:
    ignores.switch(call.db, call.caller.id, id, hide_writeups=False, block_messages=False)
    return wire.OkMessage(message="User interaction removed")


def _switches(body: wire.NewInteraction | wire.InteractionSwitches) -> ignores.Switches:
    return ignores.Switches(bool(body.hide_writeups), bool(body.block_messages))


def _state(node: NodeHead, switches: ignores.Switches) -> wire.InteractionState:
    return wire.InteractionState(
        node_id=node.id, title=node.title, type=node.type, **switches._asdict()
    )
