from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import references
from triptych.everything2.staff import node_parameters

_FEATURES = {
    "bookmark": "bookmarked",
    "cool": "given an editor cool",
    "weblog": "posted to a weblog",
    "category": "put in a category",
}
_MEANINGS = {
    "prevent_nuke": "The node cannot be deleted.",
    **{f"disable_{name}": f"The node cannot be {verb}." for name, verb in _FEATURES.items()},
    **{
        f"override_disable_{name}": f"The node can be {verb}, even if its type cannot."
        for name, verb in _FEATURES.items()
    },
    "cancloak": "The user may cloak, whatever their level.",
    "level_override": "A level from 0 to 100, in place of the one earned.",
    "hide_chatterbox_staff_symbol": "Chat rooms show no sign of the user's office.",
    "allow_message_archive": "Asks clients to offer an archive of the group's messages.",
    "usergroup_owner": "The id of the user who owns the group.",
    "prevent_vote": "The writeup takes no votes.",
    "allow_book_parameters": "The writeup is about a book.",
    "book_isbn": "The book's ISBN.",
    "book_edition": "The book's edition.",
    "book_numpages": "The book's number of pages.",
    "book_author": "The book's author.",
}
_MEANINGS_ON_E2NODES = _MEANINGS | {"prevent_vote": "Its writeups take no votes."}


def get_node_parameters(call: Member, node_id: int) -> wire.NodeParameters:
    node = node_parameters.holder(call.db, node_id)
    available, current = node_parameters.available(node), node_parameters.current(call.db, node)
    meanings = _MEANINGS_ON_E2NODES if node.type == "e2node" else _MEANINGS
    return wire.NodeParameters(
        node=references.ref(node),
        available_parameters=[
            wire.AvailableParameter(name=name, description=meanings[name])
            for name in sorted(available)
        ],
        current_parameters=[
            wire.CurrentParameter(name=name, value=value) for name, value in sorted(current.items())
        ],
    )


def set_node_parameter(call: Member, body: wire.ParameterSetting) -> wire.ParameterSet:
    value = str(body.param_value)
    node_parameters.change(call.db, call.caller, body.node_id, body.param_name, value)
    return wire.ParameterSet(node_id=body.node_id, param_name=body.param_name, param_value=value)


def delete_node_parameter(call: Member, body: wire.ParameterName) -> wire.ParameterDeleted:
    node_parameters.change(call.db, call.caller, body.node_id, body.param_name, None)
    return wire.ParameterDeleted(node_id=body.node_id, param_name=body.param_name)
