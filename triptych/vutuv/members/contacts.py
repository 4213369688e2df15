"""The stored forms of links and phone numbers. Each reader gives None for a bad one."""

import re
import socket
import unicodedata
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address
from urllib.parse import urlsplit

import phonenumbers

from triptych.vutuv.core import text

# Beyond ASCII, some scripts need marks and punctuation to write a word.
_LABEL = r"(?:[a-z0-9_-]|[^\0-\x7f])+"
_NAME = re.compile(rf"{_LABEL}(?:\.{_LABEL})+")


def has_scheme(given: str) -> bool:
    return re.match("(?i)https?://", given) is not None


def public_url(given: str) -> str | None:
    url = given if has_scheme(given) else f"http://{given}"
    try:
        parts = urlsplit(url)
        host, _ = _as_browsers_read(parts.hostname or ""), parts.port
    except ValueError:
        return None
    if not url.isprintable() or re.search(r"[ \\]", url) or text.INVISIBLE.search(host):
        return None
    if address := _address(host):
        return url if address.is_global else None
    return url if _NAME.fullmatch(host) and not host.endswith(".localhost") else None


def _as_browsers_read(host: str) -> str:
    """Full-width letters, digits and dots stand for the plain ones."""
    return unicodedata.normalize("NFKC", host).lower().replace("\u3002", ".").removesuffix(".")


def _address(host: str) -> IPv4Address | IPv6Address | None:
    with suppress(ValueError):
        return ip_address(host)
    with suppress(OSError):  # Browsers also read `127.1` and `0x7f.0.0.1` as addresses.
        return IPv4Address(socket.inet_aton(host))
    return None


def phone_number(given: str) -> str | None:
    try:
        number = phonenumbers.parse(given, "DE")
    except phonenumbers.NumberParseException:
        return None
    if not phonenumbers.is_valid_number(number):
        return None
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.INTERNATIONAL)
