"""The styles, scripts and pictures that pages load."""

from functools import cache
from importlib.util import find_spec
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
_SWAGGER_FILES = ("swagger-ui.css", "swagger-ui-bundle.js", "oauth2-redirect.html")


@cache
def _assets() -> dict[str, Path]:
    swagger = find_spec("swagger_ui")  # Only its files are needed, so it is never imported.
    assert swagger is not None
    folder = Path(str(swagger.origin)).with_name("static")
    ours = Path(__file__).parent.with_name("static").iterdir()
    return {file.name: file for file in (*ours, *(folder / name for name in _SWAGGER_FILES))}


def asset(call: Call[None], name: str) -> Reply:
    if name not in _assets():
        raise NotFound
    return Reply(
        _assets()[name].read_bytes(),
        headers={"Cache-Control": "public, max-age=3600"},
        content_type=_TYPES[name.rpartition(".")[2]],
    )


PAGES = [Page("/docs/static/{name}", asset)]
