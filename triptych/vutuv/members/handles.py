"""The handles of social media accounts: what is typed or pasted, and the page that each has."""

import re
import unicodedata
from typing import NamedTuple
from urllib.parse import parse_qs, unquote

from models.vutuv.generated.wire import Provider
from triptych.vutuv.core import text

ASCII_HANDLE = "[A-Za-z0-9._-]+"
_HOST = r"[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"
_MASTODON = (
    re.compile(f"@?(?P<user>{ASCII_HANDLE})@(?P<host>{_HOST})"),
    re.compile(f"(?ai:https?://)?(?P<host>{_HOST})/@(?P<user>{ASCII_HANDLE})(?:[/?#].*)?"),
)
# Without a scheme, a first segment is the host if it has a dot and a slash follows.
_URL = re.compile(
    r"(?P<origin>(?:[A-Za-z]+:)?//[^/?#]*|[^/?#.]*\.[^/?#]*(?=/))?"
    r"(?P<path>[^?#]*)(?:\?(?P<query>[^#]*))?(?:#.*)?",
    re.DOTALL,
)
# A handle may have dots too, so only these count as hosts when they stand alone.
_HOST_OF_A_SITE = re.compile(
    r"(?ai)(?:[a-z]{1,3}\.|mobile\.)?(?:bsky\.app|codeberg\.org|youtu\.be|"
    r"(?:facebook|fb|github|gitlab|instagram|linkedin|snapchat|twitter|x|xing|youtube)\.com)"
)


class _Site(NamedTuple):
    page: str  # With a handle at its end, this is the account's URL.
    # What stands before the handle in a pasted URL's path. Empty if it is the first segment.
    before: str = ""
    # First segments that begin the path of something other than an account.
    no_account: str = ""


_SITES: dict[Provider, _Site] = {
    "Bluesky": _Site("https://bsky.app/profile/", "profile/"),
    "Codeberg": _Site("https://codeberg.org/", "", "explore org repo user"),
    "Facebook": _Site(
        "http://facebook.com/",
        "(?:(?:people|pages(?:/category/[^/]+)?)/[^/]+/|p/|pg/)?",
        "events groups pages people reel share watch",
    ),
    "GitHub": _Site("https://github.com/", "", "orgs settings sponsors topics users"),
    "GitLab": _Site("https://gitlab.com/", "", "- dashboard explore groups help projects users"),
    "Instagram": _Site("http://instagram.com/", "", "explore p reel reels stories tv"),
    "LinkedIn": _Site("https://www.linkedin.com/in/", "(?:[^/]+/)??in/"),
    "Snapchat": _Site("", "(?:(?:add|s|u)/)?", "add p spotlight t"),
    "Twitter": _Site("http://twitter.com/", "", "hashtag i intent"),
    "XING": _Site("https://www.xing.com/profile/", "profile/"),
    "Youtube": _Site(
        "http://youtube.com/channel/",
        "(?:(?:c|channel|user)/)?",
        "c channel embed live playlist shorts user watch",
    ),
}


def read(provider: Provider, given: str) -> str | None:
    """The handle as it is stored, or None if this names no account."""
    if provider == "Mastodon":
        found = next(filter(None, (form.fullmatch(given) for form in _MASTODON)), None)
        return f"{found['user']}@{found['host']}" if found else None
    handle = unicodedata.normalize("NFC", unquote(_written(provider, given))).removeprefix("@")
    if provider == "Bluesky" and not handle.isascii():
        return None
    is_word = text.letters_and_digits(handle, also="._-") == handle
    return handle if handle and is_word else None


def _written(provider: Provider, given: str) -> str:
    """The part of the text that stands for the handle. Empty if none does."""
    url = _URL.fullmatch(given)
    assert url is not None
    segments = [segment for segment in url["path"].split("/") if segment]
    if provider == "Facebook" and segments[:1] == ["profile.php"]:
        number = parse_qs(url["query"] or "").get("id", [""])[0]
        return number if re.fullmatch("[0-9]+", number) else ""
    if "/" not in (bare := given.rstrip("/")):
        is_domain_handle = provider == "Bluesky" and bare == given
        return "" if _HOST_OF_A_SITE.fullmatch(bare) and not is_domain_handle else bare
    if not url["origin"] and len(segments) == 1:
        return segments[0]
    site = _SITES[provider]
    found = re.match(f"({site.before})([^/]+)", "/".join(segments))
    if found is None or (not found[1] and found[2] in site.no_account.split()):
        return ""
    is_script = provider == "Facebook" and found[2].endswith(".php")
    return "" if is_script or (url["origin"] or "").endswith("youtu.be") else found[2]


def account_url(provider: Provider, handle: str) -> str:
    if provider == "Mastodon":
        user, _, host = handle.partition("@")
        return f"https://{host}/@{user}"
    return _SITES[provider].page + handle
