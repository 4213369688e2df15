"""A request and its answer, without the ceremony of ASGI."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from http import HTTPStatus
from io import BytesIO
from time import perf_counter
from typing import IO, Any
from urllib.parse import parse_qsl, unquote

from pydantic import BaseModel
from pydantic_core import to_json
from starlette.types import Receive, Scope, Send

from models.kit.tables import Fault
from triptych.kit.auth.rate_limits import Usage
from triptych.kit.content.text import storable
from triptych.refusals import Refusal, ServiceUnavailable, TooLarge
from triptych.server import codings

REQUEST = "triptych.request"  # Its key in the ASGI scope.
EXCHANGE = "triptych.exchange"  # That of uvicorn's own record of the request and its answer.
JSON = "application/json"
PROBLEM_JSON = "application/problem+json"
NO_STORE = {"Cache-Control": "no-store"}
BODILESS = (HTTPStatus.NO_CONTENT.value, HTTPStatus.NOT_MODIFIED.value)
Lines = list[tuple[bytes, bytes]]
_SMALL_BODY = 2**14
_GZIP = re.compile(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", re.IGNORECASE)
_LIST_SEPARATORS = {"cookie": "; "} | dict.fromkeys(
    ("accept", "accept-encoding", "accept-language", "content-encoding"), ", "
)
# RFC 9110's names, which Python has only from 3.13 on.
_PHRASES = {status.value: status.phrase for status in HTTPStatus} | {
    413: "Content Too Large",
    422: "Unprocessable Content",
}


def phrase(status: int) -> str:
    return _PHRASES.get(status, "Error")


class Disconnected(Exception):
    """The client left before its body was complete."""


@dataclass(frozen=True)
class Upload:
    filename: str
    content: bytes
    media_type: str  # As its part names it, if it does.


class Request:
    origin: str  # What every URL in its answer begins with.
    now: datetime  # When it arrived, by the service's clock.

    def __init__(self, scope: Scope) -> None:
        self.method: str = scope["method"]
        # As they were sent, whereas a dialect may rewrite `path` and `query_string`.
        self.raw_path: bytes = scope["raw_path"]
        self.raw_query: bytes = scope["query_string"]
        self.raw_headers: Lines = scope["headers"]
        self.path = routable(self.raw_path)
        self.query_string: str = scope["query_string"].decode("utf-8", "surrogateescape")
        self.address: str = scope["client"][0] if scope.get("client") else ""
        self.headers = _headers(scope["headers"])
        self.started = perf_counter()
        self.id = ""
        self.is_logged = False
        self.api: str | None = None  # The one below whose prefix the path lies.
        self.path_values: dict[str, str] = {}
        self.allowed: set[str] = set()  # The path's other methods, if no route has this one.
        self.uploads: dict[str, Upload] = {}
        self.usage: Usage | None = None
        self.fault: Fault | None = None  # The one that a sandbox has applied to it.
        self._body: IO[bytes] | Refusal = BytesIO()
        self._limit = self._size = 0

    @cached_property
    def query(self) -> dict[str, str]:
        """Text that was not UTF-8 stays recognisable, so that validation can refuse it."""
        return dict(parse_qsl(self.query_string, keep_blank_values=True, errors="surrogateescape"))

    def query_text(self, name: str) -> str:
        """For pages, which have no validation: empty if it is absent or could not be stored."""
        value = self.query.get(name, "")
        return value if storable(value) else ""

    @cached_property
    def cookies(self) -> dict[str, str]:
        """Ours need no escapes, which Python's own parser undoes in quadratic time."""
        pairs = (pair.partition("=") for pair in self.headers.get("cookie", "").split(";"))
        return {name.strip(): value.strip().strip('"') for name, _, value in pairs}

    @property
    def accepts_gzip(self) -> bool:
        return _GZIP.search(self.headers.get("accept-encoding", "")) is not None

    @property
    def bearer(self) -> str | None:
        scheme, _, token = self.headers.get("authorization", "").strip().partition(" ")
        return token.strip() or None if scheme.lower() == "bearer" else None

    @cached_property
    def content(self) -> bytes:
        """The body, decompressed."""
        if isinstance(self._body, Refusal):
            raise self._body
        self._body.seek(0)
        sent = self._body.read()
        coding = self.headers.get("content-encoding")
        return codings.decode(sent, coding, self._limit) if coding else sent

    @property
    def is_small(self) -> bool:
        """Whether the body is quick to parse, whatever it holds."""
        return self._size <= _SMALL_BODY and "content-encoding" not in self.headers

    def sent(self, limit: int) -> tuple[bytes, int | None]:
        """The body's first bytes as they came, and its size: None if it was refused unread."""
        if isinstance(self._body, Refusal):
            return b"", None
        self._body.seek(0)
        return self._body.read(limit), self._size

    def hold(self, body: bytes, limit: int) -> None:
        """In place of `read`, for a request that was recorded."""
        self._body, self._size, self._limit = BytesIO(body), len(body), limit

    def release_body(self) -> None:
        """A connection that is kept alive holds on to its last request."""
        if self._size:
            self.hold(b"", 0)
            self.uploads.clear()
            vars(self).pop("content", None)

    async def read(self, receive: Receive, limit: int, into: IO[bytes] | None = None) -> None:
        """Stops at `limit`. A refusal waits until the content is used, after authentication."""
        declared = self.headers.get("content-length", "")
        size = int(declared) if declared.isdecimal() else 0
        body, self._limit = into or BytesIO(), limit
        while size <= limit:
            message = await receive()
            if message["type"] == "http.disconnect":
                raise Disconnected
            try:
                body.write(message.get("body", b""))
                body.flush()
            except OSError:
                self._body = ServiceUnavailable("There is no room for the upload")
                return
            size = body.tell()
            if size <= limit and not message.get("more_body"):
                self._body, self._size = body, size
                return
        self._body = TooLarge.body(limit)


