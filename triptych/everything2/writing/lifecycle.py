"""Copying and deleting a node, whatever its type."""

from datetime import datetime

from sqlmodel import delete

from models.everything2.tables import Draft, Node, Poll, Room, User, Usergroup, Writeup
from triptych.everything2 import accounts
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import balances
from triptych.everything2.staff import node_parameters
from triptych.everything2.writing import e2nodes, writeups
from triptych.kit.db.transaction import Db
from triptych.refusals import Forbidden

_COPIED_OF_A_USER = {"realname", "mission", "motto", "specialties", "employment"}


def remove(db: Db, actor: Actor, node: Node, now: datetime) -> None:
    """Foreign keys take it out of groups, categories and bookmarks."""
    permissions.require(actor, "delete", node)
    if builtin.includes(node.id) or node_parameters.applies(db, "prevent_nuke", node):
        raise Forbidden
    if node.type == "writeup":
        writeups.withdraw(db, node, now)
    db.session.exec(delete(Node).filter_by(id=node.id))


def clone(db: Db, actor: Actor, original: Node, title: str, now: datetime) -> Node:
    """The content is copied. Members, votes, credentials and balances are not."""
    if nodes.named(db, title, original.type):
        raise nodes.TitleTaken
    if original.type == "e2node":
        return e2nodes.create(db, title, actor.id, now)
    copy = nodes.create(db, original.type, title, actor.id, now, original.doctext)
    match original.type:
        case "user":
            profile = nodes.details(db, User, original).model_dump(include=_COPIED_OF_A_USER)
            accounts.open_for(db, copy).sqlmodel_update(profile)
        case "usergroup":
            db.session.add(Usergroup(node_id=copy.id))
        case "writeup":
            _clone_writeup(db, nodes.details(db, Writeup, original), copy, now)
        case "draft":
            db.session.add(Draft(node_id=copy.id, author_id=actor.id, created_at=now))
        case "e2poll":
            poll = nodes.details(db, Poll, original)
            asked = poll.model_dump(include={"question", "options", "multiple"})
            db.session.add(Poll(node_id=copy.id, results=[0] * len(poll.options), **asked))
        case "room":
            db.session.add(Room(node_id=copy.id, locked=nodes.details(db, Room, original).locked))
    db.session.flush()
    return copy


def _clone_writeup(db: Db, original: Writeup, copy: Node, now: datetime) -> None:
    db.session.add(
        Writeup(
            node_id=copy.id,
            author_id=copy.author_id,
            position=writeups.next_position(db, original.e2node_id),
            published_at=now,
            **original.model_dump(include={"e2node_id", "type_id", "notnew"}),
        )
    )
    balances.add(db, copy.author_id, now, writeup_count=1)
