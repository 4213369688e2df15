from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import E2node, Node
from triptych.everything2.core import nodes, references
from triptych.everything2.errors import Declined
from triptych.everything2.staff import curation
from triptych.everything2.writing import e2nodes
from triptych.server.inputs import Body


def create_firmlink(
    call: Member, id: int, body: Body[wire.FirmlinkRequest]
) -> wire.FirmlinkCreated:
    node, fields = _e2node(call, id), body.valid()
    target = curation.link(call.db, node, fields.to_node, fields.note_text)
    return wire.FirmlinkCreated(
        message=f"Firmlink created to {target.title}",
        firmlinks=e2nodes.firmlinks(call.db, id),
        target=references.pair(target),
    )


def delete_firmlink(call: Member, id: int, target_id: int) -> wire.FirmlinkList:
    message = (
        f"Firmlink removed from {curation.unlink(call.db, _e2node(call, id), target_id).title}"
    )
    return wire.FirmlinkList(message=message, firmlinks=e2nodes.firmlinks(call.db, id))


def repair_e2node(call: Member, id: int, body: Body[wire.RepairRequest]) -> wire.OkMessage:
    if curation.repair(call.db, _e2node(call, id), reorder=not body.valid().no_reorder):
        return wire.OkMessage(message="Node repaired and reordered successfully")
    return wire.OkMessage(message="Node repaired successfully (without reordering)")


def set_order_lock(call: Member, id: int, body: Body[wire.OrderLockRequest]) -> wire.OrderState:
    node, unlock = _e2node(call, id), body.valid().unlock
    curation.lock_order(call.db, node, None if unlock else call.caller.id)
    return _order_state(call, node, f"Writeup order {'unlocked' if unlock else 'locked'}")


def rename_e2node(call: Member, id: int, body: Body[wire.RenameRequest]) -> wire.Renamed:
    node = _e2node(call, id)
    curation.rename(call.db, node, nodes.clean_title(body.valid().new_title))
    message = f"Renamed to {node.title}"
    return wire.Renamed(message=message, new_title=node.title, new_url=nodes.page_of(node))


def get_e2node_lock(call: Member, id: int) -> wire.LockState:
    details = nodes.details(call.db, E2node, _e2node(call, id))
    if details.locked_by is None:
        return wire.LockState(locked=0)
    lock = wire.Lock(reason=details.lock_reason or "", user_id=details.locked_by)
    return wire.LockState(locked=1, lock=lock)


def set_e2node_lock(call: Member, id: int, body: Body[wire.LockRequest]) -> wire.LockState:
    details, fields = nodes.details(call.db, E2node, _e2node(call, id)), body.valid()
    match fields.action:
        case None | "":
            return get_e2node_lock(call, id)
        case "lock":
            curation.lock(details, call.caller.id, fields.reason)
            return wire.LockState(message="Node locked", locked=1, user_id=call.caller.id)
        case "unlock":
            curation.unlock(details)
            return wire.LockState(message="Node unlocked", locked=0)
    raise Declined('Invalid action. Use "lock" or "unlock"')


def reorder_writeups(call: Member, id: int, body: Body[wire.ReorderRequest]) -> wire.OrderState:
    node, fields, done = _e2node(call, id), body.valid(), []
    if fields.lock_order is not None:
        curation.lock_order(call.db, node, call.caller.id if fields.lock_order else None)
        done.append("Order locked" if fields.lock_order else "Order unlocked")
    if fields.reset_to_default:
        curation.reset_order(call.db, node)
        done.append("Writeup order reset to default (by publish time)")
    elif fields.writeup_ids is not None or not done:
        curation.reorder(call.db, node, fields.writeup_ids)
        done.append("Writeup order updated successfully")
    return _order_state(call, node, ". ".join(done))


def list_softlinks(call: Member, id: int) -> wire.SoftlinkList:
    links = e2nodes.softlinks(call.db, _e2node(call, id).id)
    return wire.SoftlinkList(softlinks=[wire.SoftlinkCount(**dict(it)) for it in links])


def delete_softlinks(call: Member, id: int, body: Body[wire.SoftlinkRemoval]) -> wire.SoftlinkList:
    node, ids = _e2node(call, id), body.valid().delete_ids
    if ids is None:
        return list_softlinks(call, id)
    count = curation.delete_softlinks(call.db, node, ids)
    left = list_softlinks(call, id).softlinks
    return wire.SoftlinkList(
        message=f"Deleted {count} softlink(s)", deleted_count=count, softlinks=left
    )


def _e2node(call: Member, id: int) -> Node:
    return nodes.get(call.db, id, "e2node", missing="E2node not found")


def _order_state(call: Member, node: Node, message: str) -> wire.OrderState:
    locked_by = nodes.details(call.db, E2node, node).order_locked_by
    return wire.OrderState(message=message, orderlock_user=locked_by or 0)
