"""Moving writeups from one e2node to another."""

import re
from dataclasses import dataclass
from datetime import datetime

from models.everything2.tables import Node, NodeType, Writeup
from triptych.everything2.core import nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.talk import delivery
from triptych.everything2.writing import writeups
from triptych.kit.db.transaction import Db


@dataclass(frozen=True)
class Origin:
    title: str
    e2node_id: int | None


def identify(db: Db, id_or_title: str | None, type: NodeType) -> Node | None:
    if id_or_title and re.fullmatch("[0-9]{1,16}", id_or_title):
        return nodes.find(db, int(id_or_title), type)
    return nodes.named(db, id_or_title, type) if id_or_title else None


def suggested_parent(db: Db, orphan: Node) -> Node | None:
    return nodes.named(db, re.sub(r" \([^()]*\)$", "", orphan.title), "e2node")


def move(db: Db, actor: Actor, node: Node, parent: Node, now: datetime) -> Origin:
    """Returns where it was before. One that is there already keeps its place."""
    writeup = nodes.details(db, Writeup, node)
    origin = Origin(node.title, writeup.e2node_id)
    nodes.rename(db, node, writeups.title_for(parent.title, nodes.get(db, writeup.type_id).title))
    if origin.e2node_id != parent.id:
        writeup.position, writeup.e2node_id = writeups.next_position(db, parent.id), parent.id
        if node.author_id != actor.id:
            text = f'I moved your writeup "{origin.title}" to [{parent.title}].'
            delivery.send(db, actor.id, node.author_id, text, now)
    return origin
