"""Where a request departs from its document, also where the server puts up with that."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from difflib import get_close_matches
from functools import cache
from itertools import islice
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from triptych.kit.errors import FieldError, Problems
from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json
from triptych.kit.spec.validation import Validator
from triptych.refusals import Refusal
from triptych.sandbox.journal import Entry, Head
from triptych.server import bodies, cors
from triptych.server.dialect import dialect_of
from triptych.server.http import JSON, Request, routable
from triptych.server.inputs import Parameter
from triptych.server.operation import Operation

MOST = 100
_LONGEST_NAME = 100
_MOST_ITEMS = 1000  # Of one list or object. A client that errs in a later one errs in these too.
_BYTES = "application/octet-stream"
_KINDS = {"integer": "an integer", "number": "a number", "boolean": "a boolean"}
Path = tuple[str | int, ...]


class _Declared(NamedTuple):
    method: str
    path: str
    operation: Operation


def of_entry(entry: Entry) -> list[str]:
    head, details = entry.head, entry.details
    if details.problems is not None:
        return details.problems
    scope = {"method": head.method, "raw_path": details.path, "query_string": details.query}
    request = Request(scope | {"headers": details.headers})
    dialect_of(head.api).intercept(request)
    request.path_values, request.allowed = details.path_values, set(details.other_methods)
    limit = _declared(head.api, head.operation).operation.max_bytes if head.operation else 0
    request.hold(details.body, limit)
    return find(head, request)


def find(head: Head, request: Request) -> list[str]:
    found = _routed(head.api, head.operation, request) if head.operation else _stray(head, request)
    # A name in the query may hold bytes that are no text.
    return [problem.encode(errors="replace").decode() for problem in islice(found, MOST)]


@cache
def _routes(api: str) -> dict[str, tuple[str, str, Json]]:
    document = documents.shared(api)
    return {
        operation["operationId"]: (method, documents.base_path(document) + path, operation)
        for method, path, operation in documents.operations(document)
    }


@cache
def _declared(api: str, operation_id: str) -> _Declared:
    document = documents.shared(api)
    method, path, operation = _routes(api)[operation_id]
    declared = {"security": document["security"]} | documents.resolve(operation, document)
    return _Declared(method, path, Operation(method, declared, handler=lambda call: None))


def _stray(head: Head, request: Request) -> Iterator[str]:
    if cors.is_preflight(request):
        if not head.status or head.status >= 400:
            origin = request.headers["origin"][:_LONGEST_NAME]
            yield f"header.origin is {origin}, which no --cors-origin allows"
    elif request.allowed:
        yield f"method should be {' or '.join(sorted(request.allowed))} on this path"
    else:
        paths = {path for _, path, _ in _routes(head.api).values()}
        yield f"path matches no operation{_hint(request.path, paths, cutoff=0.85)}"


def _hint(given: str, known: Collection[str], cutoff: float = 0.75) -> str:
    close = get_close_matches(given[:_LONGEST_NAME].lower(), known, 1, cutoff)
    return f"; did you mean {close[0]}?" if close else ""


def _routed(api: str, operation_id: str, request: Request) -> Iterator[str]:
    method, path, operation = _declared(api, operation_id)
    is_method = request.method == method or (request.method, method) == ("HEAD", "GET")
    if not (is_method and _is_spelt_as(path, request)):
        yield f"path is an alias, or another spelling, of {method} {path}"
    if operation.secured and not _has_credential(api, operation, request):
        yield "header lacks the credential that this operation needs"
    yield from _query_names(api, operation, request)
    for declared in operation.declared.get("parameters", ()):
        yield from _parameter(declared, request)
    try:
        yield from _body(api, operation, request)
    except Refusal as refusal:
        yield f"body cannot be read: {refusal.message}"


def _is_spelt_as(template: str, request: Request) -> bool:
    pattern = "[^/]+".join(map(re.escape, re.split("{[^}]+}", template)))
    return re.fullmatch(pattern, routable(request.raw_path)) is not None


def _has_credential(api: str, operation: Operation, request: Request) -> bool:
    schemes = documents.shared(api)["components"]["securitySchemes"]
    offered = (schemes[name] for choice in operation.declared["security"] for name in choice)
    return any(
        request.cookies.get(scheme["name"]) if scheme.get("in") == "cookie" else request.bearer
        for scheme in offered
    )


def _query_names(api: str, operation: Operation, request: Request) -> Iterator[str]:
    parameters = operation.declared.get("parameters", ())
    known = [parameter["name"] for parameter in parameters if parameter["in"] == "query"]
    known += dialect_of(api).common_query
    sent = Counter(name for name, _ in parse_qsl(request.query_string, keep_blank_values=True))
    for name, times in sent.items():
        if name not in known:
            yield f"{_place('query', (name,))} is not a known parameter{_hint(name, known)}"
        elif times > 1:
            yield f"query.{name} is given {times} times, and only the last counts"


def _parameter(declared: Json, request: Request) -> Iterator[str]:
    where, name, kind = declared["in"], declared["name"], declared["schema"].get("type")
    if where == "path" and name not in request.path_values:
        return
    problems = Problems()
    value = Parameter(declared | {"x-adjust": {}}).read(request, problems)
    yield from (_sentence(where, error) for error in problems)
    given = request.query.get(name) if where == "query" else None
    if problems or given is None:
        return
    if not given and (kind != "string" or "enum" in declared["schema"]):
        yield f"query.{name} is empty, and counts as absent"
    elif kind == "boolean" and given not in ("true", "false"):
        yield f"query.{name} should be true or false"
    elif "x-adjust" in declared and (used := Parameter(declared).read(request, problems)) != value:
        yield f"query.{name} is out of range, and counts as {'absent' if used is None else used}"


def _body(api: str, operation: Operation, request: Request) -> Iterator[str]:
    _, size = request.sent(0)
    if size == 0:
        if operation.declared.get("requestBody", {}).get("required"):
            yield "body is required"
        return
    if not operation.accepts:
        yield "body is sent to an operation that takes none"
        return
    if _BYTES in operation.accepts and size:  # A file may come under its own type.
        return
    sent = bodies.media_type(request)
    if sent not in operation.accepts and _BYTES not in operation.accepts:
        yield f"header.content-type should be {' or '.join(operation.accepts)}"
    # A dialect may tidy what it parses, which would hide what was sent.
    value = bodies.json(request) if sent == JSON else dialect_of(api).parse(request, operation)
    schema = next(iter(operation.accepts.values()))["schema"]
    for error in _validator(api, operation.id).problems(value):
        if error.rule != "additionalProperties":
            yield _sentence("body", error)
    is_typed = sent not in (bodies.FORM, bodies.MULTIPART) or request.content.lstrip()[:1] == b"{"
    yield from _tolerated(schema, value, (), is_typed=is_typed)


@cache
def _validator(api: str, operation_id: str) -> Validator:
    accepts = _declared(api, operation_id).operation.accepts
    return Validator(next(iter(accepts.values()))["schema"])


def _tolerated(schema: Json, value: Any, at: Path, *, is_typed: bool) -> Iterator[str]:
    """What a validator lets pass: unknown keys, and text for a number unless a form was sent."""
    branches = {branch.get("type"): branch for branch in schema.get("oneOf", ())}
    meant = schema.get("x-read-as") or ("number" if "number" in branches else None)
    if isinstance(value, str) and is_typed and meant in _KINDS:
        yield f"{_place('body', at)} should be {_KINDS[meant]}, not a string"
    elif isinstance(value, list) and (items := branches.get("array", schema).get("items")):
        for index, item in enumerate(value[:_MOST_ITEMS]):
            yield from _tolerated(items, item, (*at, index), is_typed=is_typed)
    elif isinstance(value, dict):
        schema = branches.get("object", schema)
        fields, others = schema.get("properties", {}), schema.get("additionalProperties")
        for key, item in islice(value.items(), _MOST_ITEMS):
            if isinstance(inner := fields.get(key, others), dict):
                yield from _tolerated(inner, item, (*at, key), is_typed=is_typed)
            elif "properties" in schema and others is not True:
                yield f"{_place('body', (*at, key))} is not a known key{_hint(key, fields)}"


def _place(where: str, path: Path) -> str:
    steps = (f"[{step}]" if isinstance(step, int) else f".{step[:_LONGEST_NAME]}" for step in path)
    return where + "".join(steps)


def _sentence(where: str, error: FieldError) -> str:
    words = "is required" if error.rule == "required" else error.message
    return f"{_place(where, error.path)} {words}"
