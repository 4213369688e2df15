"""Stored messages. Every change goes through here, which keeps the tallies true."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import BigInteger, Boolean, String, bindparam, insert, select
from sqlalchemy.dialects import postgresql
from sqlmodel import col
from sqlmodel.sql.sqltypes import UTCDateTime

from models.everything2.tables import Box, Message, MessageTally, User
from triptych.kit.db.expressions import LIMIT, OFFSET, matches, one_of, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db

_FOLDER = ("user_id", "box", "archived")
_NEWEST = select_by(Message, *_FOLDER).order_by(col(Message.id).desc()).limit(LIMIT).offset(OFFSET)
_PAGE = Query(_NEWEST)
_GROUP_PAGE = Query(_NEWEST.where(*matches(Message, "group_id")))
_TALLIES = Query(
    select(col(MessageTally.group_id), col(MessageTally.messages)).where(
        *matches(MessageTally, *_FOLDER)
    )
)
# A row for each of `user_ids`, so that one statement serves a group of any size.
_FOLDERS = (
    select(
        col(User.node_id),
        bindparam("box", type_=String),
        bindparam("archived", type_=Boolean),
        bindparam("group_id", type_=BigInteger),
    )
    .where(one_of(col(User.node_id), "user_ids"))
    .order_by(col(User.node_id))
)
_PUT = Write(
    insert(Message).from_select(
        [*_FOLDER, "group_id", "author_id", "sent_at", "text"],
        _FOLDERS.add_columns(
            bindparam("author_id", type_=BigInteger),
            bindparam("now", type_=UTCDateTime),
            bindparam("text", type_=String),
        ),
    )
)
_STEP = bindparam("step", type_=BigInteger)
_TALLY = Write(
    postgresql.insert(MessageTally)
    .from_select([*_FOLDER, "group_id", "messages"], _FOLDERS.add_columns(_STEP))
    .on_conflict_do_update(
        index_elements=[*_FOLDER, "group_id"], set_={"messages": col(MessageTally.messages) + _STEP}
    )
)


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
    tallies = _TALLIES.all(db, user_id=folder.user_id, box=folder.box, archived=folder.archived)
    return sum(messages for group_id, messages in tallies if folder.group_id in (None, group_id))


def put(
    db: Db,
    user_ids: Collection[int],
    box: Box,
    author_id: int,
    text: str,
    now: datetime,
    group_id: int,
) -> None:
    """A copy for each user."""
    if user_ids:
        folders = {"user_ids": user_ids, "box": box, "archived": False, "group_id": group_id}
        _PUT.run(db, **folders, author_id=author_id, now=now, text=text)
        _TALLY.run(db, **folders, step=1)


def set_archived(db: Db, message: Message, archived: bool) -> None:
    _tally(db, message, -1)
    _tally(db, db.update(message, archived=archived), 1)


def remove(db: Db, message: Message) -> None:
    _tally(db, message, -1)
    db.delete(message)


def _tally(db: Db, message: Message, step: int) -> None:
    _TALLY.run(
        db,
        user_ids=[message.user_id],
        box=message.box,
        archived=message.archived,
        group_id=message.group_id,
        step=step,
    )
