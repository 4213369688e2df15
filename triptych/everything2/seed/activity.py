"""Drafts, polls, categories and what users make of each other's writing. None of it is paid for."""

from models.control.generated import wire as seeds
from models.everything2.tables import Bookmark, EditorCool, Node, NodeType, Writeup
from triptych.everything2.core import builtin, nodes
from triptych.everything2.economy import cools, votes
from triptych.everything2.seed.names import author_id, listed, resolve
from triptych.everything2.writing import categories, drafts, polls
from triptych.kit.seeds import Seeding

_LINKABLE: tuple[NodeType, ...] = ("e2node", "writeup", "document", "user")


def draft(seeding: Seeding, item: seeds.Everything2Draft) -> Node:
    author = resolve(seeding, "author", item.author, "user")
    node, details = drafts.create(
        seeding.db, author.id, item.title, item.doctext or "", seeding.now
    )
    seeding.db.update(details, **item.given("status"))
    return node


def vote(seeding: Seeding, item: seeds.Everything2Vote) -> None:
    voter, writeup = _user_id(seeding, item.user), _writeup(seeding, item.writeup)
    votes.record(seeding.db, voter, writeup, item.weight or 1, seeding.now)


def cool(seeding: Seeding, item: seeds.Everything2Cool) -> None:
    giver, writeup = _user_id(seeding, item.user), _writeup(seeding, item.writeup)
    cools.record(seeding.db, giver, writeup, seeding.now)


def editor_cool(seeding: Seeding, item: seeds.Everything2Pick) -> None:
    editor, node = _user_id(seeding, item.user), resolve(seeding, "node", item.node, *_LINKABLE)
    seeding.db.upsert(EditorCool, node_id=node.id, editor_id=editor, cooled_at=seeding.now)


def bookmark(seeding: Seeding, item: seeds.Everything2Pick) -> None:
    user, node = _user_id(seeding, item.user), resolve(seeding, "node", item.node, *_LINKABLE)
    seeding.db.upsert(Bookmark, user_id=user, node_id=node.id)


def poll(seeding: Seeding, item: seeds.Everything2Poll) -> Node:
    db, now = seeding.db, seeding.now
    author = author_id(seeding, "author", item.author, builtin.GODS)
    question, options = item.question or item.title, item.options or ["Yes", "No"]
    node, details = polls.create(db, author, item.title, question, options, now)
    details = db.update(details, **item.given("status", "multiple"))
    for index, ballot in enumerate(item.votes or ()):
        with seeding.at("votes", index):
            details = polls.record(db, _user_id(seeding, ballot.user), details, ballot.choice, now)
    return node


def category(seeding: Seeding, item: seeds.Everything2Category) -> Node:
    def append(title: str) -> None:
        categories.append(seeding.db, node, listed(seeding, title, *_LINKABLE))

    owner = author_id(seeding, "owner", item.owner, builtin.GUEST_USER)
    node = nodes.create(seeding.db, "category", item.title, owner, seeding.now, item.doctext or "")
    seeding.each("members", item.members, append)
    return node


def _user_id(seeding: Seeding, title: str) -> int:
    return resolve(seeding, "user", title, "user").id


def _writeup(seeding: Seeding, title: str) -> Writeup:
    return nodes.details(seeding.db, Writeup, resolve(seeding, "writeup", title, "writeup"))
