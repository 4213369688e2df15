"""Rooms, messages and macros."""

from models.control.generated import wire as seeds
from models.everything2.tables import Node
from triptych.everything2.core import builtin
from triptych.everything2.people import settings
from triptych.everything2.seed.names import resolve
from triptych.everything2.talk import commands, messages, rooms
from triptych.kit.errors import Invalid, RuleError
from triptych.kit.seeds import Seeding


class Unreachable(RuleError):
    cause: RuleError


def room(seeding: Seeding, item: seeds.Everything2Room) -> Node:
    doctext, locked = item.doctext or "", bool(item.locked)
    return rooms.create(seeding.db, item.title, builtin.GODS, seeding.now, doctext, locked=locked)


def message(seeding: Seeding, item: seeds.Everything2Message) -> None:
    author = resolve(seeding, "from", item.from_, "user")
    to = resolve(seeding, "to", item.to, "usergroup", "user")
    if error := messages.say(seeding.db, author.id, to, item.message, seeding.now).error:
        raise Invalid.field("to", Unreachable(error))


def macro(seeding: Seeding, item: seeds.Everything2Macro) -> None:
    user = resolve(seeding, "user", item.user, "user")
    settings.put(seeding.db, user.id, {commands.macro_setting(item.name): item.text})
