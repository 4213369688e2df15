"""Excerpts, slugs and blank text."""

import re
import unicodedata
from collections.abc import Callable

from triptych.kit import randomness
from triptych.kit.content.text import fold, trim
from triptych.kit.errors import RuleError

EXCERPT_LENGTH = 200
_GERMAN = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_ACCENTS = re.compile("[\u0300-\u036f]")


class Blank(RuleError):
    """A text that is required is empty, or only white space."""


def excerpt(text: str) -> str:
    return text[:EXCERPT_LENGTH].partition("\n")[0].removesuffix("\r")


def blank_as_none(value: object) -> object:
    return None if isinstance(value, str) and not trim(value) else value


def slugify(name: str) -> str:
    """Letters of other scripts stay, and a name of nothing but punctuation is its own slug."""
    plain = _ACCENTS.sub("", unicodedata.normalize("NFD", fold(name).translate(_GERMAN)))
    kept = re.sub(r"[^\w\s-]", "", unicodedata.normalize("NFC", plain))
    return "-".join(kept.replace("_", " ").split()) or name


def free_slug(slug: str, taken: Callable[[str], object]) -> str:
    # Clients drop `.` and `..` from a URL's path.
    return f"{slug}.{randomness.token_hex(4)}" if slug in (".", "..") or taken(slug) else slug
