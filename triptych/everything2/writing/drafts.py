"""Writing that is not yet published."""

from collections.abc import Iterator
from datetime import datetime
from itertools import count, islice

from sqlalchemy import func
from sqlmodel import col, select
from sqlmodel.sql.expression import Select

from models.everything2.generated import wire
from models.everything2.tables import Draft, DraftStatus, Node
from triptych.everything2.core import node_notes, nodes, permissions, texts
from triptych.everything2.core.permissions import Actor
from triptych.everything2.writing import autosaves
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db

Listed = tuple[Node, Draft, str]
SHORTEST_QUERY = 2
_SEARCHED_AT_ONCE = 4
_SETTABLE: tuple[DraftStatus, ...] = ("public", "private", "shared", "findable", "review")


def open_to(db: Db, actor: Actor, action: str, draft_id: int) -> Node:
    node = nodes.get(db, draft_id, "draft")
    permissions.require(actor, action, node)
    return node


def create(db: Db, author_id: int, title: str, doctext: str, now: datetime) -> tuple[Node, Draft]:
    node = nodes.create(db, "draft", _free_title(db, author_id, title), author_id, now, doctext)
    return node, db.session.insert(Draft(node_id=node.id, author_id=author_id, created_at=now))


def change(
    db: Db, actor: Actor, node: Node, fields: wire.DraftChanges, now: datetime
) -> wire.DraftUpdates:
    draft, updated = nodes.details(db, Draft, node), wire.DraftUpdates()
    if fields.title is not None and fields.title != node.title:
        updated.title = _free_title(db, node.author_id, fields.title, node.id)
        nodes.rename(db, node, updated.title)
    if fields.doctext is not None:
        autosaves.replace_text(db, actor, node, fields.doctext, "manual", now)
        updated.doctext = 1
    asked = fold(fields.status or "")
    if status := next((it for it in _SETTABLE if it == asked), None):
        if status == "review" != draft.status:
            node_notes.add(db, node.id, "author requested review", now)
        draft.status = updated.status = status
    return updated


def page(db: Db, author_id: int, limit: int, offset: int) -> list[Listed]:
    return _with_texts(db, _newest_first(author_id).limit(limit).offset(offset))


def total(db: Db, author_id: int) -> int:
    return db.session.exec(select(func.count()).where(Draft.author_id == author_id)).one()


def search(db: Db, author_id: int, text: str, limit: int) -> list[Listed]:
    """Compares here, since the two databases do not fold case alike outside ASCII."""
    key, newest = fold(text), _newest_first(author_id)
    with db.session.exec(newest.execution_options(yield_per=_SEARCHED_AT_ONCE)) as rows:
        found = (it.id for it, _ in rows if key in it.title_key or key in fold(it.doctext))
        ids = list(islice(found, limit))
    return _with_texts(db, newest.where(col(Node.id).in_(ids)))


def _with_texts(db: Db, query: Select[Node, Draft]) -> list[Listed]:
    """None is cut short, since an editor would save it so."""
    rows = db.session.exec(query.options(texts.left_out(Node))).all()
    whole = texts.of(db, Node, [node.id for node, _ in rows], or_refuse=True)
    return [(node, draft, text) for (node, draft), text in zip(rows, whole, strict=True)]


def _newest_first(author_id: int) -> Select[Node, Draft]:
    query = select(Node, Draft).join(Draft, col(Draft.node_id) == Node.id)
    order = col(Draft.created_at).desc(), col(Draft.node_id).desc()
    return query.where(Draft.author_id == author_id).order_by(*order)


def _free_title(db: Db, author_id: int, wanted: str, own_id: int = 0) -> str:
    title = nodes.clean_title(wanted) or "untitled draft"
    # Only the start is compared, because a long title is cut to make room for its number.
    alike = col(Node.title_key).startswith(fold(title)[:100], autoescape=True)
    others = select(Node.title_key).filter_by(author_id=author_id, type="draft")
    taken = set(db.session.exec(others.where(alike, Node.id != own_id)))
    return next(it for it in _numbered(title) if fold(it) not in taken)


def _numbered(title: str) -> Iterator[str]:
    yield title
    for number in count(1):
        suffix = f" ({number})"
        yield title[: nodes.MAX_TITLE - len(suffix)] + suffix
