"""Documents, e2nodes, writeups and the links between them."""

from models.control.generated import wire as seeds
from models.everything2.tables import Node, NodeHead, Softlink, Writeup
from triptych.everything2.core import builtin, nodes
from triptych.everything2.seed import ids
from triptych.everything2.seed.names import author_id, resolve
from triptych.everything2.staff import curation
from triptych.everything2.writing import e2nodes, lifecycle, writeups
from triptych.kit.seeds import Seeding


def document(seeding: Seeding, item: seeds.Everything2Document) -> Node:
    author = author_id(seeding, "author", item.author, builtin.GODS)
    text, id = item.doctext or "", ids.unused(seeding, item.id)
    return nodes.create(seeding.db, "document", item.title, author, seeding.now, text, id=id)


def e2node(seeding: Seeding, item: seeds.Everything2E2node) -> Node:
    creator = author_id(seeding, "createdby", item.createdby, builtin.CONTENT_EDITORS)
    id = ids.unused(seeding, item.id)
    return e2nodes.create(seeding.db, item.title, creator, seeding.now, id=id)


def writeup(seeding: Seeding, item: seeds.Everything2Writeup) -> tuple[NodeHead, Node]:
    """The e2node, which is made if it is new, and the writeup."""
    db, now = seeding.db, seeding.now
    author = resolve(seeding, "author", item.author, "user").id
    type = resolve(seeding, "writeuptype", item.writeuptype or "thing", "writeuptype")
    parent = nodes.named(db, item.title, "e2node") or e2nodes.create(db, item.title, author, now)
    text, id = item.doctext or "", ids.unused(seeding, item.id)
    node, _ = writeups.post(db, author, parent, type, text, now, notnew=bool(item.notnew), id=id)
    db.increment(Writeup, node.id, hits=item.hits or 0)
    return parent, node


def softlink(seeding: Seeding, item: seeds.Everything2Softlink) -> None:
    source = resolve(seeding, "from", item.from_, "e2node")
    target = resolve(seeding, "to", item.to, "e2node", "document", "user")
    seeding.db.upsert(Softlink, e2node_id=source.id, target_id=target.id, hits=item.hits or 1)


def firmlink(seeding: Seeding, item: seeds.Everything2Firmlink) -> None:
    source = resolve(seeding, "from", item.from_, "e2node")
    with seeding.at("to"):
        curation.link(seeding.db, source, item.to, item.note)


def deletion(seeding: Seeding, item: seeds.Everything2Deletion) -> None:
    lifecycle.entomb(seeding.db, resolve(seeding, "node", item.node, item.type), seeding.now)
