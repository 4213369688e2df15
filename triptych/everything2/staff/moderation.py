"""Taking writeups down, taking votes and C!s back, and locking accounts."""

from datetime import datetime

from sqlalchemy import delete, update
from sqlmodel import col

from models.everything2.tables import Cool, Draft, NodeHead, User, Vote, Writeup
from triptych.everything2.core import node_notes, nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import balances
from triptych.everything2.talk import chatter
from triptych.everything2.writing import withdrawals
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import RuleError

_DELETE_COOL = Write(delete(Cool).where(*matches(Cool, "writeup_id", "user_id")))
_CANCEL_REVIEWS = Write(
    update(Draft)
    .where(*matches(Draft, "author_id"), col(Draft.status) == "review")
    .values(status="findable")
)


class ReasonRequired(RuleError):
    pass


class NoOwnVote(RuleError):
    pass


class NoOwnCool(RuleError):
    pass


class AlreadyLocked(RuleError):
    pass


class NotLocked(RuleError):
    pass


def return_to_drafts(db: Db, actor: Actor, node: NodeHead, reason: str, now: datetime) -> None:
    is_own = node.author_id == actor.id
    if not (is_own or reason):
        raise ReasonRequired
    note = "Returned to drafts by author"
    if actor.has("editor"):
        note = f"Removed: {reason}" if reason else "Returned to drafts"
    _note(db, actor, nodes.details(db, Writeup, node), note, now)
    withdrawals.withdraw(db, node, now, removed=not is_own)


def toggle_insurance(db: Db, actor: Actor, writeup: Writeup, now: datetime) -> bool:
    """Returns whether it is insured now."""
    insure = writeup.insured_by is None
    db.update(writeup, insured_by=actor.id if insure else None)
    _note(db, actor, writeup, "Insured" if insure else "Uninsured", now)
    return insure


def take_back_vote(db: Db, actor: Actor, writeup: Writeup, now: datetime) -> int:
    """Returns its weight."""
    vote = db.get(Vote, writeup.node_id, actor.id)
    if vote is None:
        raise NoOwnVote
    db.delete(vote)
    db.increment(Writeup, writeup.node_id, upvotes=-(vote.weight > 0), downvotes=-(vote.weight < 0))
    balances.add(db, actor.id, now, votes=1)
    return vote.weight


def take_back_cool(db: Db, actor: Actor, writeup: Writeup, now: datetime) -> None:
    if not _DELETE_COOL.run(db, writeup_id=writeup.node_id, user_id=actor.id):
        raise NoOwnCool
    db.increment(Writeup, writeup.node_id, cools=-1)
    balances.add(db, actor.id, now, cools=1, cools_given=-1)


def lock(db: Db, actor: Actor, node: NodeHead) -> None:
    user = nodes.details(db, User, node)
    if user.locked:
        raise AlreadyLocked
    db.update(user, locked=True, locked_by=actor.id)
    chatter.retract_all(db, node.id)
    _CANCEL_REVIEWS.run(db, author_id=node.id)


def unlock(db: Db, node: NodeHead) -> int | None:
    """Returns who had locked it, unless that was the operator."""
    user = nodes.details(db, User, node)
    if not user.locked:
        raise NotLocked
    db.update(user, locked=False, locked_by=None)
    return user.locked_by


def _note(db: Db, actor: Actor, writeup: Writeup, text: str, now: datetime) -> None:
    node_notes.add(db, writeup.e2node_id or writeup.node_id, text, now, by=actor.id)
