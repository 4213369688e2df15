"""The home page, and the reference page of each document."""

from dataclasses import dataclass
from functools import cache

from triptych import APIS, CONTROL
from triptych.kit.content import markdown
from triptych.kit.spec import documents
from triptych.seeding import loader
from triptych.server.call import Call
from triptych.server.dialect import Demo, demos
from triptych.server.http import Reply
from triptych.server.pages import POLICY, Page, render
from triptych.server.site.downloads import known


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
    api = _outline(known(name))
    reply = _render(call, "reference.html", name=name, api=api, origin=call.origin)
    reply.headers["Content-Security-Policy"] = f"{POLICY}; script-src 'self'; connect-src 'self'"
    return reply


PAGES = [Page("/", home), Page("/docs/{name}", reference)]
