"""The styles, scripts and pictures that pages load."""

from functools import cache
from pathlib import Path

from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.server.http import Reply
from triptych.server.pages import HTML, Page

_TYPES = {
    "css": "text/css; charset=utf-8",
    "html": HTML,
    "js": "text/javascript; charset=utf-8",
    "svg": "image/svg+xml",
}


@cache
def _assets() -> dict[str, Path]:
    return {file.name: file for file in Path(__file__).parent.with_name("static").iterdir()}


def asset(call: Call[None], name: str) -> Reply:
    if name not in _assets():
        raise NotFound
    return Reply(
        _assets()[name].read_bytes(),
        headers={"Cache-Control": "public, max-age=3600"},
        content_type=_TYPES[name.rpartition(".")[2]],
    )


PAGES = [Page("/docs/static/{name}", asset)]
