"""Excerpts, slugs, and trimming."""

import re
import unicodedata
from collections.abc import Callable

from triptych.kit import randomness
from triptych.kit.content.text import fold, trim
from triptych.kit.errors import RuleError

EXCERPT_LENGTH = 200
_GERMAN = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
# The marks that belong to no one script.
_ACCENTS = re.compile("[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]")
# Letters and marks that show nothing, though Python calls them printable: fillers, the blank of
# Braille, and selectors such as the one that follows an emoji.
INVISIBLE = re.compile(
    "[\u034f\u115f\u1160\u17b4\u17b5\u180b-\u180f\u2800\u3164\ufe00-\ufe0f\uffa0"
    "\U000e0100-\U000e01ef]"
)


class Blank(RuleError):
    """A text that is required is empty, or only white space."""


def excerpt(text: str) -> str:
    return text[:EXCERPT_LENGTH].partition("\n")[0].removesuffix("\r")


def joined(separator: str, *parts: str | None) -> str:
    return separator.join(filter(None, parts))


def trimmed(value: object) -> object:
    """Text loses the white space around it, and is None if that is all it had."""
    return trim(value) or None if isinstance(value, str) else value


def letters_and_digits(text: str, also: str) -> str:
    """Those of any script, with the vowel signs and tone marks that sit on a letter."""
    kept, is_on_letter = [], False
    for character in INVISIBLE.sub("", text):
        category = unicodedata.category(character)
        is_on_letter = character.isalpha() or (is_on_letter and category in ("Mn", "Mc"))
        if is_on_letter or character.isalnum() or character in also:
            kept.append(character)
    return "".join(kept)


def unaccented(name: str) -> str:
    """In lower case, for a slug or for sorting."""
    plain = _ACCENTS.sub("", unicodedata.normalize("NFD", fold(name).translate(_GERMAN)))
    return unicodedata.normalize("NFC", plain)


def slugify(name: str) -> str:
    """Other scripts stay as they are, and a name of nothing but punctuation is its own slug."""
    # A joiner only shapes the letters around it, and a vowel sign may follow it.
    words = " ".join(re.sub("[\u200c\u200d]", "", unaccented(name)).replace("_", " ").split())
    return "-".join(letters_and_digits(words, also=" -").split()) or name


def slug_drops_a_sign(name: str) -> bool:
    """At the start or the end, where it tells `C++` from `C` and `.NET` from `NET`."""
    plain, slug = unaccented(name), slugify(name)
    return (plain[:1], plain[-1:]) != (slug[:1], slug[-1:])


def without_marks(slug: str) -> str:
    return "".join(part for part in slug if not unicodedata.category(part).startswith("M"))


def free_slug(slug: str, taken: Callable[[str], object]) -> str:
    # Clients drop `.` and `..` from a URL's path.
    return f"{slug}.{randomness.token_hex(4)}" if slug in (".", "..") or taken(slug) else slug
