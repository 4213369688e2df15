"""What editors do to an e2node: its title, its lock, its links and the order of its writeups."""

from collections.abc import Sequence

from sqlmodel import col, delete, select

from models.everything2.tables import E2node, Firmlink, Node, Softlink, Writeup
from triptych.everything2.core import builtin, nodes, references
from triptych.everything2.errors import Declined
from triptych.everything2.writing import writeups
from triptych.kit.db.transaction import Db


def link(db: Db, node: Node, title: str, note: str | None) -> Node:
    """Returns the target."""
    target = nodes.named(db, title, "document", "e2node", "user")
    if target is None:
        raise Declined(f"Target node '{title}' not found")
    if target.id == node.id:
        raise Declined("Cannot firmlink a node to itself")
    if db.session.exec(select(Firmlink).filter_by(e2node_id=node.id, target_id=target.id)).first():
        raise Declined(f"Firmlink already exists to {target.title}")
    db.session.add(Firmlink(e2node_id=node.id, target_id=target.id, note=note or None))
    return target


def unlink(db: Db, node: Node, target_id: int) -> Node:
    target = nodes.get(db, target_id, missing="Target node not found")
    if not db.session.exec(
        delete(Firmlink).filter_by(e2node_id=node.id, target_id=target.id)
    ).rowcount:
        raise Declined(f"Firmlink does not exist to {target.title}")
    return target


def delete_softlinks(db: Db, node: Node, target_ids: Sequence[int]) -> int:
    if not target_ids:
        raise Declined("delete_ids array required")
    listed = col(Softlink.target_id).in_(target_ids)
    return db.session.exec(delete(Softlink).filter_by(e2node_id=node.id).where(listed)).rowcount


def rename(db: Db, node: Node, title: str) -> None:
    if not title:
        raise Declined("New title required")
    if title == node.title:
        raise Declined("New title is same as current title")
    if (holder := nodes.named(db, title, "e2node")) and holder.id != node.id:
        raise Declined(
            "An e2node with that title already exists",
            existing_id=holder.id,
            existing_url=nodes.page_of(holder),
        )
    nodes.rename(db, node, title)
    retitle_writeups(db, node)


def retitle_writeups(db: Db, node: Node) -> None:
    filed = writeups.under(db, node.id)
    types = references.by_id(db, (it.type_id for _, it in filed))
    for member, it in filed:
        nodes.rename(db, member, writeups.title_for(node.title, types[it.type_id].title))


def repair(db: Db, node: Node, *, reorder: bool) -> bool:
    """Returns whether it sorted the writeups."""
    retitle_writeups(db, node)
    if not reorder or nodes.details(db, E2node, node).order_locked_by:
        return False

    def place(it: Writeup) -> int:
        return 0 if it.type_id == builtin.LEDE else 2 if it.author_id == builtin.WEBSTER_1913 else 1

    _arrange(sorted(_by_publication(db, node), key=place))
    return True


def reset_order(db: Db, node: Node) -> None:
    _arrange(_by_publication(db, node))


def reorder(db: Db, node: Node, ids: Sequence[int] | None) -> None:
    if ids is None:
        raise Declined("writeup_ids array required")
    filed = {it.node_id: it for _, it in writeups.under(db, node.id)}
    for id in ids:
        if id not in filed:
            raise Declined(f"Writeup {id} does not belong to this e2node")
    if sorted(ids) != sorted(filed):
        raise Declined("writeup_ids must contain all writeups in the e2node")
    _arrange([filed[id] for id in ids])


def lock_order(db: Db, node: Node, editor_id: int | None) -> None:
    """None lifts the lock."""
    nodes.details(db, E2node, node).order_locked_by = editor_id


def lock(details: E2node, editor_id: int, reason: str | None) -> None:
    if not reason or reason.isspace():
        raise Declined("Lock reason required")
    if details.locked_by:
        raise Declined("Node is already locked")
    details.locked_by, details.lock_reason = editor_id, reason


def unlock(details: E2node) -> None:
    details.locked_by = details.lock_reason = None


def _by_publication(db: Db, node: Node) -> list[Writeup]:
    filed = [it for _, it in writeups.under(db, node.id)]
    return sorted(filed, key=lambda it: (it.published_at, it.node_id))


def _arrange(in_order: list[Writeup]) -> None:
    for position, it in enumerate(in_order, 1):
        it.position = position
