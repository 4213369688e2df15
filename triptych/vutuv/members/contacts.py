"""The stored forms of links, handles and phone numbers. Each reader gives None for a bad one."""

import re
import socket
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address
from urllib.parse import urlsplit

import phonenumbers

from models.vutuv.generated.wire import Provider

_HANDLE = "[A-Za-z0-9._-]+"
_HOST = r"[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"
_MASTODON = (
    re.compile(f"@?(?P<user>{_HANDLE})@(?P<host>{_HOST})"),
    re.compile(f"https?://(?P<host>{_HOST})/@(?P<user>{_HANDLE})/?"),
)
_ACCOUNT_PAGES: dict[Provider, str] = {
    "Bluesky": "https://bsky.app/profile/",
    "Facebook": "http://facebook.com/",
    "GitHub": "https://github.com/",
    "Instagram": "http://instagram.com/",
    "LinkedIn": "https://www.linkedin.com/in/",
    "Snapchat": "",
    "Twitter": "http://twitter.com/",
    "XING": "https://www.xing.com/profile/",
    "Youtube": "http://youtube.com/channel/",
}


def public_url(given: str) -> str | None:
    url = given if re.match("(?i)https?://", given) else f"http://{given}"
    try:
        parts = urlsplit(url)
        host, _ = (parts.hostname or "").removesuffix("."), parts.port
    except ValueError:
        return None
    if not url.isprintable() or re.search(r"[ \\]", url):
        return None
    if address := _address(host):
        return url if address.is_global else None
    is_name = re.fullmatch(r"[\w-]+(\.[\w-]+)+", host) and not host.endswith(".localhost")
    return url if is_name else None


def _address(host: str) -> IPv4Address | IPv6Address | None:
    with suppress(ValueError):
        return ip_address(host)
    with suppress(OSError):  # Browsers also read `127.1` and `0x7f.0.0.1` as addresses.
        return IPv4Address(socket.inet_aton(host))
    return None


def handle(provider: Provider, given: str) -> str | None:
    if provider == "Mastodon":
        found = next(filter(None, (form.fullmatch(given) for form in _MASTODON)), None)
        return f"{found['user']}@{found['host']}" if found else None
    if "/" in given:
        given = re.split("[?#]", given)[0].rstrip("/").rpartition("/")[2]
    name = given.removeprefix("@")
    return name if re.fullmatch(_HANDLE, name) else None


def account_url(provider: Provider, handle: str) -> str:
    if provider == "Mastodon":
        user, _, host = handle.partition("@")
        return f"https://{host}/@{user}"
    return _ACCOUNT_PAGES[provider] + handle


def phone_number(given: str) -> str | None:
    try:
        number = phonenumbers.parse(given, "DE")
    except phonenumbers.NumberParseException:
        return None
    if not phonenumbers.is_valid_number(number):
        return None
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.INTERNATIONAL)
