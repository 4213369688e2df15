"""Mermaid diagrams, which a reader's browser draws.

Mermaid runs in a sandboxed frame that has no origin and can fetch nothing. The page shows what it
draws as an image, so a diagram's directives, styles and links never reach the page.
"""

import gzip
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from triptych.kit import threads
from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import Page, policy, render

# What the policy of a page with a diagram must add.
DIRECTIVES = {"script_src": "'self'", "frame_src": "'self'"}
_FRAME_POLICY = policy(
    script_src="'self'",
    style_src="'unsafe-inline'",
    img_src="data:",
    form_action="'none'",
    frame_ancestors="'self'",
    sandbox="allow-scripts",
)


class _Bundle(NamedTuple):
    file: Path
    version: str


def are_in(html: str) -> bool:
    """Whether this sanitised HTML has a diagram, and Mermaid is there to draw it."""
    return '<code class="language-mermaid"' in html and _bundle() is not None


def frame(call: Call[None]) -> Reply:
    reply = render(call, "triptych.server", "diagram_frame.html", version=_installed().version)
    reply.headers |= _FRAME_POLICY
    return reply


def mermaid(call: Call[None]) -> Reply:
    threads.require(threads.Pool.ORDINARY)  # It has megabytes.
    file = _installed().file
    # The frame asks for it with the version in the query.
    headers = {"Cache-Control": "public, max-age=31536000, immutable", "Vary": "Accept-Encoding"}
    if call.request.accepts_gzip:
        body, headers["Content-Encoding"] = _compressed(file), "gzip"
    else:
        body = file.read_bytes()
    return Reply(body, headers=headers, content_type="text/javascript; charset=utf-8")


@cache
def _bundle() -> _Bundle | None:
    """The package is not imported, which would load its own JavaScript engine."""
    try:
        package = metadata.distribution("mermaidx")
    except metadata.PackageNotFoundError:
        return None
    return _Bundle(Path(str(package.locate_file("mermaidx/assets/mermaid.js"))), package.version)


def _installed() -> _Bundle:
    if bundle := _bundle():
        return bundle
    raise NotFound


@cache
def _compressed(file: Path) -> bytes:
    return gzip.compress(file.read_bytes(), compresslevel=6, mtime=0)


PAGES = [Page("/docs/diagrams/frame", frame), Page("/docs/diagrams/mermaid.js", mermaid)]
