"""Votes on writeups, and the reputation that they add up to."""

from collections.abc import Iterator
from datetime import datetime
from functools import cache
from typing import NamedTuple

from sqlalchemy import BigInteger, Nullable, bindparam, exists, func, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Node, Vote, Writeup
from triptych.everything2.core import builtin, months, permissions, references, switches
from triptych.everything2.core.months import Month
from triptych.everything2.core.nodes import HEAD_COLUMNS
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import balances, suspensions
from triptych.everything2.writing import writeups
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed, RuleError

NEGLECTED_SHOWN = 50


class Neglected(NamedTuple):
    id: int
    title: str
    author_id: int
    author_title: str
    created_at: datetime
    votes: int


_VOTE_COUNT = col(Writeup.upvotes) + col(Writeup.downvotes)
_WITH_FEW_VOTES = (
    select(
        col(Node.id),
        col(Node.title),
        col(Node.author_id),
        references.title_of(col(Node.author_id)),
        col(Node.created_at),
        _VOTE_COUNT,
    )
    .join(Writeup, col(Node.id) == Writeup.node_id)
    .where(
        bindparam("max_votes", type_=BigInteger) >= _VOTE_COUNT,
        col(Writeup.author_id) != bindparam("voter_id"),
        col(Writeup.type_id) != builtin.DEFINITION,
        ~exists().where(col(Vote.writeup_id) == Writeup.node_id, *matches(Vote, "voter_id")),
        ~switches.any_has("prevent_vote", col(Writeup.node_id), col(Writeup.e2node_id)),
    )
    .order_by(col(Writeup.node_id))
    .limit(NEGLECTED_SHOWN)
)
_NEGLECTED = Query(_WITH_FEW_VOTES, Neglected)
_NEGLECTED_AND_LIKED = Query(
    _WITH_FEW_VOTES.where(bindparam("min_rep", type_=BigInteger) <= writeups.REPUTATION), Neglected
)
_WITH_OWN_VOTE = Query(
    select(HEAD_COLUMNS, Nullable(col(Writeup.published_at)), writeups.VIEWERS_VOTE)
    .outerjoin_from(Node, Writeup, col(Writeup.node_id) == Node.id)
    .where(*matches(Node, "id"))
)


@cache
def _votes_by_month(is_sqlite: bool) -> Query[tuple[int, int, int, int]]:
    """A year, a month, a weight, and the sum of the votes of that weight."""
    keys = *months.columns(col(Vote.cast_at), is_sqlite), col(Vote.weight)
    return Query(
        select(*keys, func.sum(col(Vote.weight)))
        .where(*matches(Vote, "writeup_id"))
        .group_by(*keys)
    )


class SuspendedFromVoting(NotAllowed):
    pass


class NoVotesLeft(RuleError):
    pass


class ClosedToVoting(NotAllowed):
    pass


class OwnWriteup(RuleError):
    pass


class SameVote(RuleError):
    pass


class NotAWriteup(RuleError):
    pass


class ReputationIsPrivate(NotAllowed):
    pass


def cast(
    db: Db, voter_id: int, writeup: Writeup, weight: int, now: datetime
) -> tuple[Writeup, bool]:
    """Like `record`. Only the voter's first vote on a writeup costs one."""
    writeup, is_first = record(db, voter_id, writeup, weight, now)
    if "vote" in suspensions.in_force(db, voter_id, now):
        raise SuspendedFromVoting
    if is_first and not balances.spend(db, voter_id, now, votes=1):
        raise NoVotesLeft
    if switches.is_on(db, "prevent_vote", writeup.node_id, writeup.e2node_id):
        raise ClosedToVoting
    return writeup, is_first


def record(
    db: Db, voter_id: int, writeup: Writeup, weight: int, now: datetime
) -> tuple[Writeup, bool]:
    """Counts a vote for free. Returns the writeup, and whether it is the voter's first on it."""
    if writeup.author_id == voter_id:
        raise OwnWriteup
    earlier = db.get(Vote, writeup.node_id, voter_id)
    replaced = earlier.weight if earlier else 0
    if replaced == weight:
        raise SameVote
    db.upsert(Vote, writeup_id=writeup.node_id, voter_id=voter_id, weight=weight, cast_at=now)
    upvotes = writeup.upvotes + (weight > 0) - (replaced > 0)
    downvotes = writeup.downvotes + (weight < 0) - (replaced < 0)
    return db.update(writeup, upvotes=upvotes, downvotes=downvotes), earlier is None


def history(db: Db, viewer: Actor, writeup_id: int, now: datetime) -> list[wire.ReputationMonth]:
    found = _WITH_OWN_VOTE.first(db, id=writeup_id, viewer=viewer.id)
    if found is None:
        raise writeups.NoSuchWriteup
    node, published_at, own_vote = found
    if published_at is None:
        raise NotAWriteup
    if not permissions.may(viewer, "see_reputation", node, viewer.id if own_vote else None):
        raise ReputationIsPrivate
    return list(_running_totals(db, node.id, months.between(Month.of(published_at), Month.of(now))))


def _running_totals(db: Db, writeup_id: int, span: list[Month]) -> Iterator[wire.ReputationMonth]:
    latest_first = sorted(
        _votes_by_month(db.is_sqlite).all(db, writeup_id=writeup_id), reverse=True
    )
    up = down = 0
    for month in span:
        # A writeup that was published twice has votes from before its first month.
        while latest_first and latest_first[-1][:2] <= month:
            total = latest_first.pop()[3]
            up, down = up + max(total, 0), down + min(total, 0)
        yield wire.ReputationMonth(
            year=month.year,
            month=month.month,
            label=f"{month.month:02}/{month.year}",
            upvotes=up,
            downvotes=down,
            reputation=up + down,
            is_january=month.month == 1,
        )


def useful_minimum(min_rep: int | None, max_votes: int) -> int | None:
    """None for a minimum reputation that so few votes could hardly give."""
    return None if min_rep is None or min_rep > 5 or abs(min_rep) > max_votes - 2 else min_rep


def neglected(db: Db, voter_id: int, max_votes: int, min_rep: int | None) -> list[Neglected]:
    query = _NEGLECTED if min_rep is None else _NEGLECTED_AND_LIKED
    return query.all(db, voter_id=voter_id, max_votes=max_votes, min_rep=min_rep)
