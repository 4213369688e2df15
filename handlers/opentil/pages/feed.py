"""A site's newest public entries as an Atom feed (RFC 4287)."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from html import escape, unescape
from http import HTTPStatus
from urllib.parse import urljoin
from xml.etree.ElementTree import Element, SubElement, tostring

from handlers.opentil.pages.links import Links, asked_tag
from models.opentil.tables import ListedEntry, Site
from triptych.kit import randomness, threads
from triptych.kit.auth.secrets import digest
from triptych.kit.clock import zoned
from triptych.opentil import reading, taxonomy
from triptych.opentil.paging import Paging
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import policy

ATOM = "application/atom+xml"
ENTRIES = 20
# An entry with more HTML than this, or past the feed's share of it, comes with its summary alone.
LONGEST_HTML, MAX_CONTENT_BYTES = 200_000, 1_000_000
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# The sanitiser writes each attribute in double quotes, and each `<` of the text as `&lt;`.
_START_TAG = re.compile(r'<[a-z](?:[^>"]++|"[^"]*+")*+>')
_ATTRIBUTE = re.compile(r' ([\w:-]++)="([^"]*+)"')


def feed(call: Call[None], username: str) -> Reply:
    threads.require(threads.Pool.ORDINARY)  # A megabyte of HTML would hold up the event loop.
    site, tag_name = reading.site(call.db, username), asked_tag(call)
    listing = reading.listed(call.db, site, tag_name, Paging(1, ENTRIES), call.now)
    links = Links(call.origin, site)
    root = _head(site, links, tag_name and taxonomy.slug_of(tag_name), listing)
    root.extend(_entries(call, site, links, listing.entries))
    xml = _NOT_IN_XML.sub("\ufffd", tostring(root, "unicode"))
    headers = policy() | {"ETag": f'"{digest(xml)[:32]}"', "Cache-Control": "no-cache"}
    if not site.discoverable:
        headers["X-Robots-Tag"] = "noindex"
    if headers["ETag"] in call.request.headers.get("if-none-match", ""):
        return Reply(None, HTTPStatus.NOT_MODIFIED, headers)
    body = f'<?xml version="1.0" encoding="utf-8"?>\n{xml}\n'.encode()
    return Reply(body, headers=headers, content_type=f"{ATOM}; charset=utf-8")


def _head(site: Site, links: Links, tag: str | None, listing: reading.Listing) -> Element:
    name = site.title or site.username
    root = Element("feed", {"xmlns": "http://www.w3.org/2005/Atom", "xml:lang": site.locale})
    _add_texts(
        root,
        id=_id(site, "feed" if tag is None else f"tag {tag}"),
        title=f"#{listing.tag.name} · {name}" if listing.tag else name,
        subtitle=site.bio,
        updated=zoned(max([site.updated_at, *map(_updated, listing.entries)])),
    )
    _add_texts(SubElement(root, "author"), name=site.username, uri=links.listing())
    SubElement(root, "link", rel="self", type=ATOM, href=links.feed(tag))
    SubElement(root, "link", rel="alternate", type="text/html", href=links.listing(tag))
    return root


def _entries(
    call: Call[None], site: Site, links: Links, entries: list[ListedEntry]
) -> Iterator[Element]:
    contents, room = reading.short_html(call.db, entries, LONGEST_HTML), MAX_CONTENT_BYTES
    for entry in entries:
        url, element = links.entry(entry), Element("entry", {"xml:lang": entry.lang})
        _add_texts(
            element,
            id=_id(site, f"entry {entry.id}"),
            title=entry.title or "Today I learned",
            published=zoned(entry.published_at) if entry.published_at else None,
            updated=zoned(_updated(entry)),
            summary=entry.summary or entry.excerpt,
        )
        SubElement(element, "link", rel="alternate", type="text/html", href=url)
        for tag in taxonomy.of_kind(entry.labels, "tag"):
            SubElement(element, "category", term=tag["slug"], label=tag["name"])
        if room > 0 and entry.id in contents:
            html = _with_whole_urls(contents[entry.id], url)
            room -= len(escape(html, quote=False).encode())
            if room >= 0:
                SubElement(element, "content", {"type": "html", "xml:base": url}).text = html
        yield element


def _add_texts(parent: Element, **texts: str | None) -> None:
    for name, text in texts.items():
        if text:
            SubElement(parent, name).text = text


def _id(site: Site, what: str) -> str:
    """It outlives a new slug and a new public URL. The time tells two servers' sites apart."""
    return randomness.uuid5(f"{site.id} {site.created_at.isoformat()} {what}").urn


def _updated(entry: ListedEntry) -> datetime:
    """A scheduled entry is new when it appears, however long ago it was written."""
    return max(entry.updated_at, entry.published_at or entry.updated_at)


def _with_whole_urls(html: str, base: str) -> str:
    """Many feed readers ignore `xml:base`."""

    def resolved(attribute: re.Match[str]) -> str:
        name, value = attribute.groups()
        if name in ("href", "src"):
            with suppress(ValueError):
                value = escape(urljoin(base, unescape(value)))
        return f' {name}="{value}"'

    return _START_TAG.sub(lambda tag: _ATTRIBUTE.sub(resolved, tag[0]), html)
