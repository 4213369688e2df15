"""Writing that is not yet published."""

from collections.abc import Iterator
from datetime import datetime
from itertools import chain, count, islice, takewhile
from typing import NamedTuple

from sqlalchemy import BigInteger, bindparam, func, select, tuple_
from sqlmodel import col
from sqlmodel.sql.sqltypes import UTCDateTime

from models.everything2.generated import wire
from models.everything2.tables import Draft, DraftStatus, Node, NodeHead
from triptych.everything2.core import node_notes, nodes, paging, permissions, texts, titles
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.core.permissions import Action, Actor
from triptych.everything2.writing import autosaves
from triptych.kit import threads
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import LIMIT, OFFSET, matches, one_of
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing

SHORTEST_QUERY = 2
_SEARCHED_AT_ONCE = 50
_MOST_TITLES_AT_ONCE = 1000
_SETTABLE: tuple[DraftStatus, ...] = ("public", "private", "shared", "findable", "review")


class Listed(NamedTuple):
    node: NodeHead
    status: DraftStatus
    doctext: str


_IS_NODES = col(Draft.node_id) == Node.id
_DRAFT = Query(select(Node, Draft).join(Draft, _IS_NODES).where(*matches(Node, "id")))
_NEWEST = (
    select(HEAD_COLUMNS, col(Draft.status), texts.head(Node))
    .join_from(Draft, Node, _IS_NODES)
    .where(*matches(Draft, "author_id"))
    .order_by(col(Draft.created_at).desc(), col(Draft.node_id).desc())
    .limit(LIMIT)
)
_PAGE = Query(_NEWEST.offset(OFFSET), Listed)
_OLDER = Query(
    _NEWEST.where(
        tuple_(col(Draft.created_at), col(Draft.node_id))
        < tuple_(bindparam("created_at", type_=UTCDateTime), bindparam("id", type_=BigInteger))
    ),
    Listed,
)
_COUNT = Query(select(func.count()).where(*matches(Draft, "author_id")))
_TAKEN_TITLES = Query(
    select(col(Node.title_key)).where(
        col(Node.type) == "draft",
        *matches(Node, "author_id"),
        one_of(col(Node.title_key), "keys"),
        col(Node.id) != bindparam("own_id"),
    )
)


def open_to(db: Db, actor: Actor, action: Action, draft_id: int) -> tuple[Node, Draft]:
    found = _DRAFT.first(db, id=draft_id)
    if found is None:
        raise Missing
    permissions.require(actor, action, found[0])
    return found


def writable(db: Db, actor: Actor, draft_id: int) -> NodeHead:
    node = nodes.get(db, draft_id, "draft")
    permissions.require(actor, "write", node)
    return node


def create(
    db: Db, author_id: int, title: str, doctext: str, now: datetime, *, id: int | None = None
) -> tuple[Node, Draft]:
    title = _free_title(db, author_id, _cleaned(title))
    node = nodes.create(db, "draft", title, author_id, now, doctext, id=id)
    return node, db.insert(Draft, node_id=node.id, author_id=author_id, created_at=now)


def take_back(db: Db, writeup: NodeHead, status: DraftStatus) -> None:
    """Makes a draft of a node that has left its e2node. Its title is numbered, but not cleaned."""
    nodes.rename(db, writeup, _free_title(db, writeup.author_id, writeup.title, writeup.id))
    nodes.set_type(db, writeup.id, "draft")
    db.insert(
        Draft,
        node_id=writeup.id,
        author_id=writeup.author_id,
        created_at=writeup.created_at,
        status=status,
    )


