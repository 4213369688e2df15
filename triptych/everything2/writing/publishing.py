"""Turning a draft into a writeup."""

from datetime import UTC, datetime

from models.everything2.generated import wire
from models.everything2.tables import Draft, NodeHead, Standing
from triptych.everything2.core import node_notes, nodes, permissions, references, titles
from triptych.everything2.core.permissions import Actor
from triptych.everything2.writing import e2nodes, withdrawals, writeups
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, NotAllowed, RuleError


class NoE2nodeNamed(RuleError):
    pass


class TitleCleanedAway(RuleError):
    pass


class UnknownE2node(RuleError):
    pass


class ParentRequired(RuleError):
    pass


class UnknownParent(RuleError):
    pass


class TypeRequired(RuleError):
    pass


class UnknownType(RuleError):
    pass


class AwaitsEditor(NotAllowed):
    """A draft that an editor took down can only be republished."""


class NotRemoved(RuleError):
    """Only a draft that an editor took down can be republished."""


class NoSuchDay(RuleError):
    pass


def choose_parent(
    db: Db, actor: Actor, choice: wire.ParentChoice, now: datetime
) -> tuple[NodeHead, bool]:
    """The e2node, and whether it is new."""
    if choice.e2node_id:
        return _e2node(db, choice.e2node_id, UnknownE2node), False
    if not choice.e2node_title:
        raise NoE2nodeNamed
    return _obtain(db, actor, _cleaned(choice.e2node_title), now)


def publish(
    db: Db, actor: Actor, draft: NodeHead, fields: wire.Publication, now: datetime
) -> NodeHead:
    """Returns the e2node."""
    if nodes.details(db, Draft, draft).status == "removed":
        raise AwaitsEditor
    if not fields.parent_e2node:
        raise ParentRequired
    parent = _e2node(db, fields.parent_e2node, UnknownParent)
    e2nodes.require_unlocked(db, parent.id)
    type = _type(db, fields.wrtype_writeuptype)
    writeups.require_publisher(db, actor.id, now)
    time = _time(fields.publishtime) if permissions.may(actor, "backdate") else None
    _make_writeup(db, draft, parent, type, now, published_at=time, notnew=fields.notnew)
    node_notes.add(db, parent.id, "Published from draft", now, by=actor.id)
    return parent


def republish(
    db: Db, actor: Actor, draft: NodeHead, fields: wire.Republication, now: datetime
) -> NodeHead:
    """Returns the e2node."""
    if nodes.details(db, Draft, draft).status != "removed":
        raise NotRemoved
    title, type = _cleaned(fields.e2node_title), _type(db, fields.wrtype_writeuptype)
    if fields.e2node_id:
        parent = _e2node(db, fields.e2node_id, UnknownE2node)
    else:
        parent, _ = _obtain(db, actor, title, now)
    e2nodes.require_unlocked(db, parent.id)
    _make_writeup(db, draft, parent, type, now, published_at=draft.created_at, editor_hides=True)
    author = references.by_id(db, [draft.author_id])[draft.author_id]
    node_notes.add(db, parent.id, f"Republished writeup by {author.title}", now, by=actor.id)
    return parent


def _make_writeup(
    db: Db,
    draft: NodeHead,
    parent: NodeHead,
    type: NodeHead,
    now: datetime,
    *,
    published_at: datetime | None,
    notnew: bool | None = None,
    editor_hides: bool = False,
) -> None:
    """A former writeup keeps whatever is not given here, and an editor's hide in any case."""
    before = withdrawals.reinstate(db, draft) or Standing(published_at=now)
    hidden_by_editor = editor_hides or before.hidden_by_editor
    standing = before.standing()
    standing.update(
        published_at=published_at or before.published_at,
        notnew=hidden_by_editor or (before.notnew if notnew is None else notnew),
        hidden_by_editor=hidden_by_editor,
    )
    db.delete(nodes.details(db, Draft, draft))
    nodes.set_type(db, draft.id, "writeup")
    nodes.rename(db, draft, writeups.title_for(parent.title, type.title))
    writeups.file(db, draft, parent.id, type.id, Standing(**standing), now)


def _cleaned(title: str) -> str:
    if not (cleaned := titles.cleaned(title)):
        raise TitleCleanedAway
    return cleaned


def _type(db: Db, type_id: int | None) -> NodeHead:
    if not type_id:
        raise TypeRequired
    if not (type := nodes.find(db, type_id, "writeuptype")):
        raise UnknownType
    return type


def _e2node(db: Db, node_id: int, unknown: type[RuleError]) -> NodeHead:
    if not (node := nodes.find(db, node_id, "e2node")):
        raise unknown
    return node


def _obtain(db: Db, actor: Actor, title: str, now: datetime) -> tuple[NodeHead, bool]:
    found = nodes.named(db, title, "e2node")
    return found or e2nodes.create(db, title, actor.id, now), found is None


def _time(text: str | None) -> datetime | None:
    try:
        return datetime.fromisoformat(text).replace(tzinfo=UTC) if text else None
    except ValueError:
        raise Invalid.field("publishtime", NoSuchDay()) from None
