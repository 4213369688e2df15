"""Lets web pages at the origins of `--cors-origin` call the APIs."""

from collections.abc import Sequence
from http import HTTPStatus

from triptych.kit.settings import Settings
from triptych.server.http import JSON, Reply, Request

ANY = "*"
_METHODS = "GET, HEAD, POST, PUT, PATCH, DELETE"
_EXPOSED = (
    *("Retry-After", "Location", "Link", "Allow", "WWW-Authenticate", "Content-Disposition"),
    *("X-RateLimit-Limit", "X-RateLimit-Remaining", "X-RateLimit-Reset", "X-Request-Id"),
)


def is_named(settings: Settings, request: Request) -> bool:
    """Whether the request comes from a page that the operator trusts with cookies."""
    origin = request.headers.get("origin", ANY)
    return origin != ANY and origin in settings.cors_origins


def _permission(settings: Settings, request: Request) -> dict[str, str]:
    if is_named(settings, request):
        return {
            "Access-Control-Allow-Origin": request.headers["origin"],
            "Access-Control-Allow-Credentials": "true",
        }
    return {"Access-Control-Allow-Origin": ANY} if ANY in settings.cors_origins else {}


def is_preflight(request: Request) -> bool:
    asks = "origin" in request.headers and "access-control-request-method" in request.headers
    return asks and request.method == "OPTIONS"


def answer_preflight(settings: Settings, request: Request) -> Reply | None:
    """None unless it is a preflight from an origin that may call."""
    if not (is_preflight(request) and (permission := _permission(settings, request))):
        return None
    headers = permission | {
        "Access-Control-Allow-Methods": _METHODS,
        "Access-Control-Allow-Headers": request.headers.get("access-control-request-headers", ""),
        "Access-Control-Max-Age": "600",
        "Vary": "Origin, Access-Control-Request-Headers",
    }
    return Reply(None, headers=headers).encode(HTTPStatus.NO_CONTENT, JSON)


def allow(settings: Settings, request: Request, reply: Reply, exposed: Sequence[str] = ()) -> None:
    """Lets the page read this answer, and the `exposed` headers besides the usual ones."""
    reply.headers["Vary"] = ", ".join(filter(None, (reply.headers.get("Vary"), "Origin")))
    if permission := _permission(settings, request):
        reply.headers |= permission
        reply.headers["Access-Control-Expose-Headers"] = ", ".join((*_EXPOSED, *exposed))
