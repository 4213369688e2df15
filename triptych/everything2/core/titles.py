"""The form that a title must have, by the type of its node. `nodes` applies it to every new one."""

import re

from models.everything2.tables import NodeType
from triptych.kit.content.text import fold
from triptych.kit.errors import RuleError

MAX_LENGTH = 240
_SHORTER: dict[NodeType, int] = {"room": 80, "e2poll": 64}
_CLEANED: tuple[NodeType, ...] = ("category", "e2poll")
# A writeup's title is its e2node's and then its type's, and a draft may keep it.
_OF_WRITEUP = re.compile(rf".{{0,{MAX_LENGTH}}} \(.{{0,{MAX_LENGTH}}}\)", re.DOTALL)
_NO_ROOMS = ("outside", "go outside")
_BAD_USERNAME = re.compile(r"[][<>&{}|/\\]|^\s|\s$|\s\s|[\x00-\x1f\x7f]")


class BadTitle(RuleError):
    pass


class Empty(BadTitle):
    pass


class TooLong(BadTitle):
    limit: int


class Reserved(BadTitle):
    pass


class MalformedUsername(BadTitle):
    pass


def accepted(type: NodeType, title: str, *, seeded: bool = False) -> str:
    """The title as it is to be stored.

    A seed's polls and categories keep their titles as it spells them, since other items and the
    ids in its answer go by that spelling.
    """
    if type == "user" and not is_username(title):
        raise MalformedUsername
    if type in _CLEANED:
        if seeded:
            return title
        title = cleaned(title)
    elif type == "room":
        title = title.strip()
    if not title:
        raise Empty
    if len(title) > longest(type):
        raise TooLong(longest(type))
    if type == "room" and fold(title) in _NO_ROOMS:
        raise Reserved
    return title


def longest(type: NodeType) -> int:
    return _SHORTER.get(type, MAX_LENGTH)


def fits(type: NodeType, title: str) -> bool:
    """Whether it is short enough. A title in the form of a writeup's may be longer."""
    is_made = type in ("writeup", "draft") and _OF_WRITEUP.fullmatch(title) is not None
    return is_made or len(title) <= longest(type)


def is_username(name: str) -> bool:
    mixed = " " in name and "_" in name
    fits = len(name) <= MAX_LENGTH
    return fits and bool(re.search(r"\w", name)) and not mixed and not _BAD_USERNAME.search(name)


def cleaned(title: str) -> str:
    """Without what would break a bracket link. It may come out empty."""
    plain = re.sub(r"[][<>|]", "", "" if title == "?" else title).replace("&quot;", '"')
    return " ".join(plain.split())
