"""Turning bytes into text that both databases can hold, and comparing it."""

import codecs
import re
import unicodedata

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# Python also knows codecs that are no character sets, such as "zlib" and "punycode".
_CHARACTER_SETS = ("utf-16", "utf-32", "iso8859", "cp125", "shift_jis", "euc", "gb", "big5", "koi8")
# What `\s` matches in a document's pattern. `str.strip` also takes five control characters.
_WHITE_SPACE = "\t\n\v\f\r \xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff" + "".join(
    map(chr, range(0x2000, 0x200B))
)
_LONGEST_NAME = 255
# The first is spelt apart, so that a search skips ASCII three times as fast.
_THIRTY_SIGNS = re.compile(r"[^\0-\x7f](?<!\w)[^\w\0-\x7f]{29}")


def decode(content: bytes, charset: str | None = None) -> str:
    """Goes by a byte-order mark, then by `charset`, else takes UTF-8. Raises UnicodeError."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding)
    return content.decode(codec(charset) if charset else _unmarked(content))


def codec(charset: str) -> str:
    """Python's name for a character set. An unknown one counts as UTF-8."""
    try:
        name = codecs.lookup(charset).name
    except (LookupError, ValueError):
        return "utf-8"
    return name if name.startswith(_CHARACTER_SETS) else "utf-8"


def _unmarked(content: bytes) -> str:
    """JSON and YAML begin with ASCII, so a zero beside the first character betrays UTF-16."""
    zeros = content[:1] == b"\0", content[1:2] == b"\0"
    return {(False, True): "utf-16-le", (True, False): "utf-16-be"}.get(zeros, "utf-8")


def storable(text: str) -> bool:
    """False for text with a NUL, which PostgreSQL refuses, or with half a surrogate pair."""
    try:
        return b"\0" not in text.encode()
    except UnicodeEncodeError:
        return False


def trim(text: str) -> str:
    """Leaves nothing only of text that a document calls blank."""
    return text.strip(_WHITE_SPACE)


def fold(text: str) -> str:
    """The form in which names are stored for matching without regard to case."""
    if len(text) <= _LONGEST_NAME or text.isascii():
        return unicodedata.normalize("NFC", text.casefold())
    # Sorting a pile of accents takes time by the square of its height, so NULs cut it into pieces.
    pieces = _THIRTY_SIGNS.sub("\\g<0>\0", text.casefold())
    return unicodedata.normalize("NFC", pieces).replace("\0", "")
