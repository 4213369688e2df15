"""Copying and deleting a node, whatever its type."""

from datetime import datetime

from sqlalchemy import delete

from models.everything2.tables import Node, NodeHead, Poll, Room, User, Usergroup
from triptych.everything2.core import builtin, nodes, permissions, switches
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import credentials
from triptych.everything2.talk import rooms
from triptych.everything2.writing import drafts, e2nodes, tombs, writeups
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed

_DELETE = Write(delete(Node).where(*matches(Node, "id")))


def remove(db: Db, actor: Actor, node: NodeHead, now: datetime) -> None:
    permissions.require(actor, "delete", node)
    entomb(db, node, now)


def entomb(db: Db, node: NodeHead, now: datetime) -> None:
    """The only way in which a node is deleted. Foreign keys take it out of all lists."""
    if builtin.includes(node.id) or switches.applies(db, "prevent_nuke", node):
        raise NotAllowed
    tombs.bury(db, node, now)
    if node.type == "writeup":
        writeups.unfile(db, node, now)
    _DELETE.run(db, id=node.id)


def clone(db: Db, actor: Actor, original: Node, title: str, now: datetime) -> Node:
    """The content is copied. Members, votes, credentials and balances are not."""
    if nodes.named(db, title, original.type):
        raise nodes.TitleTaken
    if original.type == "room":
        rooms.require_founder(db, actor, now)
    if original.type == "e2node":
        return e2nodes.create(db, title, actor.id, now)
    if original.type == "draft":
        return drafts.create(db, actor.id, title, original.doctext, now)[0]
    if original.type == "writeup":
        return writeups.copy(db, actor.id, original, title, now)
    copy = nodes.create(db, original.type, title, actor.id, now, original.doctext)
    match original.type:
        case "user":
            _copy_profile(db, nodes.details(db, User, original), credentials.open_account(db, copy))
            return nodes.get_whole(db, copy.id)  # Its author has changed.
        case "usergroup":
            db.insert(Usergroup, node_id=copy.id)
        case "e2poll":
            poll = nodes.details(db, Poll, original)
            db.insert(
                Poll,
                node_id=copy.id,
                question=poll.question,
                options=poll.options,
                multiple=poll.multiple,
                results=[0] * len(poll.options),
            )
        case "room":
            db.insert(Room, node_id=copy.id, locked=nodes.details(db, Room, original).locked)
    return copy


def _copy_profile(db: Db, original: User, copy: User) -> None:
    db.update(
        copy,
        realname=original.realname,
        mission=original.mission,
        motto=original.motto,
        specialties=original.specialties,
        employment=original.employment,
    )
