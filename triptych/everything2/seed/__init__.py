"""Everything2's part of a seed document."""

from collections.abc import Sequence
from functools import partial

from models.control.generated import wire as seeds
from models.everything2.tables import NodeHead
from triptych.everything2.seed import activity, content, people, talk
from triptych.kit.seeds import Seeding


def load(seeding: Seeding, seed: seeds.Everything2Seed) -> seeds.Everything2Ids:
    users = seeding.each("users", seed.users, partial(people.user, seeding))
    groups = seeding.each("usergroups", seed.usergroups, partial(people.usergroup, seeding))
    # These may name a group that comes later in the document.
    seeding.each("usergroups", seed.usergroups, partial(people.members, seeding))
    seeding.each("users", seed.users, partial(people.forwarding, seeding))
    documents = seeding.each("documents", seed.documents, partial(content.document, seeding))
    e2nodes = seeding.each("e2nodes", seed.e2nodes, partial(content.e2node, seeding))
    writeups = seeding.each("writeups", seed.writeups, partial(content.writeup, seeding))
    seeding.each("softlinks", seed.softlinks, partial(content.softlink, seeding))
    drafts = seeding.each("drafts", seed.drafts, partial(activity.draft, seeding))
    seeding.each("votes", seed.votes, partial(activity.vote, seeding))
    seeding.each("cools", seed.cools, partial(activity.cool, seeding))
    seeding.each("editor_cools", seed.editor_cools, partial(activity.editor_cool, seeding))
    seeding.each("bookmarks", seed.bookmarks, partial(activity.bookmark, seeding))
    polls = seeding.each("polls", seed.polls, partial(activity.poll, seeding))
    categories = seeding.each("categories", seed.categories, partial(activity.category, seeding))
    seeding.each("suspensions", seed.suspensions, partial(people.suspension, seeding))
    rooms = seeding.each("rooms", seed.rooms, partial(talk.room, seeding))
    seeding.each("messages", seed.messages, partial(talk.message, seeding))
    seeding.each("macros", seed.macros, partial(talk.macro, seeding))
    return seeds.Everything2Ids(
        users=_ids(users),
        usergroups=_ids(groups),
        documents=_ids(documents),
        e2nodes=_ids([*e2nodes, *(parent for parent, _ in writeups)]),
        drafts=_ids(drafts),
        polls=_ids(polls),
        categories=_ids(categories),
        rooms=_ids(rooms),
        writeups=_ids([node for _, node in writeups]),
    )


def _ids(added: Sequence[NodeHead]) -> dict[str, int]:
    return {node.title: node.id for node in added}
