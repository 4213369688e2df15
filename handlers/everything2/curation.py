from handlers.everything2 import present
from handlers.everything2.errors import Declined
from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import E2node, NodeHead
from triptych.everything2.core import nodes, references, titles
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
    details, unlock = e2nodes.details(call.db, id), body.valid().unlock
    details = curation.lock_order(call.db, details, None if unlock else call.caller.id)
    return _order_state(details, f"Writeup order {'unlocked' if unlock else 'locked'}")


def rename_e2node(call: Member, id: int, body: Body[wire.RenameRequest]) -> wire.Renamed:
    node, title = _e2node(call, id), titles.cleaned(body.valid().new_title)
    curation.rename(call.db, node, title)
    return wire.Renamed(
        message=f"Renamed to {title}", new_title=title, new_url=present.page_path(title)
    )


def get_e2node_lock(call: Member, id: int) -> wire.LockState:
    return _lock_state(e2nodes.details(call.db, id))


def set_e2node_lock(call: Member, id: int, body: Body[wire.LockRequest]) -> wire.LockState:
    details, fields = e2nodes.details(call.db, id), body.valid()
    match fields.action:
        case None | "":
            return _lock_state(details)
        case "lock":
            curation.lock(call.db, details, call.caller.id, fields.reason)
            return wire.LockState(message="Node locked", locked=1, user_id=call.caller.id)
        case "unlock":
            curation.unlock(call.db, details)
            return wire.LockState(message="Node unlocked", locked=0)
    raise Declined('Invalid action. Use "lock" or "unlock"')


def reorder_writeups(call: Member, id: int, body: Body[wire.ReorderRequest]) -> wire.OrderState:
    details, fields, done = e2nodes.details(call.db, id), body.valid(), []
    if fields.lock_order is not None:
        details = curation.lock_order(
            call.db, details, call.caller.id if fields.lock_order else None
        )
        done.append("Order locked" if fields.lock_order else "Order unlocked")
    if fields.reset_to_default:
        curation.reset_order(call.db, id)
        done.append("Writeup order reset to default (by publish time)")
    elif fields.writeup_ids is not None or not done:
        curation.reorder(call.db, id, fields.writeup_ids)
        done.append("Writeup order updated successfully")
    return _order_state(details, ". ".join(done))


def list_softlinks(call: Member, id: int) -> wire.SoftlinkList:
    return wire.SoftlinkList(softlinks=_softlinks(call, _e2node(call, id)))


def delete_softlinks(call: Member, id: int, body: Body[wire.SoftlinkRemoval]) -> wire.SoftlinkList:
    node, ids = _e2node(call, id), body.valid().delete_ids
    if ids is None:
        return wire.SoftlinkList(softlinks=_softlinks(call, node))
    count = curation.delete_softlinks(call.db, node, ids)
    return wire.SoftlinkList(
        message=f"Deleted {count} softlink(s)",
        deleted_count=count,
        softlinks=_softlinks(call, node),
    )


def _e2node(call: Member, id: int) -> NodeHead:
    return nodes.get(call.db, id, "e2node", missing=e2nodes.NoSuchE2node)


def _softlinks(call: Member, node: NodeHead) -> list[wire.SoftlinkCount]:
    return [
        wire.SoftlinkCount(node_id=link.node_id, title=link.title, hits=link.hits)
        for link in e2nodes.softlinks(call.db, node.id)
    ]


def _lock_state(details: E2node) -> wire.LockState:
    if details.locked_by is None:
        return wire.LockState(locked=0)
    lock = wire.Lock(reason=details.lock_reason or "", user_id=details.locked_by)
    return wire.LockState(locked=1, lock=lock)


def _order_state(details: E2node, message: str) -> wire.OrderState:
    return wire.OrderState(message=message, orderlock_user=details.order_locked_by or 0)
