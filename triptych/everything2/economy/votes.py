"""Votes on writeups, and the reputation that they add up to."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from sqlalchemy import exists, func
from sqlmodel import col, select

from models.everything2.generated import wire
from models.everything2.tables import Node, NodeParameter, Vote, Writeup
from triptych.everything2.core import builtin, months, nodes, permissions, texts
from triptych.everything2.core.months import Month
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import balances, suspensions
from triptych.everything2.staff import node_parameters
from triptych.everything2.writing import writeups
from triptych.kit.db.transaction import Db

NEGLECTED_SHOWN = 50


def cast(db: Db, voter_id: int, writeup: Writeup, weight: int, now: datetime) -> bool:
    """Returns whether it is the voter's first on this writeup. Only that one costs a vote."""
    is_first = record(db, voter_id, writeup, weight, now)
    if "vote" in suspensions.in_force(db, voter_id, now):
        raise Declined("Your voting privileges have been suspended")
    if is_first and not balances.spend(db, voter_id, now, votes=1):
        raise Declined("You have no votes remaining")
    if node_parameters.is_on(db, "prevent_vote", writeup.node_id, writeup.e2node_id):
        raise Declined("This writeup is closed to voting")
    return is_first


def record(db: Db, voter_id: int, writeup: Writeup, weight: int, now: datetime) -> bool:
    """Counts a vote without charging for it."""
    if writeup.author_id == voter_id:
        raise Declined("You cannot vote on your own writeup")
    earlier = db.session.get(Vote, (writeup.node_id, voter_id))
    replaced = earlier.weight if earlier else 0
    if replaced == weight:
        raise Declined("You have already cast this vote")
    db.session.merge(
        Vote(writeup_id=writeup.node_id, voter_id=voter_id, weight=weight, cast_at=now)
    )
    writeup.upvotes += (weight > 0) - (replaced > 0)
    writeup.downvotes += (weight < 0) - (replaced < 0)
    return earlier is None


def history(db: Db, viewer: Actor, writeup_id: int, now: datetime) -> list[wire.ReputationMonth]:
    node = nodes.get(db, writeup_id, missing="Writeup not found")
    if node.type != "writeup":
        raise Declined("Node is not a writeup")
    own = db.session.get(Vote, (node.id, viewer.id))
    if not permissions.may(viewer, "see_reputation", node, own.voter_id if own else None):
        raise Declined("Access denied")
    published = Month.of(nodes.details(db, Writeup, node).published_at)
    return list(_running_totals(db, node.id, months.between(published, Month.of(now))))


def _running_totals(db: Db, writeup_id: int, span: list[Month]) -> Iterator[wire.ReputationMonth]:
    total, own = func.sum(col(Vote.weight)), Vote.writeup_id == writeup_id
    ups = months.tally(db, total, col(Vote.cast_at), own, Vote.weight > 0)
    downs = months.tally(db, total, col(Vote.cast_at), own, Vote.weight < 0)
    for it in span:
        # A writeup that was published twice has votes from before its first month.
        up, down = (sum(n for month, n in side.items() if month <= it) for side in (ups, downs))
        yield wire.ReputationMonth(
            **it._asdict(),
            label=f"{it.month:02}/{it.year}",
            upvotes=up,
            downvotes=down,
            reputation=up + down,
            is_january=it.month == 1,
        )


def useful_minimum(min_rep: int | None, max_votes: int) -> int | None:
    """None for a least reputation that so few votes could hardly give."""
    return None if min_rep is None or min_rep > 5 or abs(min_rep) > max_votes - 2 else min_rep


def neglected(
    db: Db, voter_id: int, max_votes: int, min_rep: int | None
) -> Sequence[tuple[Node, Writeup]]:
    id = col(Writeup.node_id)
    closed = exists().where(
        col(NodeParameter.node_id).in_([id, col(Writeup.e2node_id)]),
        col(NodeParameter.name) == "prevent_vote",
        col(NodeParameter.value).not_in(node_parameters.OFF),
    )
    query = select(Node, Writeup).join(Writeup, col(Node.id) == id).options(texts.left_out(Node))
    query = query.where(
        Writeup.upvotes + Writeup.downvotes <= max_votes,
        Writeup.author_id != voter_id,
        Writeup.type_id != builtin.DEFINITION,
        ~exists().where(col(Vote.writeup_id) == id, col(Vote.voter_id) == voter_id),
        ~closed,
    )
    if min_rep is not None:
        query = query.where(min_rep <= writeups.REPUTATION)
    return db.session.exec(query.order_by(id).limit(NEGLECTED_SHOWN)).all()
