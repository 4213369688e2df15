"""The bytes of posts' images. Each request is held to the post's audience as it is then."""

from contextlib import suppress

from handlers.vutuv import browser
from handlers.vutuv.publishing import CLOSED, Consent
from models.vutuv.tables import Member
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.vutuv.members import tokens
from triptych.vutuv.posts import images


def serve(call: Call[None], token: str, name: str) -> Reply:
    """An API client is known by its token, and a browser by its login."""
    version = name.replace(".webp", ".avif")
    viewer = _bearer(call) or browser.visitor(call)
    found = images.read(call.db, call.service.files, viewer, token, version, call.now)
    consent = Consent.for_posts(found.owner) if found.is_public else CLOSED
    headers = consent.headers | {
        "Cache-Control": "private, max-age=31536000, immutable",
        # Or a browser would show its copy to whoever uses it after this viewer has logged out.
        "Vary": "authorization, cookie",
        "Content-Disposition": f'inline; filename="{found.owner.slug}-{version}"',
    }
    media_type = "image/avif" if version.endswith(".avif") else "image/jpeg"
    return Reply(found.content, 200, headers, media_type)


def _bearer(call: Call[None]) -> Member | None:
    if call.request.bearer:
        with suppress(tokens.TokenRejected):
            caller = tokens.authenticate(call.db, call.request.bearer, call.now)
            return caller.member if caller.may("posts:read") else None
    return None