def change(
    db: Db, actor: Actor, node: Node, draft: Draft, fields: wire.DraftChanges, now: datetime
) -> wire.DraftUpdates:
    updated = wire.DraftUpdates()
    if fields.title is not None and fields.title != node.title:
        updated.title = rename(db, node, fields.title)
    if fields.doctext is not None:
        autosaves.replace_text(db, actor, node, fields.doctext, "manual", now)
        updated.doctext = 1
    # Only republishing ends a removal.
    asked = "" if draft.status == "removed" else fold(fields.status or "")
    if status := next((settable for settable in _SETTABLE if settable == asked), None):
        if status == "review" != draft.status:
            node_notes.add(db, node.id, "author requested review", now)
        db.update(draft, status=status)
        updated.status = status
    return updated


def rename(db: Db, node: NodeHead, title: str) -> str:
    """Returns the title that it got."""
    return nodes.rename(db, node, _free_title(db, node.author_id, _cleaned(title), node.id))


def page(db: Db, author_id: int, limit: int, offset: int) -> tuple[list[Listed], int]:
    """Newest first, and the total."""
    rows = _PAGE.all(db, author_id=author_id, limit=limit, offset=offset)
    total = paging.total(rows, limit, offset, lambda: _COUNT.one(db, author_id=author_id))
    return _completed(db, rows), total


def search(db: Db, actor: Actor, author_name: str, text: str, limit: int) -> list[Listed]:
    """Among the actor's own drafts, or those of the named author that the actor may read.

    Compares here, since the two databases do not fold case alike outside ASCII.
    """
    author = nodes.named(db, author_name, "user", loosely=True) if author_name else actor
    if author is None:
        return []
    # Whoever may not read one of an author's drafts may read none of them.
    readable = takewhile(
        lambda row: permissions.may(actor, "read", row.node), _newest_first(db, author.id)
    )
    key = fold(text)
    found = (row for row in readable if _mentions(db, row, key))
    return _completed(db, list(islice(found, limit)))


def _newest_first(db: Db, author_id: int) -> Iterator[Listed]:
    """Reads a few at a time, which bounds the memory that their texts take."""
    rows = _PAGE.all(db, author_id=author_id, limit=_SEARCHED_AT_ONCE, offset=0)
    yield from rows
    while len(rows) == _SEARCHED_AT_ONCE:
        last = rows[-1].node
        rows = _OLDER.all(
            db, author_id=author_id, created_at=last.created_at, id=last.id, limit=_SEARCHED_AT_ONCE
        )
        yield from rows


def _mentions(db: Db, row: Listed, key: str) -> bool:
    if key in row.node.title_key:
        return True
    threads.before_processing(row.doctext)
    return key in fold(texts.whole(db, Node, row.node.id, row.doctext))


def _completed(db: Db, rows: list[Listed]) -> list[Listed]:
    """No text is cut short, since a client might save the shortened one."""
    whole = texts.completed(db, Node, ((row.node.id, row.doctext) for row in rows), or_refuse=True)
    return [Listed(row.node, row.status, text) for row, text in zip(rows, whole, strict=True)]


def _cleaned(title: str) -> str:
    return titles.cleaned(title) or "untitled draft"


def _free_title(db: Db, author_id: int, title: str, own_id: int = 0) -> str:
    """Gives every draft its title, numbered if another of the author's drafts has it."""
    candidates, size = _numbered(title), 10
    while True:
        batch = [(fold(candidate), candidate) for candidate in islice(candidates, size)]
        keys = [key for key, _ in batch]
        taken = set(_TAKEN_TITLES.all(db, author_id=author_id, keys=keys, own_id=own_id))
        if free := next((candidate for key, candidate in batch if key not in taken), None):
            return free
        size = min(size * 10, _MOST_TITLES_AT_ONCE)


def _numbered(title: str) -> Iterator[str]:
    """Each is one that the server takes as input, for which the title may have to be cut."""
    is_long = len(title) > titles.MAX_LENGTH
    for suffix in chain([""], (f" ({number})" for number in count(1))):
        if is_long and titles.fits("draft", title + suffix):
            yield title + suffix
        else:
            room = titles.MAX_LENGTH - len(suffix)
            yield (title if len(title) <= room else title[:room].rstrip()) + suffix
