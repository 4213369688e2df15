"""Everything2's part of a seed document."""

from collections.abc import Sequence
from functools import partial

from models.control.generated import wire as seeds
from models.everything2.tables import NodeHead
from triptych.everything2.seed import activity, content, ids, people, talk
from triptych.kit.seeds import Seeding


def load(seeding: Seeding, seed: seeds.Everything2Seed) -> seeds.Everything2Ids:
    ids.reserve(seeding, seed)
    users = seeding.each("users", seed.users, partial(people.user, seeding))
    groups = seeding.each("usergroups", seed.usergroups, partial(people.usergroup, seeding))
    # These may name a group that comes later in the document.
    seeding.each("usergroups", seed.usergroups, partial(people.members, seeding))
    seeding.each("users", seed.users, partial(people.relations, seeding))
    documents = seeding.each("documents", seed.documents, partial(content.document, seeding))
    e2nodes = seeding.each("e2nodes", seed.e2nodes, partial(content.e2node, seeding))
    writeups = seeding.each("writeups", seed.writeups, partial(content.writeup, seeding))
    seeding.each("softlinks", seed.softlinks, partial(content.softlink, seeding))
    seeding.each("firmlinks", seed.firmlinks, partial(content.firmlink, seeding))
    drafts = seeding.each("drafts", seed.drafts, partial(activity.draft, seeding))
    seeding.each("votes", seed.votes, partial(activity.vote, seeding))
    seeding.each("cools", seed.cools, partial(activity.cool, seeding))
    seeding.each("editor_cools", seed.editor_cools, partial(activity.editor_cool, seeding))
    seeding.each("bookmarks", seed.bookmarks, partial(activity.bookmark, seeding))
    polls = seeding.each("polls", seed.polls, partial(activity.poll, seeding))
    categories = seeding.each("categories", seed.categories, partial(activity.category, seeding))
    seeding.each("weblog_entries", seed.weblog_entries, partial(activity.weblog_entry, seeding))
    seeding.each("node_notes", seed.node_notes, partial(activity.node_note, seeding))
    seeding.each("suspensions", seed.suspensions, partial(people.suspension, seeding))
    rooms = seeding.each("rooms", seed.rooms, partial(talk.room, seeding))
    seeding.each("messages", seed.messages, partial(talk.message, seeding))
    seeding.each("macros", seed.macros, partial(talk.macro, seeding))
    seeding.each("notifications", seed.notifications, partial(talk.notification, seeding))
    seeding.each("deletions", seed.deletions, partial(content.deletion, seeding))
    return seeds.Everything2Ids(
        users=_by_title(users),
        usergroups=_by_title(groups),
        documents=_by_title(documents),
        e2nodes=_by_title([*e2nodes, *(parent for parent, _ in writeups)]),
        drafts=_by_title(drafts),
        polls=_by_title(polls),
        categories=_by_title(categories),
        rooms=_by_title(rooms),
        writeups=_by_title([node for _, node in writeups]),
    )


def _by_title(added: Sequence[NodeHead]) -> dict[str, int]:
    return {node.title: node.id for node in added}
