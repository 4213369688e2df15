"""Bearer tokens, two hourly rate limits, and the error envelope."""

from contextlib import suppress

from handlers.opentil import errors
from models.control.generated.wire import Seed
from triptych.kit.auth.rate_limits import RateLimit
from triptych.opentil import accounts, device, images
from triptych.opentil.accounts import Author
from triptych.refusals import InvalidInput, NotFound, Refusal
from triptych.server import bodies
from triptych.server.call import Call
from triptych.server.dialect import Charge, Demo, Dialect
from triptych.server.http import Reply, Request
from triptych.server.operation import Operation

BASE = "/api/v1"
PER_TOKEN = RateLimit(5000)
PER_ADDRESS = RateLimit(60)


class Opentil(Dialect[Author]):
    prefixes = (BASE,)

    def intercept(self, request: Request) -> None:
        request.path = request.path.removesuffix("/")

    def authenticate(self, call: Call[None], operation: Operation | None) -> Author | None:
        token = call.request.bearer
        return accounts.authenticate(call.db, token, call.now) if token else None

    def charge(self, call: Call[Author | None], operation: Operation | None) -> Charge:
        cost = 0 if operation and _is_free(call, operation) else 1
        if call.caller:
            return Charge(f"token:{call.caller.token_id}", PER_TOKEN, cost)
        return Charge(f"address:{call.request.address}", PER_ADDRESS, cost)

    def permits(self, caller: Author, scope: str) -> bool:
        return scope in caller.scopes

    def format_error(
        self, refusal: Refusal, request: Request, operation: Operation | None
    ) -> Reply:
        if isinstance(refusal, InvalidInput) and any(
            error.where == "path" for error in refusal.errors
        ):
            refusal = NotFound()
        reply = errors.refuse(refusal)
        if refusal.status == 401:
            reply.headers["WWW-Authenticate"] = "Bearer"
        return reply

    def finish(self, reply: Reply, request: Request) -> None:
        # A request that failed before it was counted has cost nothing.
        usage = request.usage or PER_TOKEN.untouched(request.now)
        reply.headers["X-RateLimit-Limit"] = str(usage.limit)
        reply.headers["X-RateLimit-Remaining"] = str(usage.remaining)
        reply.headers["X-RateLimit-Reset"] = str(usage.resets_at)

    def demo(self, seed: Seed, origin: str) -> Demo:
        sites = (seed.opentil and seed.opentil.sites) or []
        offered = {
            site.username: token
            for site in sites
            if site.tokens and (token := site.tokens[0].token)
        }
        token = next(iter(offered.values()))
        return Demo(
            logins=[(site.username, site.password) for site in sites if site.password],
            tokens=offered,
            curl=f"curl -H 'Authorization: Bearer {token}' {origin}{BASE}/entries",
        )


def _is_free(call: Call[Author | None], operation: Operation) -> bool:
    """Polls and uploads come without a token, and would soon use up an address's limit."""
    if operation.id == "upload_content":
        upload = images.find_upload(call.db, call.request.path_values["signed_id"], call.now)
        return upload is not None and not upload.received
    if operation.id == "poll_device_token":
        with suppress(Refusal):
            body = bodies.json(call.request)
            code = body.get("device_code") if isinstance(body, dict) else None
            return isinstance(code, str) and device.is_live(call.db, code, call.now)
    return False


dialect = Opentil()
