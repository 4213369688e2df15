"""Getting a message to its readers, through forwards and groups and past those who ignore it."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import Nullable, select
from sqlmodel import col

from models.everything2.tables import Node, NodeType, User
from triptych.everything2.core import references
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import ignores, memberships, preferences, presence
from triptych.everything2.people.preferences import Switch
from triptych.everything2.talk import mailboxes
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

MAX_HOPS = 10

News = Literal["cooled", "bookmarked", "moved"]
_DECLINED_BY: dict[News, tuple[Switch, ...]] = {
    "cooled": ("no_coolnotification",),
    "bookmarked": ("no_bookmarkinformer", "no_bookmarknotification"),
    "moved": ("no_editnotification",),
}


class _Addressee(NamedTuple):
    id: int
    title: str
    type: NodeType
    forward_to: int | None


_ADDRESSEE = Query(
    select(*references.COLUMNS, Nullable(col(User.forward_to)))
    .outerjoin(User, col(User.node_id) == Node.id)
    .where(*matches(Node, "id"), col(Node.type).in_(ignores.PEOPLE)),
    _Addressee,
)


class RecipientIsGone(Missing):
    pass


class TooManyForwards(RuleError):
    pass


class NotAMember(NotAllowed):
    """Only members may write to a group."""

    group: str


@dataclass(frozen=True)
class Outcome:
    """`blocked` counts the readers who ignore the author. With an `error` there were none."""

    delivered: int = 0
    blocked: int = 0
    to_group: bool = False
    error: RuleError | None = None


def send(
    db: Db, author_id: int, to_id: int, text: str, now: datetime, *, online_only: bool = False
) -> Outcome:
    """From a user or a bot, to a user or a group. It leaves no copy in the outbox."""
    addressed = _ADDRESSEE.first(db, id=to_id)
    if addressed is None:
        return Outcome(error=RecipientIsGone())
    target = _forwarded(db, addressed)
    if target is None:
        return Outcome(error=TooManyForwards())
    group_id, readers = 0, {target.id}
    if target.type == "usergroup":
        group_id, (readers,) = target.id, memberships.users_in(db, target.id)
        if author_id not in readers and not _may_write_to(db, author_id, group_id):
            return Outcome(error=NotAMember(target.title))
    if online_only:
        away = readers - presence.online_ids(db, now)
        readers -= away - preferences.holders(db, away, "getofflinemsgs")
    ignoring_group, ignoring_author = ignores.ignorers(db, readers, group_id, author_id)
    readers -= ignoring_group
    blockers = readers & ignoring_author
    mailboxes.put(db, readers - blockers, "inbox", author_id, text, now, group_id)
    return Outcome(len(readers - blockers), len(blockers), to_group=bool(group_id))


def tell_author(
    db: Db, sender_id: int, author_id: int, news: News, text: str, now: datetime
) -> None:
    """Sends word of what happened to a writeup, unless its author has declined such news."""
    if not preferences.switched_on(db, author_id, *_DECLINED_BY[news]):
        send(db, sender_id, author_id, text, now)


def _may_write_to(db: Db, author_id: int, group_id: int) -> bool:
    return Actor(author_id, "", 0, *memberships.groups_of(db, author_id)).is_in(group_id)


def _forwarded(db: Db, addressee: _Addressee) -> _Addressee | None:
    """The end of the chain, unless it is too long. A forward to a deleted node counts as none."""
    for _ in range(MAX_HOPS + 1):
        onward = _ADDRESSEE.first(db, id=addressee.forward_to) if addressee.forward_to else None
        if onward is None:
            return addressee
        addressee = onward
    return None
