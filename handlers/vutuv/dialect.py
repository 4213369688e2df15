"""Bearer tokens, an hourly rate limit for each, CORS, and problem documents."""

from typing import Any

from handlers.vutuv import bodies, errors
from models.control.generated.wire import Seed
from triptych.kit.auth.rate_limits import RateLimit
from triptych.refusals import NotFound, Refusal, Unauthorized
from triptych.server.call import Call
from triptych.server.dialect import Charge, Demo, Dialect
from triptych.server.http import JSON, NO_STORE, Reply, Request
from triptych.server.operation import Operation
from triptych.vutuv.members import tokens
from triptych.vutuv.members.tokens import Caller

BASE = "/api/2.0"
PER_TOKEN = RateLimit(5000, bucket=3600)
_OAUTH = ("/oauth/token", "/oauth/revoke")
_CORS = {
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Expose-Headers": "x-ratelimit-limit, x-ratelimit-remaining, retry-after",
}
_PREFLIGHT = {
    "Access-Control-Allow-Methods": "GET, POST, PUT, PATCH, DELETE, OPTIONS",
    "Access-Control-Allow-Headers": "authorization, content-type",
    "Access-Control-Max-Age": "86400",
}


class Vutuv(Dialect[Caller]):
    prefixes = (BASE,)
    # Other versions, such as the removed `/api/1.0`. No module of Everything2 is named like one.
    prefix_pattern = r"/api/[vV]?[0-9][\w.-]*"
    json_type = f"{JSON}; charset=utf-8"

    def intercept(self, request: Request) -> Reply | None:
        request.path = request.path.removesuffix("/")
        if not _is_current(request):
            return errors.refuse(NotFound())
        return Reply(None, 204, dict(_PREFLIGHT)) if request.method == "OPTIONS" else None

    def authenticate(self, call: Call[None], operation: Operation | None) -> Caller | None:
        if operation and not operation.secured:
            return None
        if call.request.bearer is None:
            raise Unauthorized("The token is missing. Send it as `Authorization: Bearer …`.")
        return tokens.authenticate(call.db, call.request.bearer, call.now)

    def charge(self, call: Call[Caller | None], operation: Operation | None) -> Charge | None:
        return Charge(f"token:{call.caller.token_id}", PER_TOKEN) if call.caller else None

    def permits(self, caller: Caller, scope: str) -> bool:
        return caller.may(scope)

    def parse(self, request: Request, operation: Operation) -> Any:
        return bodies.parse(request)

    def format_error(
        self, refusal: Refusal, request: Request, operation: Operation | None
    ) -> Reply:
        if _is_current(request):
            return errors.refuse(refusal)
        is_oauth = request.path in _OAUTH
        return errors.refuse_client(refusal) if is_oauth else errors.refuse_in_text(refusal)

    def finish(self, reply: Reply, request: Request) -> None:
        if request.api:
            reply.headers.update(_CORS)
        elif request.path.startswith("/oauth/"):
            reply.headers.update(NO_STORE)
        if request.usage and request.usage.allowed:
            reply.headers["X-RateLimit-Limit"] = str(request.usage.limit)
            reply.headers["X-RateLimit-Remaining"] = str(request.usage.remaining)

    def demo(self, seed: Seed, origin: str) -> Demo:
        members = (seed.vutuv and seed.vutuv.members) or []
        offered = {
            member.slug: token
            for member in members
            if member.tokens and (token := member.tokens[0].token)
        }
        token = next(iter(offered.values()))
        return Demo(
            logins=[(member.slug, member.password) for member in members if member.password],
            tokens=offered,
            curl=f"curl -H 'Authorization: Bearer {token}' {origin}{BASE}/feed",
        )


def _is_current(request: Request) -> bool:
    return f"{request.path}/".startswith(f"{BASE}/")


dialect = Vutuv()
