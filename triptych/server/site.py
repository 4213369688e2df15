"""The service's own pages: home, the documents and their reference pages."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from triptych import APIS, DOCUMENTS
from triptych.kit import documents
from triptych.kit.errors import NotFound
from triptych.server.call import Call
from triptych.server.http import JSON, Reply
from triptych.server.pages import POLICY, Page, render

_TYPES = {"css": "text/css; charset=utf-8", "js": "text/javascript; charset=utf-8"}
_SWAGGER_FILES = ("swagger-ui.css", "swagger-ui-bundle.js")


def _known(name: str) -> str:
    if name not in DOCUMENTS:
        raise NotFound(f"There is no such document. There are {', '.join(DOCUMENTS)}")
    return name


def _info(name: str) -> documents.Json:
    info: documents.Json = documents.shared(name)["info"]
    return info


def home(call: Call[None]) -> Reply:
    return render("triptych.server", "home.html", apis={name: _info(name) for name in APIS})


def reference(call: Call[None], name: str) -> Reply:
    reply = render("triptych.server", "reference.html", name=name, info=_info(_known(name)))
    reply.headers["Content-Security-Policy"] = f"{POLICY}; script-src 'self'; connect-src 'self'"
    return reply


@cache
def _served(name: str, origin: str, format: str) -> bytes:
    return documents.dump(documents.served_from(documents.load(name), origin), format).encode()


def document(call: Call[None], name: str, format: str) -> Reply:
    if format not in ("json", "yaml"):
        raise NotFound("A document comes as .json or .yaml")
    return Reply(
        _served(_known(name), call.origin, format),
        headers={"Access-Control-Allow-Origin": "*"},
        content_type=JSON if format == "json" else "application/yaml",
    )


@cache
def _assets() -> dict[str, Path]:
    swagger = find_spec("swagger_ui")  # Only its files are needed, so it is never imported.
    assert swagger is not None
    folder = Path(str(swagger.origin)).with_name("static")
    ours = Path(__file__).with_name("static").iterdir()
    return {file.name: file for file in (*ours, *(folder / name for name in _SWAGGER_FILES))}


def asset(call: Call[None], name: str) -> Reply:
    if name not in _assets():
        raise NotFound
    return Reply(
        _assets()[name].read_bytes(),
        headers={"Cache-Control": "public, max-age=3600"},
        content_type=_TYPES[name.rpartition(".")[2]],
    )


PAGES = [
    Page("/", home),
    Page("/docs/{name}", reference),
    Page("/docs/static/{name}", asset),
    Page("/openapi/{name}.{format}", document),
]
