"""One bearer token, and RFC 9457 problems."""

from typing import Any

from models.control.generated import wire
from triptych.kit.auth.secrets import same
from triptych.kit.errors import FieldError
from triptych.refusals import InvalidInput, Malformed, Refusal
from triptych.server import bodies
from triptych.server.call import Call
from triptych.server.dialect import Dialect
from triptych.server.http import NO_STORE, PROBLEM_JSON, Reply, Request, phrase
from triptych.server.operation import Operation


class Control(Dialect[bool]):
    prefixes = ("/_control",)

    def authenticate(self, call: Call[None], operation: Operation | None) -> bool | None:
        given, expected = call.request.bearer, call.service.settings.control_token
        return True if given and expected and same(given, expected) else None

    def parse(self, request: Request, operation: Operation) -> Any:
        # Otherwise a seed whose file went missing would succeed, and load nothing.
        if not request.content.strip():
            raise Malformed("The body is empty")
        return bodies.json(request, trusted=operation.id == "seed")

    def format_error(
        self, refusal: Refusal, request: Request, operation: Operation | None
    ) -> Reply:
        problem = wire.Problem(
            type="about:blank",
            title=phrase(refusal.status),
            status=refusal.status,
            detail=refusal.message,
        )
        if isinstance(refusal, InvalidInput):
            problem.errors = [_bad_value(error) for error in refusal.errors]
            problem.detail = "; ".join(f"{error.path}: {error.detail}" for error in problem.errors)
        headers = {"WWW-Authenticate": "Bearer"} if refusal.status == 401 else {}
        return Reply(problem, headers=headers, content_type=PROBLEM_JSON)

    def finish(self, reply: Reply, request: Request) -> None:
        reply.headers.update(NO_STORE)  # Its answers hold tokens, codes and mailed links.


def _bad_value(error: FieldError) -> wire.BadValue:
    steps = (str(step).replace("~", "~0").replace("/", "~1") for step in error.path)
    pointer = "".join(f"/{step}" for step in steps)
    return wire.BadValue(path=error.place or "body", pointer=pointer, detail=error.message)


dialect = Control()
