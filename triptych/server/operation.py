"""One operation of a document, compiled together with its handler."""

from collections.abc import Callable
from typing import Any, get_args, get_origin, get_type_hints

from triptych.kit.errors import SetupError
from triptych.kit.spec.documents import Json, writes
from triptych.server.inputs import Body, BodyType, Parameter

MAX_BYTES = 4 * 2**20
_FILE_TYPES = ("application/octet-stream", "multipart/form-data")


class Operation:
    """A handler takes the call, then by name any of the operation's parameters, and `body`."""

    def __init__(self, method: str, declared: Json, handler: Callable[..., Any]) -> None:
        self.id: str = declared["operationId"]
        self.declared = declared
        self.handler = handler
        self.writes = writes(method, declared)
        self.secured = bool(declared["security"]) and {} not in declared["security"]
        self.scope: str | None = declared.get("x-scope")
        self.status = int(min(declared["responses"]))
        self.parameters = [Parameter(parameter) for parameter in declared.get("parameters", ())]
        self.max_bytes: int = declared.get("x-max-bytes", MAX_BYTES)
        # Media types, each with its schema. The first one's schema holds for all of them.
        self.accepts: Json = declared.get("requestBody", {}).get("content", {})
        self.takes_file = next(iter(self.accepts), None) in _FILE_TYPES
        # The document marks an answer that carries a secret by declaring this header.
        success = declared["responses"][str(self.status)]
        caching = success.get("headers", {}).get("Cache-Control", {})
        self.gives_secret = caching.get("schema", {}).get("example") == "no-store"

        hints = get_type_hints(handler)
        body = hints.pop("body", None)
        self.arguments = hints.keys() - {"call", "return"}
        unknown = self.arguments - {parameter.argument for parameter in self.parameters}
        if unknown or (body and not self.accepts):
            raise SetupError(f"{self.id} takes {unknown or 'a body'}, which its document lacks")
        self.defers_body = get_origin(body) is Body
        self.body: BodyType | None = None
        if body:
            schema = next(iter(self.accepts.values()))["schema"]
            self.body = BodyType(schema, get_args(body)[0] if self.defers_body else body)
