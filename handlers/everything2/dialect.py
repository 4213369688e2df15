"""Conventions: versions, the cookie, the cross-site guard, form bodies, gzip and rate limits."""

import gzip
import json
import re
from typing import Any
from urllib.parse import urlsplit

from handlers.everything2 import errors
from models.control.generated.wire import Seed
from triptych.everything2.core import permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import sessions
from triptych.kit.auth.rate_limits import RateLimit
from triptych.refusals import Failure, Malformed, NoRoute, Refusal
from triptych.server import bodies, cors
from triptych.server.call import Call
from triptych.server.dialect import Charge, Demo, Dialect
from triptych.server.http import NO_STORE, Reply, Request
from triptych.server.operation import Operation

BASE = "/api"
COOKIE = "userpass"
HOURLY = RateLimit(5000, bucket=300)
_VERSION = re.compile(r"application/vnd\.e2\.v0*([0-9]{1,9})")
_MODULE_ROOT = re.compile(rf"{BASE}/[^/]+/")
_DIGITS = re.compile(r"[0-9]+")


class Everything2(Dialect[Actor]):
    prefixes = (BASE,)
    common_query = ("ajaxIdle",)

    def intercept(self, request: Request) -> None:
        request.query_string = request.query_string.replace(";", "&")
        if _MODULE_ROOT.fullmatch(request.path):
            request.path = request.path[:-1]

    def admit(self, call: Call[None], operation: Operation | None) -> None:
        if operation is None:
            return
        request = call.request
        if _has_bad_id(request, operation) or (operation.writes and request.method == "HEAD"):
            raise NoRoute
        versions, asked = operation.declared.get("x-versions", [1]), asked_version(request)
        if asked is not None and asked not in versions:
            raise Failure(410 if 0 < asked < min(versions) else 400, "No such version")
        if (operation.writes or request.method not in ("GET", "HEAD")) and is_cross_site(call):
            raise Failure(403, "Another site may not ask for this")

    def authenticate(self, call: Call[None], operation: Operation | None) -> Actor | None:
        return authenticate_cookie(call, call.request.cookies.get(COOKIE, ""))

    def charge(self, call: Call[Actor | None], operation: Operation | None) -> Charge:
        payer = f"user:{call.caller.id}" if call.caller else f"address:{call.request.address}"
        return Charge(payer, HOURLY)

    def permits(self, caller: Actor, scope: str) -> bool:
        return permissions.has_scope(caller, scope)

    def parse(self, request: Request, operation: Operation) -> Any:
        if bodies.media_type(request) == bodies.MULTIPART and bodies.MULTIPART in operation.accepts:
            # A browser sends the fields that were left blank too.
            return {name: value for name, value in bodies.multipart_pairs(request) if value}
        # curl labels whatever it is given as a form.
        is_json = request.content.lstrip(b"\xef\xbb\xbf \t\r\n")[:1] in b"{["
        if is_json or bodies.media_type(request) != bodies.FORM:
            value = bodies.json(request)
        elif (data := bodies.form(request).get("data")) is None:
            raise Malformed("The form has no field named data")
        else:
            value = bodies.parse_json(data)
        return {} if value is None else value

    def format_error(
        self, refusal: Refusal, request: Request, operation: Operation | None
    ) -> Reply:
        if isinstance(refusal, NoRoute) or operation is None:
            return errors.unrouted(refusal, request.path.removeprefix(BASE))
        return errors.refuse(refusal, operation)

    def finish(self, reply: Reply, request: Request) -> None:
        reply.headers.update(NO_STORE)
        if reply.body and request.accepts_gzip:
            reply.body = gzip.compress(reply.body, compresslevel=1, mtime=0)
            reply.headers["Content-Encoding"] = "gzip"

    def demo(self, seed: Seed, origin: str) -> Demo:
        users = (seed.everything2 and seed.everything2.users) or []
        logins = [(user.title, user.passwd) for user in users if user.passwd]
        body = json.dumps({"username": logins[0][0], "passwd": logins[0][1]})
        return Demo(logins, tokens={}, curl=f"curl -i -d '{body}' {origin}{BASE}/sessions/create")


def authenticate_cookie(call: Call[object], cookie: str) -> Actor | None:
    idle = "1" in (call.request.query.get("ajaxIdle"), call.request.headers.get("x-ajax-idle"))
    return sessions.authenticate(call.service, call.db, cookie, call.now, idle=idle)


def asked_version(request: Request) -> int | None:
    found = _VERSION.search(request.headers.get("accept", ""))
    return int(found[1]) if found else None


def _has_bad_id(request: Request, operation: Operation) -> bool:
    """An id that is not digits matches no route, unless the operation has its own refusal."""
    return any(
        parameter.is_integer and not _DIGITS.fullmatch(request.path_values[parameter.name])
        for parameter in operation.parameters
        if parameter.name in request.path_values and parameter.name not in errors.rules(operation)
    )


def is_cross_site(call: Call[None]) -> bool:
    """Only browsers send these headers, and a page cannot forge them."""
    if cors.is_named(call.service.settings, call.request):
        return False
    headers = call.request.headers
    if site := headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    source = headers.get("origin") or headers.get("referer")
    try:
        ours = (headers.get("host"), urlsplit(call.origin).netloc)
        return source is not None and urlsplit(source).netloc not in ours
    except ValueError:
        return True


dialect = Everything2()
