from typing import Any

from handlers.everything2 import present
from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import NodeHead
from triptych.everything2.core import nodes, titles
from triptych.everything2.staff import node_editing
from triptych.server.inputs import Body


def get_system_node(call: Member, id: int) -> wire.SystemNode:
    node = node_editing.system_node(call.db, id)
    return wire.SystemNode(
        **_named(node),
        author_user=present.optional_pair(call, node.author_id),
        maintainedby_user=present.optional_pair(call, node_editing.maintainer_of(call.db, node)),
        createtime=present.sql_time(node.created_at),
        editable_fields=["title", "maintainedby_user"],
    )


def edit_system_node(
    call: Member, id: int, body: Body[wire.SystemNodeChanges]
) -> wire.SystemNodeEdited:
    node = node_editing.system_node(call.db, id)
    updated = node_editing.edit_system_node(call.db, node, body.valid())
    return wire.SystemNodeEdited(
        **_named(nodes.get(call.db, id)),
        message="Node updated",
        maintainedby_user=present.optional_pair(call, node_editing.maintainer_of(call.db, node)),
        updated_fields=updated,
    )


def get_node_fields(call: Member, id: int) -> wire.NodeFields:
    node = nodes.get_whole(call.db, id, missing=nodes.NoSuchNode)
    fields = {
        "title": wire.NodeField(
            value=node.title,
            type=f"varchar({titles.MAX_LENGTH})",
            input_type="text",
            max_length=max(titles.longest(node.type), len(node.title)),
        )
    }
    if nodes.has_text(node):
        fields["doctext"] = wire.NodeField(
            value=node.doctext, type="text", input_type="textarea", max_length=None
        )
    return wire.NodeFields(**_named(node), fields=fields)


def set_node_fields(call: Member, id: int, body: Body[wire.NodeFieldChanges]) -> wire.NodeEdited:
    node = nodes.get(call.db, id, missing=nodes.NoSuchNode)
    updated = node_editing.set_fields(call.db, node, body.valid().fields)
    return wire.NodeEdited(
        **_named(nodes.get(call.db, id)), message="Node updated", updated_fields=updated
    )


def _named(node: NodeHead) -> dict[str, Any]:
    return {"node_id": node.id, "title": node.title, "node_type": node.type}
