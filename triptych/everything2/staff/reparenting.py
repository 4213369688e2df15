"""Moving writeups from one e2node to another."""

import re
from datetime import datetime

from models.everything2.tables import NodeHead, NodeType, Writeup
from triptych.everything2.core import nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.talk import delivery
from triptych.everything2.writing import writeups
from triptych.kit.db.transaction import Db


def identify(db: Db, id_or_title: str | None, type: NodeType) -> NodeHead | None:
    if id_or_title and re.fullmatch("[0-9]{1,16}", id_or_title):
        return nodes.find(db, int(id_or_title), type)
    return nodes.named(db, id_or_title, type) if id_or_title else None


def suggested_parent(db: Db, orphan: NodeHead) -> NodeHead | None:
    return nodes.named(db, re.sub(r" \([^()]*\)$", "", orphan.title), "e2node")


def move(
    db: Db, actor: Actor, node: NodeHead, writeup: Writeup, parent: NodeHead, now: datetime
) -> str:
    """Returns its new title. One that is there already keeps its place."""
    title = writeups.title_for(parent.title, nodes.get(db, writeup.type_id).title)
    nodes.rename(db, node, title)
    if writeup.e2node_id != parent.id:
        db.update(writeup, position=writeups.next_position(db, parent.id), e2node_id=parent.id)
        if node.author_id != actor.id:
            text = f'I moved your writeup "{node.title}" to [{parent.title}].'
            delivery.tell_author(db, actor.id, node.author_id, "moved", text, now)
    return title
