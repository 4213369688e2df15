"""Taking writeups down, taking votes and C!s back, and locking accounts."""

from datetime import datetime

from sqlmodel import delete, update

from models.everything2.tables import (
    Bookmark,
    CategoryMember,
    ChatterLine,
    Cool,
    Draft,
    DraftStatus,
    EditorCool,
    Node,
    User,
    Vote,
    Writeup,
)
from triptych.everything2.core import node_notes, nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import balances
from triptych.everything2.writing import writeups
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest


def return_to_drafts(db: Db, actor: Actor, node: Node, reason: str, now: datetime) -> None:
    is_own = node.author_id == actor.id
    if not (is_own or reason):
        raise BadRequest("Reason required")
    note = "Returned to drafts by author"
    if actor.has("editor"):
        note = f"Removed: {reason}" if reason else "Returned to drafts"
    _note(db, actor, nodes.details(db, Writeup, node), note, now)
    writeups.withdraw(db, node, now)
    db.session.exec(delete(CategoryMember).filter_by(member_id=node.id))
    for table in (Bookmark, EditorCool):
        db.session.exec(delete(table).filter_by(node_id=node.id))
    node.type = "draft"
    status: DraftStatus = "private" if is_own else "removed"
    db.session.add(
        Draft(node_id=node.id, author_id=node.author_id, created_at=node.created_at, status=status)
    )


def toggle_insurance(db: Db, actor: Actor, node: Node, now: datetime) -> bool:
    """Returns whether it is insured now."""
    writeup = nodes.details(db, Writeup, node)
    insure = writeup.insured_by is None
    writeup.insured_by = actor.id if insure else None
    _note(db, actor, writeup, "Insured" if insure else "Uninsured", now)
    return insure


def take_back_vote(db: Db, actor: Actor, node: Node, now: datetime) -> int:
    """Returns its weight."""
    vote, writeup = db.session.get(Vote, (node.id, actor.id)), nodes.details(db, Writeup, node)
    if vote is None:
        raise BadRequest("No vote found")
    db.session.delete(vote)
    writeup.upvotes -= vote.weight > 0
    writeup.downvotes -= vote.weight < 0
    balances.add(db, actor.id, now, votes=1)
    return vote.weight


def take_back_cool(db: Db, actor: Actor, node: Node, now: datetime) -> None:
    if not db.session.exec(delete(Cool).filter_by(writeup_id=node.id, user_id=actor.id)).rowcount:
        raise BadRequest("No C! found")
    nodes.details(db, Writeup, node).cools -= 1
    balances.add(db, actor.id, now, cools=1, cools_given=-1)


def lock(db: Db, actor: Actor, node: Node) -> None:
    user = nodes.details(db, User, node)
    if user.locked:
        raise Declined("Already locked")
    user.locked, user.locked_by = True, actor.id
    db.session.exec(delete(ChatterLine).filter_by(author_id=node.id))
    db.session.exec(
        update(Draft).filter_by(author_id=node.id, status="review").values(status="findable")
    )


def unlock(db: Db, node: Node) -> int | None:
    """Returns who had locked it, unless that was the operator."""
    user = nodes.details(db, User, node)
    if not user.locked:
        raise Declined("Not locked")
    locked_by, user.locked, user.locked_by = user.locked_by, False, None
    return locked_by


def _note(db: Db, actor: Actor, writeup: Writeup, text: str, now: datetime) -> None:
    node_notes.add(db, writeup.e2node_id or writeup.node_id, text, now, by=actor.id)
