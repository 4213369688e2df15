"""Splits a `multipart/form-data` body into its parts."""

import binascii
import logging
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from urllib.parse import unquote_to_bytes

from python_multipart.multipart import MultipartParser, parse_options_header

from triptych.kit.content import text

_MAX_OPTIONS, _MAX_FRAMING_BYTES, _PIECE = 100, 2**19, 2**16
# RFC 8187. Forms should not use it, but .NET and older Python clients do for a name beyond ASCII.
_ENCODED_FILENAME = re.compile(rb""";\s*filename\*\s*=\s*"?([\w-]*)'[\w-]*'([^";]*)""", re.I)
_TRANSFER_CODINGS: dict[bytes, Callable[[bytes], bytes]] = {
    b"base64": binascii.a2b_base64,
    b"quoted-printable": binascii.a2b_qp,
}

# It logs a client's mistakes as errors, and they are already answered with a 400.
logging.getLogger("python_multipart").setLevel(logging.CRITICAL)


@dataclass(frozen=True)
class Part:
    """Only a file has a `filename`."""

    name: bytes
    filename: str | None
    media_type: str
    charset: bytes | None
    content: bytes


@dataclass
class _Draft:
    """The part that the parser is in."""

    headers: dict[bytes, bytes] = field(default_factory=dict)
    header_name: bytearray = field(default_factory=bytearray)
    header_value: bytearray = field(default_factory=bytearray)
    content: bytearray = field(default_factory=bytearray)
    content_bytes: int = 0  # Of all parts so far.

    def add(self, content: bytes) -> None:
        self.content += content
        self.content_bytes += len(content)

    def end_header(self) -> None:
        self.headers[bytes(self.header_name).lower()] = bytes(self.header_value).strip()
        self.header_name.clear()
        self.header_value.clear()

    def take(self) -> Part:
        disposition = self.headers.get(b"content-disposition", b"")
        options = _options(disposition)
        if b"name" not in options:
            raise ValueError("a part has no name")
        coding = self.headers.get(b"content-transfer-encoding", b"").lower()
        content = _TRANSFER_CODINGS.get(coding, bytes)(bytes(self.content))
        type = self.headers.get(b"content-type", b"")
        media_type = type.partition(b";")[0].strip().lower().decode("latin-1")
        charset = _options(type).get(b"charset")
        self.headers.clear()
        self.content.clear()
        filename = _filename(disposition, options.get(b"filename"))
        return Part(options[b"name"], filename, media_type, charset, content)


def split(content: bytes, boundary: bytes | None, most: int) -> list[Part]:
    """Raises ValueError for a body that is broken, or has more than `most` parts."""
    # The parser is slow at whatever looks like a boundary, so those are counted, not the parts.
    if not boundary or content.count(b"--" + boundary) > most + 1:
        raise ValueError("no boundary, or too many")
    draft, parts = _Draft(), []
    parser = MultipartParser(
        boundary,
        {
            "on_header_field": lambda data, start, end: draft.header_name.extend(data[start:end]),
            "on_header_value": lambda data, start, end: draft.header_value.extend(data[start:end]),
            "on_header_end": draft.end_header,
            "on_part_data": lambda data, start, end: draft.add(data[start:end]),
            "on_part_end": lambda: parts.append(draft.take()),
        },
    )
    for start in range(0, len(content), _PIECE):
        parser.write(content[start : start + _PIECE])
        # It is slow at headers too.
        if start - draft.content_bytes > _MAX_FRAMING_BYTES:
            raise ValueError("too much besides the parts")
    return parts


def _options(header: bytes) -> dict[bytes, bytes]:
    if header.count(b";") > _MAX_OPTIONS:
        raise ValueError("a header has too many options")
    return parse_options_header(header)[1]


def _filename(disposition: bytes, plain: bytes | None) -> str | None:
    encoding = "utf-8"
    if encoded := _ENCODED_FILENAME.search(disposition):
        encoding, plain = text.codec(encoded[1].decode()), unquote_to_bytes(encoded[2].strip())
    return None if plain is None else plain.decode(encoding, "replace").replace("\0", "")
