"""Published writing: filing it under an e2node, and taking it out again."""

from datetime import datetime

from sqlalchemy import func
from sqlmodel import col, delete, select

from models.everything2.generated import wire
from models.everything2.tables import Cool, Draft, Node, Vote, Writeup
from triptych.everything2.core import nodes, references, texts
from triptych.everything2.people import balances, suspensions
from triptych.everything2.writing import e2nodes
from triptych.kit.db.transaction import Db
from triptych.refusals import BadRequest, Forbidden

REPUTATION = col(Writeup.upvotes) - col(Writeup.downvotes)


def types(db: Db) -> list[wire.NodeRef]:
    query = references.QUERY.where(col(Node.type) == "writeuptype")
    return references.listed(db, query.order_by(col(Node.title_key)))


def create(db: Db, author_id: int, fields: wire.WriteupRequest, now: datetime) -> Node:
    parent = nodes.named(db, fields.title, "e2node")
    type = nodes.named(db, fields.writeuptype, "writeuptype")
    if parent is None or type is None:
        raise BadRequest
    if e2nodes.is_locked(db, parent) or "writeup" in suspensions.in_force(db, author_id, now):
        raise Forbidden
    node = nodes.create(db, "writeup", "", author_id, now, fields.doctext)
    publish(db, node, parent, type, now, notnew=bool(fields.notnew))
    return node


def publish(
    db: Db,
    node: Node,
    parent: Node,
    type: Node,
    now: datetime,
    *,
    notnew: bool = False,
    published_at: datetime | None = None,
) -> Writeup:
    """Makes a new node or a draft the last writeup of `parent`, with any votes and C!s it had."""
    db.session.exec(delete(Draft).filter_by(node_id=node.id))
    node.type = "writeup"
    nodes.rename(db, node, title_for(parent.title, type.title))
    by_weight = select(Vote.weight, func.count()).filter_by(writeup_id=node.id)
    votes = dict(db.session.exec(by_weight.group_by(col(Vote.weight))).all())
    balances.add(db, node.author_id, now, writeup_count=1)
    return db.session.insert(
        Writeup(
            node_id=node.id,
            author_id=node.author_id,
            e2node_id=parent.id,
            position=next_position(db, parent.id),
            type_id=type.id,
            published_at=published_at or now,
            notnew=notnew,
            upvotes=votes.get(1, 0),
            downvotes=votes.get(-1, 0),
            cools=db.session.exec(select(func.count()).where(Cool.writeup_id == node.id)).one(),
        )
    )


def withdraw(db: Db, node: Node, now: datetime) -> None:
    """Undoes `publish`, before the node is deleted or becomes a draft."""
    db.session.exec(delete(Writeup).filter_by(node_id=node.id))
    balances.add(db, node.author_id, now, writeup_count=-1)


def title_for(parent_title: str, type_title: str) -> str:
    return f"{parent_title} ({type_title})"


def next_position(db: Db, e2node_id: int | None) -> int:
    last = select(func.max(Writeup.position)).where(Writeup.e2node_id == e2node_id)
    return (db.session.exec(last).one() or 0) + 1


def under(db: Db, e2node_id: int) -> list[tuple[Node, Writeup]]:
    query = select(Node, Writeup).join(Writeup, col(Writeup.node_id) == Node.id)
    filed = query.where(Writeup.e2node_id == e2node_id).order_by(col(Writeup.position))
    return list(db.session.exec(filed.options(texts.left_out(Node))))
