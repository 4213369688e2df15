"""uvicorn's HTTP protocol, with a bound on headers, no loss of bodies, and one write an answer."""

import weakref
from asyncio import Transport
from typing import Any

import httptools
from starlette.types import Scope
from uvicorn.protocols.http.httptools_impl import HttpToolsProtocol

from triptych.server.http import EXCHANGE

MAX_HEAD_BYTES = 2**16
_CONTINUE = b"HTTP/1.1 100 "
_TOO_LARGE = b"HTTP/1.1 431 Request Header Fields Too Large\r\ncontent-length: 0\r\n\r\n"


class _OneWrite:
    """Holds an answer's head back for its body, which saves a system call and a packet."""

    def __init__(self, transport: Transport) -> None:
        self._transport = transport
        self._head: bytes | None = None  # Empty once it has been sent.

    def write(self, data: bytes) -> None:
        if self._head is None and not data.startswith(_CONTINUE):
            self._head = data
        elif self._head:
            self._transport.write(self._head + data)
            self._head = b""
        else:
            self._transport.write(data)

    def close(self) -> None:
        if self._head:
            self.write(b"")
        self._transport.close()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._transport, name)


class Protocol(HttpToolsProtocol):
    _head_bytes = 0  # Read since the parser last handed anything over.

    def data_received(self, data: bytes) -> None:
        self._unset_keepalive_if_required()
        self._head_bytes += len(data)
        while data:
            data = self._feed(data)
        if self._head_bytes > MAX_HEAD_BYTES and not self.transport.is_closing():
            self.transport.write(_TOO_LARGE)
            self.transport.close()

    def _feed(self, data: bytes) -> bytes:
        """Gives what is left to parse."""
        try:
            self.parser.feed_data(data)
        except httptools.HttpParserError:
            self.send_400_response("Invalid HTTP request received.")
        except httptools.HttpParserUpgrade as upgrade:
            # Java's client offers HTTP/2 on every request, and the parser then skips the body.
            if self._should_upgrade():
                self.parser = httptools.HttpRequestParser(self)
                return self._head_without_upgrade() + data[upgrade.args[0] :]
        return b""

    def _should_upgrade(self) -> bool:
        """True keeps uvicorn from starting the request, which `_feed` then parses anew."""
        return any(name == b"upgrade" for name, _ in self.headers)

    def _head_without_upgrade(self) -> bytes:
        start = b"%s %s HTTP/1.1" % (self.scope["method"].encode(), self.url)
        kept = (b"%s: %s" % header for header in self.headers if header[0] != b"upgrade")
        return b"\r\n".join((start, *kept, b"", b""))

    def on_headers_complete(self) -> None:
        self._head_bytes = 0
        earlier = self.cycle
        super().on_headers_complete()
        if self.cycle is earlier:
            return
        # Weakly, or each request's memory would wait for the garbage collector.
        self.scope[EXCHANGE] = weakref.proxy(self.cycle)  # type: ignore[literal-required]
        if self.scope["method"] != "HEAD":  # Its answer has no body to wait for.
            self.cycle.transport = _OneWrite(self.transport)  # type: ignore[assignment]

    def on_body(self, body: bytes) -> None:
        self._head_bytes = 0
        super().on_body(body)


def drop(scope: Scope) -> None:
    """Closes the connection in place of an answer, which ASGI has no message for."""
    scope[EXCHANGE].disconnected = True
    scope[EXCHANGE].transport.close()


def leave_out_date(scope: Scope) -> None:
    """For an answer that has its own `Date`, the one header that uvicorn adds."""
    scope[EXCHANGE].default_headers = []
