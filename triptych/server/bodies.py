"""Strict parsers for JSON, forms and multipart. Each raises Malformed, naming the cause."""

import logging
from typing import Any
from urllib.parse import parse_qsl

from pydantic_core import from_json
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import Field, File, FormParser, parse_options_header

from triptych.kit import text
from triptych.kit.errors import Malformed
from triptych.server.http import Request, Upload

FORM = "application/x-www-form-urlencoded"
MULTIPART = "multipart/form-data"
MAX_FIELDS = 1000

# It logs a client's mistakes as errors, and they are already answered with a 400.
logging.getLogger("python_multipart").setLevel(logging.CRITICAL)


def media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


def _option(request: Request, name: bytes) -> bytes | None:
    header = request.headers.get("content-type", "").encode("ascii", "replace")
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


def json(request: Request) -> Any:
    """An empty body counts as `{}`."""
    return parse_json(_decode(request.content, _option(request, b"charset")))


def parse_json(source: str) -> Any:
    if not source.strip(" \t\r\n"):
        return {}
    try:
        value = from_json(source, allow_inf_nan=False)
    except ValueError as error:
        raise Malformed(f"The body is not valid JSON: {error}") from None
    if "\\u0000" in source.replace("\\\\", ""):
        _storable("\0")
    return value


def form_pairs(request: Request) -> list[tuple[str, str]]:
    source = _decode(request.content)
    try:
        pairs = parse_qsl(source, True, errors="strict", max_num_fields=MAX_FIELDS)
    except UnicodeError:
        raise Malformed("The form is not valid UTF-8") from None
    except ValueError:
        raise Malformed(f"The form has more than {MAX_FIELDS} fields") from None
    return [(_storable(name), _storable(value)) for name, value in pairs]


def form(request: Request) -> dict[str, str]:
    return dict(form_pairs(request))


def multipart(request: Request) -> dict[str, str]:
    return dict(multipart_pairs(request))


def multipart_pairs(request: Request) -> list[tuple[str, str]]:
    """The text parts. A file goes to `request.uploads`, and its name stands in for it here."""
    fields: list[tuple[str, str]] = []

    def on_field(part: Field) -> None:
        fields.append((_decode(part.field_name or b""), _decode(part.value or b"")))

    def on_file(part: File) -> None:
        name = _decode(part.field_name or b"")
        filename = (part.file_name or b"").decode("utf-8", "replace").replace("\0", "")
        fields.append((name, filename))
        part.file_object.seek(0)
        request.uploads[name] = Upload(filename, part.file_object.read())

    content = request.content
    config = {"MAX_MEMORY_FILE_SIZE": len(content), "MAX_FIELDS": MAX_FIELDS}
    try:
        boundary = _option(request, b"boundary")
        parser = FormParser(MULTIPART, on_field, on_file, boundary=boundary, config=config)
        parser.write(content)
        parser.finalize()
    except (FormParserError, ValueError):
        raise Malformed("The body is not valid multipart/form-data") from None
    return fields
