"""Strict parsers for JSON, forms and multipart. Each raises Malformed, naming the cause."""

import re
from collections.abc import Mapping
from typing import Any
from urllib.parse import unquote_to_bytes

from pydantic_core import from_json
from python_multipart.multipart import parse_options_header

from triptych.kit.content import text
from triptych.refusals import Malformed
from triptych.server.http import Request, Upload
from triptych.server.multipart import split

FORM = "application/x-www-form-urlencoded"
MULTIPART = "multipart/form-data"
MAX_FIELDS = 1000
# Two bytes of JSON make a list of a hundred.
MAX_CONTAINERS = 100_000
# Short enough that the buffers for one piece are reused, and not mapped afresh each time.
_FORM_PIECE = re.compile(r".{1,8192}[^%]*", re.DOTALL)
# All up to the next bracket that opens outside a string, in JSON that has no escaped quotes.
_TO_CONTAINER = re.compile(r'(?:[^"\[{]++|"[^"]*+")*+[\[{]')


def media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


def type_option(headers: Mapping[str, str], name: bytes) -> bytes | None:
    """A parameter of the `Content-Type`, such as its `charset`."""
    header = headers.get("content-type", "").encode("ascii", "replace")
    return parse_options_header(header)[1].get(name) if b";" in header else None


def _decode(content: bytes, charset: bytes | None = None) -> str:
    try:
        return _storable(text.decode(content, charset.decode("latin-1") if charset else None))
    except UnicodeError as error:
        encoding = getattr(error, "encoding", "text").upper()
        raise Malformed(f"The body is not valid {encoding}") from None


def _storable(value: str) -> str:
    if "\0" in value:
        raise Malformed("The body holds a NUL character, which cannot be stored")
    return value


def json(request: Request, *, trusted: bool = False) -> Any:
    """An empty body counts as `{}`. A `trusted` one may hold any number of lists and objects."""
    return parse_json(
        _decode(request.content, type_option(request.headers, b"charset")), trusted=trusted
    )


def parse_json(source: str, *, trusted: bool = False) -> Any:
    if not source.strip(" \t\r\n"):
        return {}
    if not trusted and _is_crowded(source):
        raise Malformed(f"The body has more than {MAX_CONTAINERS} lists and objects")
    try:
        value = from_json(source, allow_inf_nan=False)
    except ValueError as error:
        raise Malformed(f"The body is not valid JSON: {error}") from None
    if "\\u0000" in source and "\\u0000" in source.replace("\\\\", ""):
        _storable("\0")
    return value


def _is_crowded(source: str) -> bool:
    if source.count("[") + source.count("{") <= MAX_CONTAINERS:
        return False
    if '\\"' in source:
        source = source.replace("\\\\", "").replace('\\"', "")
    position = 0
    for _ in range(MAX_CONTAINERS + 1):
        if not (found := _TO_CONTAINER.match(source, position)):
            return False
        position = found.end()
    return True


def form_pairs(request: Request) -> list[tuple[str, str]]:
    source = _decode(request.content)
    if source.count("&") >= MAX_FIELDS:
        raise Malformed(f"The form has more than {MAX_FIELDS} fields")
    fields = (pair.partition("=") for pair in source.split("&") if pair)
    return [(_unescaped(name), _unescaped(value)) for name, _, value in fields]


def _unescaped(escaped: str) -> str:
    """Piece by piece, since `unquote` takes 200 bytes for each escape while it works."""
    pieces = _FORM_PIECE.findall(escaped.replace("+", " "))
    try:
        return _storable(b"".join(map(unquote_to_bytes, pieces)).decode())
    except UnicodeError:
        raise Malformed("The form is not valid UTF-8") from None


def form(request: Request) -> dict[str, str]:
    return dict(form_pairs(request))


def multipart(request: Request) -> dict[str, str]:
    return dict(multipart_pairs(request))


def multipart_pairs(request: Request) -> list[tuple[str, str]]:
    """The text parts. A file goes to `request.uploads`, and its name stands in for it here."""
    try:
        parts = split(request.content, type_option(request.headers, b"boundary"), MAX_FIELDS)
    except ValueError:
        raise Malformed(
            f"The body is not valid multipart/form-data of up to {MAX_FIELDS} parts"
        ) from None
    fields = []
    for part in parts:
        name = _decode(part.name)
        if part.filename is None:
            fields.append((name, _decode(part.content, part.charset)))
        else:
            fields.append((name, part.filename))
            request.uploads[name] = Upload(part.filename, part.content, part.media_type)
    return fields
