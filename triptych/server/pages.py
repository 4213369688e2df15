"""HTML pages. An API lists its own as `PAGES` in `handlers.<api>.pages`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from http import HTTPStatus
from typing import Any
from urllib.parse import quote, unquote

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined
from starlette.types import Receive, Send

from triptych.kit import parts, randomness
from triptych.kit.auth.secrets import same
from triptych.kit.db.connections import Mode
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.refusals import Forbidden, NoRoute, Refusal
from triptych.server import bodies, cors, observe
from triptych.server.call import Call
from triptych.server.http import JSON, NO_STORE, Reply, Request, phrase
from triptych.server.observe import OURS, UNROUTED
from triptych.server.pipeline import transact
from triptych.server.router import Router

HTML = "text/html; charset=utf-8"
MAX_FORM_BYTES = 2**16
# Only the service's own styles and pictures load, and no script runs.
_DIRECTIVES = {
    "default_src": "'none'",
    "style_src": "'self'",
    "img_src": "'self' data:",
    "base_uri": "'none'",
    "frame_ancestors": "'none'",
}
_CSRF_COOKIE = "triptych_csrf"


def policy(**directives: str) -> dict[str, str]:
    """The header of a page's content security policy, with these directives in place of ours."""
    written = (
        f"{name.replace('_', '-')} {value}" for name, value in (_DIRECTIVES | directives).items()
    )
    return {"Content-Security-Policy": "; ".join(written)}


# For the service's own pages, which show no user's HTML.
SCRIPTED_POLICY = policy(script_src="'self'", connect_src="'self'")


@dataclass(frozen=True)
class Page:
    """`view` takes the call and, by name, the path's values. Anything but a GET may write."""

    path: str
    view: Callable[..., Reply]
    method: str = "GET"

    async def answer(self, service: Service, request: Request) -> Reply:
        def work(db: Db) -> Reply:
            values = {name: unquote(value) for name, value in request.path_values.items()}
            call = Call(service, request, db, service.clock.now(db), None)
            return self.view(call, **values).encode(HTTPStatus.OK, JSON)

        try:
            return await transact(service, Mode.READ if self.method == "GET" else Mode.WRITE, work)
        except Refusal as refusal:
            return error_page(service, refusal)


class Pages:
    """The service's `own` pages, and then those of each of these APIs."""

    def __init__(self, service: Service, apis: Sequence[str], own: Sequence[Page] = ()) -> None:
        self._service = service
        self._routers = {OURS: _router(own)}
        for api in apis:
            if module := parts.find(f"handlers.{api}.pages"):
                self._routers[api] = _router(module.PAGES)

    async def serve(self, request: Request, receive: Receive, send: Send) -> bool:
        """False if no page has this path."""
        for owner, router in self._routers.items():
            if page := router.match(request):
                await request.read(receive, MAX_FORM_BYTES)
                reply = await page.answer(self._service, request)
                await observe.respond(request, reply, send, owner, page.path)
                return True
            if request.allowed:
                reply = error_page(self._service, NoRoute(request.allowed))
                await observe.respond(request, reply, send, OURS, UNROUTED)
                return True
        return False


def _router(pages: Sequence[Page]) -> Router[Page]:
    router: Router[Page] = Router()
    for page in pages:
        router.add(page.method, page.path, page)
    return router


@cache
def _templates(package: str) -> Environment:
    loader = ChoiceLoader([PackageLoader(package), PackageLoader("triptych.server")])
    return Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        auto_reload=False,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def render(
    call: Call[Any], package: str, template: str, status: int = HTTPStatus.OK, /, **context: Any
) -> Reply:
    """A template of `<package>/templates`. It may extend `base.html`.

    Each of its links to this service begins with `{{ root }}`.
    """
    reply = _render(call.root, package, template, status, context)
    # An upload's URL begins with the public URL, and the page may be open under another name.
    uploads = quote(call.origin, safe=":/%[]")
    reply.headers |= policy(img_src=f"'self' data: {uploads}/")
    return reply


def _render(root: str, package: str, template: str, status: int, context: dict[str, Any]) -> Reply:
    body = _templates(package).get_template(template).render(context, root=root).encode()
    headers = policy() | {"Referrer-Policy": "same-origin"}
    return Reply(body, status, headers, HTML)


def error_page(service: Service, refusal: Refusal) -> Reply:
    root, context = (
        service.settings.root_path,
        {"title": phrase(refusal.status), "refusal": refusal},
    )
    reply = _render(root, "triptych.server", "error.html", refusal.status, context)
    if isinstance(refusal, NoRoute) and refusal.allowed:
        reply.headers["Allow"] = ", ".join(refusal.allowed)
    return reply


def redirect(location: str, status: int = HTTPStatus.FOUND) -> Reply:
    """It is never cached, since it may carry an authorization code."""
    return Reply(None, status, {"Location": location} | NO_STORE)


def cookie(call: Call[Any], name: str, value: str, *, same_site: str = "Lax") -> str:
    """A `Set-Cookie` value that lasts until the browser closes."""
    is_cross_site = call.request.headers.get("sec-fetch-site") == "cross-site"
    if is_cross_site and cors.is_named(call.service.settings, call.request):
        # A browser takes no other kind from such a page, and keeps this one for that site alone.
        return f"{name}={value}; Path=/; HttpOnly; SameSite=None; Secure; Partitioned"
    secure = "; Secure" if call.origin.startswith("https:") else ""
    return f"{name}={value}; Path=/; HttpOnly; SameSite={same_site}{secure}"


def render_form(
    call: Call[Any], package: str, template: str, status: int = HTTPStatus.OK, /, **context: Any
) -> Reply:
    """Like `render`, for a page whose form has the hidden field `csrf_token`."""
    nonce = call.request.cookies.get(_CSRF_COOKIE, "")
    if not (nonce.isascii() and nonce.isalnum()):
        nonce = randomness.token_hex(16)
    token = call.service.signer.sign("csrf", nonce)
    reply = render(call, package, template, status, csrf_token=token, **context)
    reply.cookies.append(cookie(call, _CSRF_COOKIE, nonce))
    return reply


def submitted(call: Call[Any]) -> dict[str, str]:
    """The fields of a form that `render_form` gave to this very browser."""
    fields = bodies.form(call.request)
    nonce = call.request.cookies.get(_CSRF_COOKIE)
    if not nonce or not same(fields.get("csrf_token", ""), call.service.signer.sign("csrf", nonce)):
        raise Forbidden("This form has expired. Go back, reload the page and try again")
    return fields
