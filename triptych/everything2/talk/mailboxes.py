"""Stored messages. Every change goes through here, which keeps the tallies true."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from datetime import datetime

from sqlalchemy import bindparam, insert
from sqlmodel import col, func, select

from models.everything2.tables import Box, Message, MessageTally
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db

_FOLDER = ("user_id", "box", "archived")
_NEWEST = (
    select(Message)
    .filter_by(**{name: bindparam(name) for name in _FOLDER})
    .order_by(col(Message.id).desc())
    .limit(bindparam("limit"))
    .offset(bindparam("offset"))
)
_PAGE = Prepared[Message](_NEWEST)
_GROUP_PAGE = Prepared[Message](_NEWEST.filter_by(group_id=bindparam("group_id")))


@dataclass(frozen=True)
class Folder:
    """A `group_id` of 0 selects the direct messages, and None all."""

    user_id: int
    box: Box
    archived: bool
    group_id: int | None


def page(db: Db, folder: Folder, limit: int, offset: int) -> list[Message]:
    """Newest first."""
    query = _PAGE if folder.group_id is None else _GROUP_PAGE
    return query.all(db, **vars(folder), limit=limit, offset=offset)


def count(db: Db, folder: Folder) -> int:
    wanted = {name: value for name, value in asdict(folder).items() if value is not None}
    return int(
        db.session.exec(select(func.sum(MessageTally.messages)).filter_by(**wanted)).one() or 0
    )


def put(
    db: Db,
    user_ids: Iterable[int],
    box: Box,
    author_id: int,
    text: str,
    now: datetime,
    group_id: int = 0,
) -> None:
    """A copy for each user."""
    if folders := [Folder(id, box, False, group_id) for id in sorted(user_ids)]:
        content = {"author_id": author_id, "text": text, "sent_at": now}
        db.connection().execute(insert(Message), [vars(it) | content for it in folders])
        _tally(db, folders, 1)


def set_archived(db: Db, message: Message, archived: bool) -> None:
    _tally(db, [_folder_of(message)], -1)
    message.archived = archived
    _tally(db, [_folder_of(message)], 1)


def remove(db: Db, message: Message) -> None:
    _tally(db, [_folder_of(message)], -1)
    db.session.delete(message)


def _folder_of(message: Message) -> Folder:
    return Folder(message.user_id, message.box, message.archived, message.group_id)


def _tally(db: Db, folders: list[Folder], step: int) -> None:
    statement = db.session.upsert(MessageTally).on_conflict_do_update(
        index_elements=[*_FOLDER, "group_id"], set_={"messages": MessageTally.messages + step}
    )
    db.connection().execute(statement, [vars(it) | {"messages": step} for it in folders])
