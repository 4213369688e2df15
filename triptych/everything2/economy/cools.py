"""C!s, which members give to writeups, and the editor cool, which marks any other node."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import exists, func
from sqlmodel import col, select

from models.everything2.generated import wire
from models.everything2.tables import Cool, Draft, EditorCool, Node, Writeup
from triptych.everything2.core import builtin, nodes, references
from triptych.everything2.core.permissions import Actor
from triptych.everything2.errors import Declined
from triptych.everything2.people import balances, users
from triptych.everything2.staff import node_parameters
from triptych.everything2.talk import delivery
from triptych.everything2.writing import writeups
from triptych.kit.db.transaction import Db

EXPERIENCE = 20

_TITLE = col(Node.title_key)
_NEWEST = col(Cool.cooled_at).desc(), col(Cool.id).desc()
# No index holds these across the site, so they sort one user's C!s only.
_USER_ORDERS: dict[str, tuple[Any, ...]] = {
    "title ASC": (_TITLE, *_NEWEST),
    "title DESC": (_TITLE.desc(), *_NEWEST),
    "reputation DESC, title ASC": (writeups.REPUTATION.desc(), _TITLE, *_NEWEST),
    "reputation ASC, title ASC": (writeups.REPUTATION, _TITLE, *_NEWEST),
    "cooled DESC, title ASC": (col(Writeup.cools).desc(), _TITLE, *_NEWEST),
}
_ORDERS = _USER_ORDERS | {"tstamp ASC": (col(Cool.cooled_at), col(Cool.id))}
# These lists are public, so they leave drafts out.
_NO_DRAFT = ~exists().where(col(Draft.node_id) == EditorCool.node_id)
_ENDORSED = references.QUERY.join(EditorCool, col(EditorCool.node_id) == Node.id).where(_NO_DRAFT)


def award(db: Db, actor: Actor, writeup_id: int, now: datetime) -> None:
    if not balances.spend(db, actor.id, now, cools=1):
        raise Declined("You have no C!s remaining")
    if not writeup_id:
        raise Declined("Missing writeup_id")
    node = nodes.get(db, writeup_id, "writeup", missing="Writeup not found")
    writeup = nodes.details(db, Writeup, node)
    record(db, actor.id, writeup, now)
    balances.add(db, writeup.author_id, now, experience=EXPERIENCE)
    topic = nodes.find(db, writeup.e2node_id) or node
    text = f"[{actor.title}[user]] has just cooled your writeup on [{topic.title}]. Nice work!"
    delivery.send(db, builtin.COOL_MAN_EDDIE, writeup.author_id, text, now)


def record(db: Db, user_id: int, writeup: Writeup, now: datetime) -> None:
    """Counts a C! without charging or paying for it."""
    if writeup.author_id == user_id:
        raise Declined("You cannot C! your own writeup")
    pair = {"writeup_id": writeup.node_id, "user_id": user_id}
    if db.session.exec(select(Cool.id).filter_by(**pair)).first():
        raise Declined("You have already C!'d this writeup")
    db.session.add(Cool(**pair, author_id=writeup.author_id, cooled_at=now))
    writeup.cools += 1
    balances.add(db, user_id, now, cools_given=1)


def archive(
    db: Db, name: str, action: str, order: str, limit: int, offset: int
) -> Sequence[tuple[Cool, Writeup]]:
    query = select(Cool, Writeup).join(Writeup, col(Writeup.node_id) == Cool.writeup_id)
    if order in _USER_ORDERS:
        if not name:
            raise Declined("This sort option requires a username")
        query = query.join(Node, col(Node.id) == Cool.writeup_id)
    if name:
        role = Cool.author_id if action == "written" else Cool.user_id
        query = query.where(role == users.named(db, name).id)
    return db.session.exec(
        query.order_by(*_ORDERS.get(order, _NEWEST)).limit(limit).offset(offset)
    ).all()


def toggle_editor_cool(db: Db, editor_id: int, node: Node, now: datetime) -> bool:
    """Returns whether the node has it now."""
    if given := db.session.get(EditorCool, node.id):
        db.session.delete(given)
        return False
    if node_parameters.is_barred(db, node, "cool"):
        raise Declined("Cannot cool this node")
    db.session.add(EditorCool(node_id=node.id, editor_id=editor_id, cooled_at=now))
    return True


def editor_cools(db: Db, limit: int, offset: int) -> wire.PageOfCool:
    latest = col(EditorCool.cooled_at).desc(), col(EditorCool.node_id).desc()
    page = _ENDORSED.add_columns(col(EditorCool.editor_id)).order_by(*latest)
    rows = references.rows(db, page.limit(limit).offset(offset))
    editors = references.by_id(db, (it["editor_id"] for it in rows))
    names = {id: ref.title for id, ref in editors.items()}
    total = db.session.exec(select(func.count()).select_from(EditorCool).where(_NO_DRAFT)).one()
    return wire.PageOfCool(
        coolnodes=[wire.CoolNode(**it, cooled_by_name=names.get(it["editor_id"])) for it in rows],
        pagination=wire.Pagination(limit=limit, offset=offset, total=total),
    )


def endorsed_by(db: Db, editor_id: int) -> list[wire.EndorsedNode]:
    filed = select(func.count()).where(Writeup.e2node_id == Node.id).scalar_subquery()
    query = _ENDORSED.add_columns(filed.label("filed"))
    own = query.where(col(EditorCool.editor_id) == editor_id).order_by(_TITLE, col(Node.id))
    return [
        wire.EndorsedNode(**it, writeup_count=it["filed"] if it["type"] == "e2node" else None)
        for it in references.rows(db, own)
    ]
