"""Polls, their queue and their votes. A poll keeps its own tally."""

from collections import Counter
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Nullable, delete, func, select, true, update
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Node, NodeHead, Poll, PollStatus, PollVote
from triptych.everything2.core import nodes, paging, references, titles
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.talk import notifications
from triptych.kit.db.expressions import LIMIT, OFFSET, matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError, Taken


class Listed(NamedTuple):
    """`author_title` is None once the author is deleted, and `choice` is the viewer's latest."""

    poll: Poll
    title: str
    author_id: int
    author_title: str | None
    choice: int | None


_IS_NODES = col(Poll.node_id) == Node.id
_POLL = Query(
    select(HEAD_COLUMNS, Poll).join_from(Poll, Node, _IS_NODES).where(*matches(Poll, "node_id"))
)
_CHOICES = (
    select(col(PollVote.choice))
    .where(*matches(PollVote, "voter_id"))
    .order_by(col(PollVote.id).desc())
    .limit(1)
)
_LATEST_CHOICE = Query(_CHOICES.where(*matches(PollVote, "poll_id")))
_LISTED = (
    select(
        Poll,
        col(Node.title),
        col(Node.author_id),
        references.optional_title_of(col(Node.author_id)),
        Nullable(_CHOICES.where(col(PollVote.poll_id) == Poll.node_id).scalar_subquery()),
    )
    .join_from(Poll, Node, _IS_NODES)
    .order_by(col(Poll.node_id).desc())
    .limit(LIMIT)
    .offset(OFFSET)
)
_FILTERS = {
    "all": true(),
    "active": col(Poll.status) != "closed",
    **{status: col(Poll.status) == status for status in ("new", "current", "closed")},
}
_PAGES = {name: Query(_LISTED.where(wanted), Listed) for name, wanted in _FILTERS.items()}
_COUNTS = {
    name: Query(select(func.count()).select_from(Poll).where(wanted))
    for name, wanted in _FILTERS.items()
}
_CLOSE_CURRENT = Write(update(Poll).where(_FILTERS["current"]).values(status="closed"))
_DELETE_VOTES = (
    delete(PollVote).where(*matches(PollVote, "poll_id")).returning(col(PollVote.choice))
)
_DELETE_ALL_VOTES = Query(_DELETE_VOTES)
_DELETE_VOTERS_VOTES = Query(_DELETE_VOTES.where(*matches(PollVote, "voter_id")))


class NoSuchPoll(Missing):
    pass


class PollExists(Taken):
    title: str


class NoTitle(RuleError):
    pass


class TooFewOptions(RuleError):
    pass


class NotOpen(RuleError):
    status: PollStatus


class NoSuchOption(RuleError):
    options: int


class AlreadyVoted(RuleError):
    choice: int


def get(db: Db, poll_id: int) -> tuple[NodeHead, Poll]:
    found = _POLL.first(db, node_id=poll_id)
    if found is None:
        raise NoSuchPoll
    return found


def create(
    db: Db,
    author_id: int,
    title: str,
    question: str,
    options: list[str],
    now: datetime,
    *,
    id: int | None = None,
    seeded: bool = False,
) -> tuple[Node, Poll]:
    try:
        node = nodes.create(db, "e2poll", title, author_id, now, id=id, seeded=seeded)
    except titles.Empty:
        raise NoTitle from None
    except nodes.TitleTaken:
        raise PollExists(title) from None
    return node, db.insert(
        Poll, node_id=node.id, question=question, options=options, results=[0] * len(options)
    )


def propose(db: Db, author_id: int, fields: wire.NewPoll, now: datetime) -> Node:
    if not (title := titles.cleaned(fields.title)):
        raise NoTitle
    options = [option.strip() for option in fields.options if option.strip()]
    if len(options) < 2:
        raise TooFewOptions
    question = fields.question.strip()
    return create(db, author_id, title, question, [*options, "None of the above"], now)[0]


def has_current(db: Db) -> bool:
    return _COUNTS["current"].one(db) > 0


def set_current(db: Db, poll_id: int, now: datetime) -> None:
    node, poll = get(db, poll_id)
    _CLOSE_CURRENT.run(db)
    db.update(poll, status="current")
    notifications.announce_poll(db, node.title, now)


def page(db: Db, viewer_id: int, status: str, limit: int, offset: int) -> tuple[list[Listed], int]:
    """Newest first, and the total."""
    wanted = status if status in _FILTERS else "all"
    rows = _PAGES[wanted].all(db, voter_id=viewer_id, limit=limit, offset=offset)
    return rows, paging.total(rows, limit, offset, lambda: _COUNTS[wanted].one(db))


def vote(db: Db, voter_id: int, poll: Poll, choice: int, now: datetime) -> Poll:
    if poll.status not in ("current", "open"):
        raise NotOpen(poll.status)
    return record(db, voter_id, poll, choice, now)


def record(db: Db, voter_id: int, poll: Poll, choice: int, now: datetime) -> Poll:
    """Counts a vote, whatever the poll's status."""
    if choice >= len(poll.options):
        raise NoSuchOption(len(poll.options))
    previous = _LATEST_CHOICE.first(db, voter_id=voter_id, poll_id=poll.node_id)
    if previous is not None and not poll.multiple:
        raise AlreadyVoted(previous)
    db.insert(PollVote, poll_id=poll.node_id, voter_id=voter_id, choice=choice, cast_at=now)
    results = [votes + (option == choice) for option, votes in enumerate(poll.results)]
    return db.update(poll, results=results)


def delete_votes(db: Db, poll: Poll, voter_id: int | None) -> tuple[Poll, int]:
    """Everybody's, if no voter is named. Also returns how many there were."""
    query = _DELETE_ALL_VOTES if voter_id is None else _DELETE_VOTERS_VOTES
    deleted = Counter(query.all(db, poll_id=poll.node_id, voter_id=voter_id))
    results = [votes - deleted[option] for option, votes in enumerate(poll.results)]
    return db.update(poll, results=results), deleted.total()
