"""The service's own pages: home, the documents and their reference pages."""

from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from triptych import APIS, CONTROL, DOCUMENTS
from triptych.kit.content import markdown
from triptych.kit.spec import documents, publishing
from triptych.refusals import NotFound
from triptych.seeding import loader
from triptych.server.call import Call
from triptych.server.dialect import Demo, demos
from triptych.server.http import JSON, Reply
from triptych.server.pages import HTML, POLICY, Page, render

_TYPES = {
    "css": "text/css; charset=utf-8",
    "html": HTML,
    "js": "text/javascript; charset=utf-8",
    "svg": "image/svg+xml",
}
_SWAGGER_FILES = ("swagger-ui.css", "swagger-ui-bundle.js", "oauth2-redirect.html")


@dataclass(frozen=True)
class Outline:
    """What the pages say of a document. `lead` and the `guide`, by heading, are HTML."""

    title: str
    summary: str
    lead: str
    guide: dict[str, str]
    operations_by_tag: dict[str, int]
    base_path: str
    uses_cookie: bool


@cache
def _outline(name: str) -> Outline:
    document = documents.shared(name)
    lead, *sections = document["info"]["description"].split("\n### ")
    tags = [operation["tags"][0] for _, _, operation in documents.operations(document)]
    schemes = document["components"]["securitySchemes"].values()
    return Outline(
        title=document["info"]["title"],
        summary=markdown.plain_text(markdown.to_html(lead)).partition(". ")[0],
        lead=markdown.to_html(lead),
        guide={
            heading: markdown.to_html(text)
            for heading, _, text in (section.partition("\n") for section in sections)
        },
        operations_by_tag={tag["name"]: tags.count(tag["name"]) for tag in document["tags"]},
        base_path=documents.base_path(document),
        uses_cookie=any(scheme.get("in") == "cookie" for scheme in schemes),
    )


def _known(name: str) -> str:
    if name not in DOCUMENTS:
        raise NotFound(f"There is no such document. There are {', '.join(DOCUMENTS)}")
    return name


def _demos(call: Call[None]) -> dict[str, Demo]:
    offered = call.service.settings.demo and loader.holds_demo(call.db)
    return demos(call.origin) if offered else {}


def _render(call: Call[None], template: str, **context: object) -> Reply:
    apis = {name: _outline(name) for name in APIS}
    context |= {"apis": apis, "demos": _demos(call), "sandbox": call.service.settings.sandbox}
    return render(call, "triptych.server", template, control=CONTROL, **context)


def home(call: Call[None]) -> Reply:
    return _render(call, "home.html")


def reference(call: Call[None], name: str) -> Reply:
    api = _outline(_known(name))
    reply = _render(call, "reference.html", name=name, api=api, origin=call.origin)
    reply.headers["Content-Security-Policy"] = f"{POLICY}; script-src 'self'; connect-src 'self'"
    return reply


@cache
def _served(name: str, origin: str, format: str) -> bytes:
    return documents.dump(publishing.published(name, origin), format).encode()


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
