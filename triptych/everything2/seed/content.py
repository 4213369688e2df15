"""Documents, e2nodes, writeups and softlinks."""

from models.control.generated import wire as seeds
from models.everything2.tables import Node, NodeHead, Softlink, Writeup
from triptych.everything2.core import builtin, nodes
from triptych.everything2.seed.names import author_id, resolve
from triptych.everything2.writing import e2nodes, writeups
from triptych.kit.seeds import Seeding


def document(seeding: Seeding, item: seeds.Everything2Document) -> Node:
    author = author_id(seeding, "author", item.author, builtin.GODS)
    return nodes.create(seeding.db, "document", item.title, author, seeding.now, item.doctext or "")


def e2node(seeding: Seeding, item: seeds.Everything2E2node) -> Node:
    creator = author_id(seeding, "createdby", item.createdby, builtin.CONTENT_EDITORS)
    return e2nodes.create(seeding.db, item.title, creator, seeding.now)


def writeup(seeding: Seeding, item: seeds.Everything2Writeup) -> tuple[NodeHead, Node]:
    """The e2node, which is made if it is new, and the writeup."""
    db, now = seeding.db, seeding.now
    author = resolve(seeding, "author", item.author, "user").id
    type = resolve(seeding, "writeuptype", item.writeuptype or "thing", "writeuptype")
    parent = nodes.named(db, item.title, "e2node") or e2nodes.create(db, item.title, author, now)
    node, _ = writeups.post(
        db, author, parent, type, item.doctext or "", now, notnew=bool(item.notnew)
    )
    db.increment(Writeup, node.id, hits=item.hits or 0)
    return parent, node


def softlink(seeding: Seeding, item: seeds.Everything2Softlink) -> None:
    source = resolve(seeding, "from", item.from_, "e2node")
    target = resolve(seeding, "to", item.to, "e2node", "document", "user")
    seeding.db.upsert(Softlink, e2node_id=source.id, target_id=target.id, hits=item.hits or 1)
