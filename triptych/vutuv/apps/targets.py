"""Where an app may be reached, and the one place that calls out to it."""

import asyncio
import socket
import ssl
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

import httpx

from triptych.kit.background.outbox import Undelivered
from triptych.kit.errors import FieldError, Invalid, RuleError
from triptych.vutuv.core import text

TIMEOUT_SECONDS = 10
_DEVELOPMENT_HOSTS = ("localhost", "127.0.0.1", "::1")
_GLOBAL_UNICAST = ip_network("2000::/3")


class UnacceptableUrl(RuleError):
    """It is not https or local http, or it has a login or a fragment."""


def check(url: str, *place: str | int) -> None:
    """The rule for redirect URIs and webhooks alike."""
    if not _acceptable(url):
        raise Invalid([FieldError(place, cause=UnacceptableUrl())])


def _acceptable(url: str) -> bool:
    try:
        parsed = httpx.URL(url)
        host, port = parsed.host, parsed.port
    except (httpx.InvalidURL, UnicodeError):
        return False
    secure = parsed.scheme == "https" or (parsed.scheme == "http" and host in _DEVELOPMENT_HOSTS)
    # httpx escapes the characters that no host name has.
    well_formed = host != "" and "%" not in host and (port is None or 0 < port < 2**16)
    is_visible = url.isprintable() and not text.INVISIBLE.search(url)
    return secure and well_formed and is_visible and not parsed.userinfo and "#" not in url


def in_ascii(url: str) -> str:
    """A checked URL as a header can carry it."""
    return url if url.isascii() else str(httpx.URL(url))


def post(url: str, body: bytes, headers: Mapping[str, str], *, loopback: bool) -> None:
    """Raises Undelivered unless a public host, or a `loopback` one, answers 2xx in time."""
    target = httpx.URL(url)
    try:
        addresses = resolve(target.raw_host.decode())
    except (OSError, UnicodeError):
        raise Undelivered("The host is unknown") from None
    for address in map(ip_address, addresses):
        allowed = loopback if address.is_loopback else _is_public(address)
        if not allowed or (target.scheme != "https" and not address.is_loopback):
            raise Undelivered(f"Refused: {address} is no public https address")
    request = _request(target, addresses, body, headers)
    try:
        # One deadline for it all: httpx's own starts again with every byte that trickles in.
        status = asyncio.run(asyncio.wait_for(request, TIMEOUT_SECONDS))
    except TimeoutError:
        raise Undelivered(f"No answer within {TIMEOUT_SECONDS} seconds") from None
    except (httpx.HTTPError, httpx.InvalidURL, OSError):
        raise Undelivered("The connection broke") from None
    if not httpx.codes.is_success(status):
        raise Undelivered(f"The answer was {status}")


def resolve(host: str) -> list[str]:
    found = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    return [str(address[0]) for *_, address in found]


def _is_public(address: IPv4Address | IPv6Address) -> bool:
    if isinstance(address, IPv4Address):
        return address.is_global and not address.is_multicast
    # Other ranges, and 6to4 within this one, can wrap a private IPv4 address.
    return address.is_global and address in _GLOBAL_UNICAST and address.sixtofour is None


@cache
def _tls() -> ssl.SSLContext:
    return httpx.create_ssl_context()


async def _request(
    target: httpx.URL, addresses: list[str], body: bytes, headers: Mapping[str, str]
) -> int:
    """Connects to the addresses that were checked, since a second lookup could give others."""
    async with httpx.AsyncClient(verify=_tls(), trust_env=False, timeout=None) as client:
        for address in addresses:
            with suppress(httpx.ConnectError):
                async with client.stream(
                    "POST",
                    target.copy_with(host=address),
                    content=body,
                    headers={**headers, "Host": target.netloc.decode()},
                    extensions={"sni_hostname": target.raw_host.decode()},
                ) as answer:
                    return answer.status_code
    raise Undelivered("No connection could be made")
