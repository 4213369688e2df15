"""Where a site's pages are.

A tag goes in the query. In the path it could hide an entry, and a browser would resolve `..`.
"""

from urllib.parse import urlencode

from models.opentil.tables import ListedEntry, Site
from triptych.server.call import Call


class Links:
    def __init__(self, start: str, site: Site) -> None:
        """`start` is the call's `root` for paths, or its `origin` for whole URLs."""
        self._site = f"{start}/@{site.username}"

    def listing(self, tag: str | None = None, page: int = 1) -> str:
        return self._site + _query(tag=tag, page=page if page > 1 else None)

    def feed(self, tag: str | None = None) -> str:
        return f"{self._site}/feed.atom{_query(tag=tag)}"

    def entry(self, entry: ListedEntry) -> str:
        return f"{self._site}/{entry.slug}"


def asked_tag(call: Call[None]) -> str | None:
    """None for all entries. A name that could not be stored becomes the empty one of no tag."""
    return call.request.query_text("tag") if call.request.query.get("tag") else None


def _query(**values: object) -> str:
    given = {name: value for name, value in values.items() if value}
    return f"?{urlencode(given)}" if given else ""
