"""A journal's entry, whose bytes become text only when it is read."""

import codecs
import string
import zlib
from datetime import UTC, datetime
from urllib.parse import quote

from models.control.generated import wire
from triptych.kit import clock
from triptych.kit.content import text
from triptych.sandbox.journal import BODY_BYTES, Entry
from triptych.server import bodies, codings
from triptych.server.http import Lines, header_text
from triptych.server.sandbox import departures


def present(entry: Entry) -> wire.RecordedRequest:
    details = entry.details
    headers, response_headers = _joined(details.headers), _joined(details.response_headers)
    return wire.RecordedRequest.model_validate(
        entry.head._asdict()
        | {
            "id": entry.id,
            "at": clock.zoned(datetime.fromtimestamp(details.at, UTC)),
            "origin": details.origin,
            "path": quote(details.path, safe=string.punctuation),
            "query": quote(details.query, safe=string.punctuation),
            "headers": headers,
            "body": _text(details.body, details.body_bytes, headers),
            "body_bytes": details.body_bytes,
            "response_headers": response_headers,
            "response_body": _text(
                details.response_body, details.response_body_bytes, response_headers
            ),
            "response_body_bytes": details.response_body_bytes,
            "duration_ms": round(details.seconds * 1000, 2),
            "fault": details.fault,
            "problems": departures.of_entry(entry),
        }
    )


def pairs(lines: Lines) -> list[tuple[str, str]]:
    return [(name.decode("latin-1").lower(), header_text(value)) for name, value in lines]


def _joined(lines: Lines) -> dict[str, str]:
    values: dict[str, list[str]] = {}
    for name, value in pairs(lines):
        values.setdefault(name, []).append(value)
    return {name: ("; " if name == "cookie" else ", ").join(values[name]) for name in values}


def _text(kept: bytes, size: int, headers: dict[str, str]) -> str | None:
    """A character that the cut went through is left out."""
    try:
        content = codings.beginning(kept, headers.get("content-encoding", ""), BODY_BYTES)
        charset = text.codec(
            (bodies.type_option(headers, b"charset") or b"utf-8").decode("latin-1")
        )
        is_whole = size == len(kept) and len(content) < BODY_BYTES
        decoded = codecs.getincrementaldecoder(charset)().decode(content, final=is_whole)
    except (zlib.error, ValueError):
        return None
    return decoded if decoded and text.storable(decoded) else None
