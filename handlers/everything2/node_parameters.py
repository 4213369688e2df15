from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import references
from triptych.everything2.staff import node_parameters


def get_node_parameters(call: Member, node_id: int) -> wire.NodeParameters:
    node = node_parameters.holder(call.db, node_id)
    available, current = node_parameters.available(node), node_parameters.current(call.db, node)
    return wire.NodeParameters(
        node=references.ref(node),
        available_parameters=[
            wire.AvailableParameter(name=name, description=description)
            for name, description in sorted(available.items())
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