def request_of(scope: Scope) -> Request:
    request: Request = scope[REQUEST]
    return request


def _headers(lines: Iterable[tuple[bytes, bytes]]) -> dict[str, str]:
    """By lower-case name. A list's lines are joined, and of any other header the last counts."""
    headers: dict[str, str] = {}
    for raw_name, raw_value in lines:
        name, value = raw_name.decode("latin-1"), header_text(raw_value)
        if name in headers and name in _LIST_SEPARATORS:
            value = headers[name] + _LIST_SEPARATORS[name] + value
        headers[name] = value
    return headers


def header_text(value: bytes) -> str:
    try:
        return value.decode()
    except UnicodeDecodeError:
        return value.decode("latin-1")


def routable(sent: bytes) -> str:
    """Decodes all but `%2F` and `%25`, so that an escaped slash stays inside its segment."""
    raw = sent.decode("utf-8", "replace")
    if "%" not in raw:
        return raw
    segments = (
        unquote(segment).replace("%", "%25").replace("/", "%2F") for segment in raw.split("/")
    )
    # No stored name holds a NUL, and PostgreSQL would refuse even to look for one.
    return "/".join(segments).replace("\0", "\ufffd").replace("\n", "%0A")


def _json(value: object) -> bytes:
    if isinstance(value, BaseModel):  # Its own serialiser is a third quicker.
        return value.__pydantic_serializer__.to_json(value)
    return to_json(value)


@dataclass
class Reply:
    """What a handler returns when it needs another status or a header.

    `body` is wire models or JSON values, raw bytes, or None for no body. `status` defaults to
    the operation's lowest 2xx, and `content_type` to the dialect's JSON.
    """

    body: Any = None
    status: int | None = None
    headers: dict[str, str] = field(default_factory=dict)
    content_type: str | None = None
    cookies: list[str] = field(default_factory=list)

    def encode(self, status: int, json_type: str) -> "Reply":
        """Fills in the defaults and turns the body into bytes."""
        self.status = self.status or status
        if self.body is None:
            self.body = b""
        elif not isinstance(self.body, bytes):
            self.body = _json(self.body)
            self.content_type = self.content_type or json_type
        return self

    def header_lines(self, request_id: str) -> Lines:
        # A cookie is a credential, which no cache may keep.
        own = self.headers | NO_STORE if self.cookies else self.headers
        headers = [("X-Request-Id", request_id), ("X-Content-Type-Options", "nosniff")]
        headers += own.items()
        headers += [("set-cookie", cookie) for cookie in self.cookies]
        if self.content_type:
            headers.append(("content-type", self.content_type))
        if self.status not in BODILESS:
            headers.append(("content-length", str(len(self.body))))
        return [(name.encode(), value.encode()) for name, value in headers]

    async def send(self, send: Send, headers: Lines) -> None:
        await send({"type": "http.response.start", "status": self.status, "headers": headers})
        await send({"type": "http.response.body", "body": self.body})
