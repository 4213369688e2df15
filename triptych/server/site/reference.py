"""The home page, and each document's reference: an overview, and a page for each resource."""

import base64
import hashlib
from collections.abc import Callable
from functools import partial

from markupsafe import Markup, escape

from triptych import APIS, CONTROL, DOCUMENTS
from triptych.kit import threads
from triptych.kit.spec import documents, samples
from triptych.refusals import NotFound
from triptych.seeding import loader
from triptych.server.call import Call
from triptych.server.dialect import Demo, demos
from triptych.server.http import JSON, NO_STORE, Reply
from triptych.server.pages import SCRIPTED_POLICY, Page, render
from triptych.server.site import search
from triptych.server.site.downloads import known
from triptych.server.site.outline import Resource, outline

# Stands for the origin in what is cached, since a caller may choose the real one.
_ORIGIN = "http://origin.invalid"
# By document, resource, and whether the demo is offered. So there are few, whoever asks.
_rendered_operations: dict[tuple[str, str, bool], str] = {}


def _demos(call: Call[None]) -> dict[str, Demo]:
    offered = call.service.settings.demo and loader.holds_demo(call.db)
    return demos(call.origin) if offered else {}


def _render(call: Call[None], template: str, **context: object) -> Reply:
    apis = {name: outline(name) for name in APIS}
    context |= {"apis": apis, "demos": _demos(call), "sandbox": call.service.settings.sandbox}
    return render(call, "triptych.server", template, control=CONTROL, **context)


def home(call: Call[None]) -> Reply:
    return _render(call, "home.html")


def _reference_page(call: Call[None], name: str, template: str, **context: object) -> Reply:
    secret = samples.secret(name, documents.shared(name))
    context |= {"name": name, "api": outline(name), "origin": call.origin, "secret": secret}
    reply = _render(call, template, **context)
    reply.headers |= SCRIPTED_POLICY
    return reply


def overview(call: Call[None], name: str) -> Reply:
    return _reference_page(call, known(name), "overview.html", resource=None)


def resource_page(call: Call[None], name: str, tag: str) -> Reply:
    resource = outline(name).resources.get(tag)
    if resource is None:
        raise NotFound("This API has no such resource")
    shown = _operations(call, name, resource).replace(_ORIGIN, escape(call.origin))
    return _reference_page(call, name, "resource.html", resource=resource, operations=Markup(shown))


def _operations(call: Call[None], name: str, resource: Resource) -> str:
    demo, api = _demos(call).get(name), outline(name)
    key = name, resource.name, demo is not None
    if key not in _rendered_operations:
        threads.require(threads.Pool.ORDINARY)
        # Only now, since Pygments would slow the start.
        from triptych.server.site import operations

        described = [
            operations.describe(name, entry, _ORIGIN + api.base_path, demo)
            for entry in resource.entries
        ]
        context = {"api": api, "demo": demo, "operations": described}
        part = render(call, "triptych.server", "operations.html", **context)
        _rendered_operations[key] = part.body.decode()
    return _rendered_operations[key]


def search_index(call: Call[None], name: str) -> Reply:
    return Reply(search.index(name), content_type=JSON)


def code_challenge(call: Call[None], name: str) -> Reply:
    """Hashes a PKCE verifier for the page, as a browser will not over plain HTTP."""
    digest = hashlib.sha256(call.request.headers.get("code-verifier", "").encode()).digest()
    return Reply(base64.urlsafe_b64encode(digest).decode().rstrip("="), headers=dict(NO_STORE))


_BELOW_A_REFERENCE: dict[str, Callable[..., Reply]] = {
    "search.json": search_index,
    "code-challenge.json": code_challenge,
    "{tag}": resource_page,
}
# A route for each document, since other pages lie below `/docs` too.
PAGES = [
    Page("/", home),
    Page("/docs/{name}", overview),
    *(
        Page(f"/docs/{name}/{below}", partial(view, name=name))
        for name in DOCUMENTS
        for below, view in _BELOW_A_REFERENCE.items()
    ),
]
