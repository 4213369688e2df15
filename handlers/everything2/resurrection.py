from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.staff import resurrection


def resurrect_node(call: Member, body: wire.ResurrectionRequest) -> wire.Resurrected:
    node, has_e2node = resurrection.resurrect(call.db, body.node_id, body.source, call.now)
    return wire.Resurrected(
        message="Node resurrected",
        node_id=node.id,
        title=node.title,
        source="tomb",
        e2node_attached=has_e2node,
    )
