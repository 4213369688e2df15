"""Polls, their queue and their votes. A poll keeps its own tally."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import ColumnElement, func, true
from sqlmodel import col, delete, select, update

from models.everything2.generated import wire
from models.everything2.tables import Node, Poll, PollVote
from triptych.everything2.core import nodes
from triptych.everything2.errors import Declined
from triptych.everything2.talk import notifications
from triptych.kit.db.transaction import Db

NO_TITLE = "Poll title is required"
TOO_FEW_OPTIONS = "At least 2 answer options are required"


def get(db: Db, poll_id: int) -> tuple[Node, Poll]:
    node = nodes.get(db, poll_id, "e2poll", missing="Poll not found")
    return node, nodes.details(db, Poll, node)


def create(
    db: Db, author_id: int, title: str, question: str, options: list[str], now: datetime
) -> tuple[Node, Poll]:
    if nodes.named(db, title, "e2poll"):
        raise Declined(f"A poll with the title '{title}' already exists")
    node = nodes.create(db, "e2poll", title, author_id, now)
    poll = Poll(node_id=node.id, question=question, options=options, results=[0] * len(options))
    return node, db.session.insert(poll)


def propose(db: Db, author_id: int, fields: wire.NewPoll, now: datetime) -> Node:
    if not (title := nodes.clean_title(fields.title)):
        raise Declined(NO_TITLE)
    options = [it.strip() for it in fields.options if it.strip()]
    if len(options) < 2:
        raise Declined(TOO_FEW_OPTIONS)
    question = fields.question.strip()
    return create(db, author_id, title, question, [*options, "None of the above"], now)[0]


def set_current(db: Db, poll_id: int, now: datetime) -> None:
    node, poll = get(db, poll_id)
    db.session.exec(update(Poll).filter_by(status="current").values(status="closed"))
    poll.status = "current"
    notifications.announce_poll(db, node.title, now)


def page(db: Db, status: str, limit: int, offset: int) -> list[tuple[Node, Poll]]:
    query = select(Node, Poll).join(Poll, col(Poll.node_id) == Node.id).where(_has(status))
    return list(
        db.session.exec(query.order_by(col(Poll.node_id).desc()).limit(limit).offset(offset))
    )


def total(db: Db, status: str) -> int:
    return db.session.exec(select(func.count()).select_from(Poll).where(_has(status))).one()


def _has(status: str) -> ColumnElement[bool]:
    if status == "active":
        return col(Poll.status) != "closed"
    return col(Poll.status) == status if status in ("new", "current", "closed") else true()


def choices(db: Db, voter_id: int, poll_ids: Iterable[int]) -> dict[int, int]:
    """The voter's latest choice in each of these polls that they have voted in."""
    own = PollVote.voter_id == voter_id, col(PollVote.poll_id).in_(poll_ids)
    latest = select(func.max(PollVote.id)).where(*own).group_by(col(PollVote.poll_id))
    query = select(PollVote.poll_id, PollVote.choice).where(col(PollVote.id).in_(latest))
    return dict(db.session.exec(query).all())


def vote(db: Db, voter_id: int, poll: Poll, choice: int, now: datetime) -> None:
    if poll.status not in ("current", "open"):
        raise Declined("This poll is not open for voting", status=400, poll_status=poll.status)
    record(db, voter_id, poll, choice, now)


def record(db: Db, voter_id: int, poll: Poll, choice: int, now: datetime) -> None:
    """Counts a vote, whatever the poll's status."""
    if choice >= (size := len(poll.options)):
        reason = f"Invalid choice: must be between 0 and {size - 1}"
        raise Declined(reason, status=400, num_options=size)
    previous = choices(db, voter_id, [poll.node_id]).get(poll.node_id)
    if previous is not None and not poll.multiple:
        raise Declined("You have already voted on this poll", status=400, previous_vote=previous)
    db.session.add(PollVote(poll_id=poll.node_id, voter_id=voter_id, choice=choice, cast_at=now))
    poll.results = [votes + (option == choice) for option, votes in enumerate(poll.results)]


def delete_votes(db: Db, poll: Poll, voter_id: int | None) -> int:
    """Everybody's, if no voter is named. Returns how many there were."""
    votes = delete(PollVote).filter_by(poll_id=poll.node_id)
    if voter_id is not None:
        votes = votes.filter_by(voter_id=voter_id)
    deleted = Counter(db.session.exec(votes.returning(col(PollVote.choice))).scalars())
    poll.results = [votes - deleted[option] for option, votes in enumerate(poll.results)]
    return deleted.total()
