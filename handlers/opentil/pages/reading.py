"""A site, its entries and its images, as anybody may see them."""

import re
from contextlib import suppress
from zoneinfo import ZoneInfo

from handlers.opentil.pages import links
from models.opentil.tables import Site
from triptych.kit.auth.secrets import digest
from triptych.kit.errors import Unavailable
from triptych.opentil import images, reading
from triptych.opentil.paging import Paging
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import policy, render
from triptych.server.site import diagrams

PER_PAGE = 20
# An entry may show a picture from anywhere.
_PICTURES = "'self' data: http: https:"


def site(call: Call[None], username: str) -> Reply:
    site = reading.site(call.db, username)
    asked = call.request.query.get("page", "")
    page = int(asked) if re.fullmatch("[1-9][0-9]{0,8}", asked) else 1
    tag_name = links.asked_tag(call)
    listing = reading.listed(call.db, site, tag_name, Paging(page, PER_PAGE), call.now)
    return _render(call, "site.html", site, listing=listing, tag_name=tag_name, page=page)


def entry(call: Call[None], username: str, slug: str) -> Reply:
    site = reading.site(call.db, username)
    entry = reading.entry(call.db, site, slug, call.now)
    draws = diagrams.are_in(entry.content_html)
    reply = _render(call, "entry.html", site, entry=entry, draws=draws)
    reply.headers |= policy(img_src=_PICTURES, **diagrams.DIRECTIVES if draws else {})
    if call.request.method == "GET":
        _count_view(call, entry.id)
    return reply


def image(call: Call[None], username: str, key: str, name: str) -> Reply:
    site = reading.site(call.db, username)
    content, content_type = images.read(call.db, call.service.files, site.id, key, name)
    return Reply(
        content, headers={"Cache-Control": "public, max-age=86400"}, content_type=content_type
    )


def _render(call: Call[None], template: str, site: Site, **context: object) -> Reply:
    shared = {"site": site, "zone": ZoneInfo(site.timezone), "links": links.Links(call.root, site)}
    return render(call, __package__, template, **shared, **context)


def _count_view(call: Call[None], entry_id: int) -> None:
    who = [entry_id, call.request.address, call.request.headers.get("user-agent")]
    reader = digest(call.service.signer.sign("opentil reader", who))
    with suppress(Unavailable):  # A full disk need not keep anybody from reading.
        call.db.commit_separately(lambda db: reading.count_view(db, entry_id, reader))
