"""A request and its answer, without the ceremony of ASGI."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from http import HTTPStatus
from typing import Any
from urllib.parse import parse_qsl, unquote

from pydantic_core import to_json
from starlette.requests import cookie_parser
from starlette.types import Receive, Scope, Send

from triptych.kit.budgets import Balance
from triptych.kit.errors import TooLarge
from triptych.kit.text import storable

JSON = "application/json"
PROBLEM_JSON = "application/problem+json"
# RFC 9110's names, which Python has only from 3.13 on.
_PHRASES = {it.value: it.phrase for it in HTTPStatus} | {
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


class Request:
    def __init__(self, scope: Scope) -> None:
        self.method: str = scope["method"]
        self.path = _routable(scope["raw_path"].decode("utf-8", "replace"))
        self.query_string: str = scope["query_string"].decode("utf-8", "surrogateescape")
        self.address: str = scope["client"][0] if scope.get("client") else ""
        # Lower-case names. Of a repeated header the last one counts.
        self.headers: dict[str, str] = {
            name.decode("latin-1"): _header_text(value) for name, value in scope["headers"]
        }
        self.path_values: dict[str, str] = {}
        self.uploads: dict[str, Upload] = {}
        self.balance: Balance | None = None
        self._content: bytes | TooLarge = b""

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
        return cookie_parser(self.headers.get("cookie", ""))

    @property
    def bearer(self) -> str | None:
        scheme, _, token = self.headers.get("authorization", "").strip().partition(" ")
        return token.strip() or None if scheme.lower() == "bearer" else None

    @property
    def content(self) -> bytes:
        if isinstance(self._content, TooLarge):
            raise self._content
        return self._content

    async def read(self, receive: Receive, limit: int) -> None:
        """Stops at `limit`. The refusal waits until the content is used, after authentication."""
        declared = self.headers.get("content-length", "")
        size = int(declared) if declared.isdecimal() else 0
        content = bytearray()
        while size <= limit:
            message = await receive()
            if message["type"] == "http.disconnect":
                raise Disconnected
            content += message.get("body", b"")
            size = len(content)
            if size <= limit and not message.get("more_body"):
                self._content = bytes(content)
                return
        self._content = TooLarge(f"The body is larger than {limit} bytes")


def _header_text(value: bytes) -> str:
    try:
        return value.decode()
    except UnicodeDecodeError:
        return value.decode("latin-1")


def _routable(raw: str) -> str:
    """Decodes all but `%2F` and `%25`, so that an escaped slash stays inside its segment."""
    if "%" not in raw:
        return raw
    segments = (unquote(it).replace("%", "%25").replace("/", "%2F") for it in raw.split("/"))
    # No stored name holds a NUL, and PostgreSQL would refuse even to look for one.
    return "/".join(segments).replace("\0", "\ufffd").replace("\n", "%0A")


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
            self.body = to_json(self.body)
            self.content_type = self.content_type or json_type
        return self

    async def send(self, send: Send, extra: Mapping[str, str]) -> None:
        headers = [*extra.items(), *self.headers.items()]
        headers += [("set-cookie", cookie) for cookie in self.cookies]
        if self.content_type:
            headers.append(("content-type", self.content_type))
        if self.status != 204:
            headers.append(("content-length", str(len(self.body))))
        encoded = [(name.encode(), value.encode()) for name, value in headers]
        await send({"type": "http.response.start", "status": self.status, "headers": encoded})
        await send({"type": "http.response.body", "body": self.body})
