"""Drafts, polls, categories and what users make of each other's writing. None of it is paid for."""

from functools import partial

from models.control.generated import wire as seeds
from models.everything2.tables import (
    Autosave,
    Bookmark,
    EditorCool,
    Node,
    NodeNote,
    NodeType,
    Writeup,
)
from triptych.everything2.core import builtin, node_notes, nodes
from triptych.everything2.core.permissions import Actor
from triptych.everything2.economy import cools, votes
from triptych.everything2.people import memberships
from triptych.everything2.seed import ids
from triptych.everything2.seed.names import author_id, listed, resolve
from triptych.everything2.writing import categories, drafts, polls, weblogs
from triptych.kit.seeds import Seeding

_LINKABLE: tuple[NodeType, ...] = ("e2node", "writeup", "document", "user")


def draft(seeding: Seeding, item: seeds.Everything2Draft) -> Node:
    author = resolve(seeding, "author", item.author, "user")
    text, id = item.doctext or "", ids.unused(seeding, item.id)
    node, details = drafts.create(seeding.db, author.id, item.title, text, seeding.now, id=id)
    seeding.db.update(details, **item.given("status"))
    seeding.each("versions", item.versions, partial(_version, seeding, node))
    return node


def _version(seeding: Seeding, draft: Node, item: seeds.Everything2Version) -> None:
    with ids.numbered_from(seeding, Autosave, item.id):
        seeding.db.insert(
            Autosave,
            node_id=draft.id,
            user_id=draft.author_id,
            save_type="auto",
            created_at=seeding.now,
            doctext=item.doctext,
        )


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
    id = ids.unused(seeding, item.id)
    node, details = polls.create(db, author, item.title, question, options, now, id=id, seeded=True)
    details = db.update(details, **item.given("status", "multiple"))
    for index, ballot in enumerate(item.votes or ()):
        with seeding.at("votes", index):
            details = polls.record(db, _user_id(seeding, ballot.user), details, ballot.choice, now)
    return node


def category(seeding: Seeding, item: seeds.Everything2Category) -> Node:
    def append(title: str) -> None:
        categories.append(seeding.db, node, listed(seeding, title, *_LINKABLE))

    owner = author_id(seeding, "owner", item.owner, builtin.GUEST_USER)
    text, id = item.doctext or "", ids.unused(seeding, item.id)
    node = nodes.create(
        seeding.db, "category", item.title, owner, seeding.now, text, id=id, seeded=True
    )
    seeding.each("members", item.members, append)
    return node


def weblog_entry(seeding: Seeding, item: seeds.Everything2WeblogEntry) -> None:
    group = resolve(seeding, "group", item.group, "usergroup")
    node = resolve(seeding, "node", item.node, "writeup", "document")
    user = resolve(seeding, "user", item.user, "user")
    linker = Actor(user.id, user.title, 0, *memberships.groups_of(seeding.db, user.id))
    weblogs.add(seeding.db, linker, group, node.id, seeding.now)


def node_note(seeding: Seeding, item: seeds.Everything2NodeNote) -> None:
    node = resolve(seeding, "node", item.node, *_LINKABLE)
    noter = None if item.user is None else _user_id(seeding, item.user)
    with ids.numbered_from(seeding, NodeNote, item.id):
        node_notes.add(seeding.db, node.id, item.text, seeding.now, by=noter)


def _user_id(seeding: Seeding, title: str) -> int:
    return resolve(seeding, "user", title, "user").id


def _writeup(seeding: Seeding, title: str) -> Writeup:
    return nodes.details(seeding.db, Writeup, resolve(seeding, "writeup", title, "writeup"))
