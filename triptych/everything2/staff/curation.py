"""What editors do to an e2node: its title, its lock, its links and the order of its writeups."""

from collections.abc import Sequence

from sqlalchemy import delete
from sqlmodel import col

from models.everything2.tables import E2node, Firmlink, NodeHead, Softlink, Writeup
from triptych.everything2.core import builtin, nodes, references
from triptych.everything2.writing import e2nodes, writeups
from triptych.kit.db.expressions import matches, one_of, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError, Taken

_FIRMLINK = Query(select_by(Firmlink, "e2node_id", "target_id"))
_DELETE_FIRMLINK = Write(delete(Firmlink).where(*matches(Firmlink, "e2node_id", "target_id")))
_DELETE_SOFTLINKS = Write(
    delete(Softlink).where(*matches(Softlink, "e2node_id"), one_of(col(Softlink.target_id), "ids"))
)


class NoTargetTitled(Missing):
    title: str


class LinkToSelf(RuleError):
    pass


class AlreadyLinked(RuleError):
    title: str


class NotLinked(RuleError):
    title: str


class NoSoftlinksListed(RuleError):
    pass


class TitleRequired(RuleError):
    pass


class TitleUnchanged(RuleError):
    pass


class E2nodeExists(Taken):
    holder: NodeHead


class OrderRequired(RuleError):
    pass


class ForeignWriteup(RuleError):
    writeup_id: int


class OrderIncomplete(RuleError):
    pass


class ReasonRequired(RuleError):
    pass


class AlreadyLocked(RuleError):
    pass


def link(db: Db, node: NodeHead, title: str, note: str | None) -> NodeHead:
    """Returns the target."""
    target = nodes.named(db, title, "document", "e2node", "user")
    if target is None:
        raise NoTargetTitled(title)
    if target.id == node.id:
        raise LinkToSelf
    if _FIRMLINK.first(db, e2node_id=node.id, target_id=target.id):
        raise AlreadyLinked(target.title)
    db.insert(Firmlink, e2node_id=node.id, target_id=target.id, note=note or None)
    return target


def unlink(db: Db, node: NodeHead, target_id: int) -> NodeHead:
    target = nodes.get(db, target_id, missing=nodes.NoSuchTarget)
    if not _DELETE_FIRMLINK.run(db, e2node_id=node.id, target_id=target.id):
        raise NotLinked(target.title)
    return target


def delete_softlinks(db: Db, node: NodeHead, target_ids: Sequence[int]) -> int:
    if not target_ids:
        raise NoSoftlinksListed
    return _DELETE_SOFTLINKS.run(db, e2node_id=node.id, ids=target_ids)


def rename(db: Db, node: NodeHead, title: str) -> None:
    if not title:
        raise TitleRequired
    if title == node.title:
        raise TitleUnchanged
    if (holder := nodes.named(db, title, "e2node")) and holder.id != node.id:
        raise E2nodeExists(holder)
    nodes.rename(db, node, title)
    retitle_writeups(db, node.id, title)


def retitle_writeups(db: Db, e2node_id: int, title: str) -> None:
    filed = writeups.under(db, e2node_id)
    types = references.by_id(db, (writeup.type_id for _, writeup in filed))
    for node, writeup in filed:
        nodes.rename(db, node, writeups.title_for(title, types[writeup.type_id].title))


def repair(db: Db, node: NodeHead, *, reorder: bool) -> bool:
    """Returns whether it sorted the writeups."""
    retitle_writeups(db, node.id, node.title)
    return reorder and sort(db, node.id)


def sort(db: Db, e2node_id: int) -> bool:
    """Does nothing, and returns False, if the order is locked."""
    if e2nodes.details(db, e2node_id).order_locked_by:
        return False
    _arrange(db, sorted(_by_publication(db, e2node_id), key=_rank))
    return True


def reset_order(db: Db, e2node_id: int) -> None:
    _arrange(db, _by_publication(db, e2node_id))


def reorder(db: Db, e2node_id: int, ids: Sequence[int] | None) -> None:
    if ids is None:
        raise OrderRequired
    filed = {node.id: writeup for node, writeup in writeups.under(db, e2node_id)}
    for id in ids:
        if id not in filed:
            raise ForeignWriteup(id)
    if sorted(ids) != sorted(filed):
        raise OrderIncomplete
    _arrange(db, [filed[id] for id in ids])


def lock_order(db: Db, details: E2node, editor_id: int | None) -> E2node:
    """None lifts the lock."""
    return db.update(details, order_locked_by=editor_id)


def lock(db: Db, details: E2node, editor_id: int, reason: str | None) -> None:
    if not reason or reason.isspace():
        raise ReasonRequired
    if details.locked_by:
        raise AlreadyLocked
    db.update(details, locked_by=editor_id, lock_reason=reason)


def unlock(db: Db, details: E2node) -> None:
    db.update(details, locked_by=None, lock_reason=None)


def _rank(writeup: Writeup) -> int:
    """Ledes come first, and the dictionary's entries last."""
    if writeup.type_id == builtin.LEDE:
        return 0
    return 2 if writeup.author_id == builtin.WEBSTER_1913 else 1


def _by_publication(db: Db, e2node_id: int) -> list[Writeup]:
    filed = [writeup for _, writeup in writeups.under(db, e2node_id)]
    return sorted(filed, key=lambda writeup: (writeup.published_at, writeup.node_id))


def _arrange(db: Db, in_order: list[Writeup]) -> None:
    for position, writeup in enumerate(in_order, 1):
        if writeup.position != position:
            db.update(writeup, position=position)
