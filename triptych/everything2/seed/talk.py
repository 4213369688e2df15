"""Rooms, messages, macros and notifications."""

from models.control.generated import wire as seeds
from models.everything2.tables import Message, Node, Notification
from triptych.everything2.core import builtin
from triptych.everything2.seed import ids
from triptych.everything2.seed.names import resolve
from triptych.everything2.talk import macros, messages, notifications, rooms
from triptych.kit.errors import Invalid, RuleError
from triptych.kit.seeds import Seeding


class Unreachable(RuleError):
    cause: RuleError


def room(seeding: Seeding, item: seeds.Everything2Room) -> Node:
    db, now = seeding.db, seeding.now
    text, locked, id = item.doctext or "", bool(item.locked), ids.unused(seeding, item.id)
    return rooms.create(db, item.title, builtin.GODS, now, text, locked=locked, id=id)


def message(seeding: Seeding, item: seeds.Everything2Message) -> None:
    author = resolve(seeding, "from", item.from_, "user")
    to = resolve(seeding, "to", item.to, "usergroup", "user")
    with ids.numbered_from(seeding, Message, item.id):
        if error := messages.say(seeding.db, author.id, to, item.message, seeding.now).error:
            raise Invalid.field("to", Unreachable(error))


def macro(seeding: Seeding, item: seeds.Everything2Macro) -> None:
    user = resolve(seeding, "user", item.user, "user")
    macros.save(seeding.db, user.id, item.name, item.text)


def notification(seeding: Seeding, item: seeds.Everything2Notification) -> None:
    poll = resolve(seeding, "poll", item.poll, "e2poll")
    with ids.numbered_from(seeding, Notification, item.id):
        notifications.announce_poll(seeding.db, poll.title, seeding.now)
