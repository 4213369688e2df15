"""An editor's saved chatter, and the lines that it stands for.

A macro with a `/say` line runs those lines alone, and its variables are whole words. In any other,
every line runs, and `$1` to `$9` are filled in wherever they stand.
"""

import re
from collections.abc import Iterator, Mapping, Sequence

from triptych.everything2.people import settings
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db

EDITABLE = ("room", "newbie", "html", "wukill", "nv", "misc1", "misc2")
MAX_LENGTH = 768
_NAME = re.compile(r"[\w-]+")
_SAY = re.compile(r"\s*/[Ss][Aa][Yy]\s(.*)")
_VARIABLE = re.compile(r"\$([0-9]+)(\+?)")
_BRACKETS = str.maketrans("{}", "[]")


def saved(db: Db, user_id: int, name: str) -> str:
    """Empty if there is none."""
    return settings.get(db, user_id, _setting(name))


def save(db: Db, user_id: int, name: str, text: str) -> None:
    settings.put(db, user_id, {_setting(name): text})


def edit(db: Db, user_id: int, texts: Mapping[str, str | None]) -> None:
    """Skips the names that only a seed may give a macro."""
    for name in filter(texts.__contains__, EDITABLE):
        plain = re.sub(r"[^\n -~]+", "", re.sub(r"[\r\n]+", "\n", texts[name] or ""))
        save(db, user_id, name, plain[:MAX_LENGTH].translate(_BRACKETS))


def is_name(name: str) -> bool:
    return _NAME.fullmatch(name) is not None


def _setting(name: str) -> str:
    return f"chatmacro_{fold(name)}"


def uses_say(text: str) -> bool:
    return any(map(_SAY.match, text.splitlines()))


def said_lines(text: str, caller: str, arguments: Sequence[str]) -> Iterator[str]:
    """Those that come out empty are left out."""
    values = [caller.replace(" ", "_"), *arguments]
    for said in filter(None, map(_SAY.match, text.splitlines())):
        if line := " ".join(part for word in said[1].split() for part in _filled(word, values)):
            yield line


def _filled(word: str, values: list[str]) -> list[str]:
    if word == "$*":
        return values[1:]
    if variable := _VARIABLE.fullmatch(word):
        first = int(variable[1])
        return values[first : None if variable[2] else first + 1]
    return [word.translate(_BRACKETS)]


def plain_lines(text: str, arguments: Sequence[str]) -> Iterator[str]:
    values = dict(zip("123456789", arguments, strict=False))
    for line in filter(str.strip, text.splitlines()):
        yield re.sub(r"\$([1-9])", lambda number: values.get(number[1], ""), line)
