"""What a member types into the chatterbox: a plain line, or a command from the table at the end."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial
from typing import NamedTuple

from models.everything2.tables import NodeHead, User
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.core.permissions import Action, Actor
from triptych.everything2.people import balances, settings
from triptych.everything2.talk import chatter, delivery, dice, macros, messages, rooms
from triptych.everything2.talk.chatter import NotPosted
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError

BORGED_FOR = timedelta(minutes=7)
# More than one line has room for, but a macro can repeat its words on every line.
MAX_RECIPIENTS = 1000
_ADDRESSED = re.compile(r"(?:\{(?P<names>[^}]*)\}|(?P<name>\S+?))(?P<online>\?)?\s+(.+)", re.DOTALL)


EGG_VERBS = (
    *("anvil", "applaud", "beer", "cake", "coffee", "cookie", "egg", "highfive", "hug", "pie"),
    *("pizza", "smite", "sushi", "tea", "tomato"),
)


class UnknownUser(Missing):
    name: str


class UnknownRecipient(Missing):
    name: str


class NotDelivered(RuleError):
    """A `/msg` reached nobody."""

    causes: list[RuleError]


class MayNotCastSpells(NotAllowed):
    pass


class MayNotBorg(NotAllowed):
    pass


class MayNotRunMacros(NotAllowed):
    pass


class AimedAtSelf(RuleError):
    pass


class NoEggToThrow(RuleError):
    pass


class UnknownHelpTopic(Missing):
    topic: str


class UnknownMacro(Missing):
    name: str


class MalformedMacroName(RuleError):
    pass


class NestedMacro(RuleError):
    pass


class MacroDidNothing(RuleError):
    """Each of its lines was refused, or came out empty."""

    name: str
    causes: list[RuleError]


class TooManyRecipients(RuleError):
    pass


class MacroRun(NamedTuple):
    name: str
    lines: int


@dataclass
class Turn:
    """Who types, and what they are to be told afterwards.

    `blocked_by` counts the readers of a message who ignore its author.
    """

    db: Db
    actor: Actor
    now: datetime
    help_topics: Mapping[str, str]
    sent_messages: bool = False
    blocked_by: int = 0
    recipients_named: int = 0
    macro: MacroRun | None = None


def run(turn: Turn, typed: str) -> None:
    text = typed.strip()[: chatter.MAX_LENGTH]
    word, rest = _split(text)
    if not text.startswith("/"):
        _say(turn, text)
    elif command := COMMANDS.get(word[1:].lower()):
        command(turn, rest)
    else:
        raise NotPosted


def _split(text: str) -> tuple[str, str]:
    """The first word and the rest."""
    first, rest, *_ = *text.split(maxsplit=1), "", ""
    return first, rest


def _needed(text: str) -> str:
    if not text:
        raise NotPosted
    return text


def _user(turn: Turn, name: str) -> NodeHead:
    user = nodes.named(turn.db, _needed(name), "user", loosely=True)
    if user is None:
        raise UnknownUser(name)
    return user


def _require(turn: Turn, action: Action, refused: type[NotAllowed]) -> None:
    if not permissions.may(turn.actor, action):
        raise refused


def _say(turn: Turn, text: str) -> None:
    if chatter.is_repeat(turn.db, turn.actor.id, _needed(text), turn.now):
        raise NotPosted
    chatter.speak(turn.db, turn.actor.id, text, turn.now)


def _styled(style: str, turn: Turn, text: str) -> None:
    _say(turn, f"/{style} {_needed(text)}")


def _roll(turn: Turn, notation: str) -> None:
    chatter.speak(turn.db, turn.actor.id, f"/rolls {dice.roll(_needed(notation))}", turn.now)


def _flip(turn: Turn, _: str) -> None:
    _roll(turn, "1d2")


def _message(turn: Turn, rest: str) -> None:
    found = _ADDRESSED.fullmatch(rest)
    if found is None:
        raise NotPosted
    names, online_only = (found["name"] or found["names"]).split(), bool(found["online"])
    _tell(turn, names, f"OnO: {found[4]}" if online_only else found[4], online_only=online_only)


def _invite(turn: Turn, name: str) -> None:
    place = rooms.around(turn.db, turn.actor.id)
    where = f"in [{place.title}]" if place.id else "outside"
    _tell(turn, [_needed(name)], f"come join me {where}")


def _tell(turn: Turn, names: list[str], text: str, *, online_only: bool = False) -> None:
    turn.recipients_named += len(names)
    if turn.recipients_named > MAX_RECIPIENTS:
        raise TooManyRecipients
    found = {name: nodes.named(turn.db, name, "user", "usergroup", loosely=True) for name in names}
    causes: list[RuleError] = [UnknownRecipient(name) for name, to in found.items() if to is None]
    delivered = blocked = 0
    for to in {to.id: to for to in found.values() if to}.values():
        outcome = messages.say(turn.db, turn.actor.id, to, text, turn.now, online_only=online_only)
        delivered, blocked = delivered + outcome.delivered, blocked + outcome.blocked
        if outcome.error or outcome.blocked:
            causes.append(outcome.error or messages.IgnoredBy(to.title))
    if not delivered:
        raise NotDelivered(causes)
    turn.sent_messages, turn.blocked_by = True, blocked or turn.blocked_by


def _egg(verb: str, turn: Turn, name: str) -> None:
    _throw(turn, name, f"/{verb} {{}}", gp=3, eggs=1)


def _spell(verb: str, turn: Turn, name: str) -> None:
    _require(turn, "cast_spell", MayNotCastSpells)
    eggs = 0 if permissions.may(turn.actor, "cast_for_free") else 1
    _throw(turn, name, f"/{verb} {{}}!", gp=5, eggs=eggs)


def _throw(turn: Turn, name: str, line: str, *, gp: int, eggs: int) -> None:
    target = _user(turn, name)
    if target.id == turn.actor.id:
        raise AimedAtSelf
    if not balances.spend(turn.db, turn.actor.id, turn.now, easter_eggs=eggs):
        raise NoEggToThrow
    balances.add(turn.db, target.id, turn.now, gp=gp)
    chatter.speak(turn.db, turn.actor.id, line.format(target.title), turn.now)


def _switch_chatter(off: str, turn: Turn, _: str) -> None:
    settings.put(turn.db, turn.actor.id, {chatter.SWITCHED_OFF: off})


def _help(turn: Turn, topic: str) -> None:
    text = turn.help_topics.get(topic.lower().removeprefix("/"))
    if text is None:
        raise UnknownHelpTopic(topic)
    delivery.send(turn.db, builtin.VIRGIL, turn.actor.id, text, turn.now)
    turn.sent_messages = True


def _borg(turn: Turn, rest: str) -> None:
    _require(turn, "borg", MayNotBorg)
    db, now, (name, reason) = turn.db, turn.now, _split(rest)
    target, why = _user(turn, name), f" Reason: {reason}" if reason else ""
    db.update(nodes.details(db, User, target), borged_until=now + BORGED_FOR)
    delivery.send(db, builtin.EDB, target.id, f"You are silenced for seven minutes.{why}", now)
    delivery.send(db, builtin.EDB, turn.actor.id, f"You had me swallow [{target.title}].{why}", now)
    line = f"/me has swallowed [{target.title}]. It goes down in one piece."
    chatter.post(db, builtin.EDB, rooms.id_around(db, turn.actor.id), line, now)
    turn.sent_messages = True


def _macro(turn: Turn, rest: str) -> None:
    _require(turn, "run_macro", MayNotRunMacros)
    name, arguments = _split(rest)
    text = macros.saved(turn.db, turn.actor.id, _needed(name))
    if not text:
        raise UnknownMacro(name)
    if macros.uses_say(text):
        if not macros.is_name(name):
            raise MalformedMacroName
        _run_each(turn, name, macros.said_lines(text, turn.actor.title, arguments.split()))
    else:
        for line in macros.plain_lines(text, arguments.split()):
            _run_from_macro(turn, line)


def _run_each(turn: Turn, name: str, lines: Iterable[str]) -> None:
    """A refused line changes nothing, and does not stop the next."""
    succeeded = 0
    causes: list[RuleError] = []
    for line in lines:
        try:
            with turn.db.savepoint():
                _run_from_macro(turn, line)
            succeeded += 1
        except RuleError as cause:
            causes.append(cause)
    if not succeeded:
        raise MacroDidNothing(name, causes)
    turn.macro = MacroRun(name, succeeded)


def _run_from_macro(turn: Turn, line: str) -> None:
    if _split(line)[0].lower() == "/macro":
        raise NestedMacro
    run(turn, line)


Command = Callable[[Turn, str], None]
_BY_ALIASES: dict[str, Command] = {
    "me": partial(_styled, "me"),
    "me's my": partial(_styled, "me's"),
    "whisper whispers small aside ooc monologue": partial(_styled, "whisper"),
    "sing aria chant song rap gregorianchant": partial(_styled, "sing"),
    "sings": partial(_styled, "sings"),
    "death tomb sepulchral doom reaper": partial(_styled, "death"),
    "msg tell": _message,
    "invite": _invite,
    "roll rolls": _roll,
    "flip coinflip": _flip,
    "fireball conflagrate immolate singe explode limn": partial(_spell, "fireballs"),
    "sanctify": partial(_spell, "sanctifies"),
    "chatteroff": partial(_switch_chatter, "1"),
    "chatteron": partial(_switch_chatter, ""),
    "help": _help,
    "borg": _borg,
    "macro": _macro,
    **{f"{verb} {verb}s": partial(_egg, verb) for verb in EGG_VERBS},
}
COMMANDS = {word: command for words, command in _BY_ALIASES.items() for word in words.split()}
