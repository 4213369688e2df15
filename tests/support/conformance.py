"""Holds every answer that a test receives to its document, with the schemas closed."""

import re
from dataclasses import dataclass
from functools import cache

from tests.support.gate import SEEN, SUCCESS
from triptych import DOCUMENTS
from triptych.check import plan
from triptych.kit.spec import documents
from triptych.server.dialect import dialect_of

_PAGES = ("/@", "/docs/", "/openapi/")


@dataclass(frozen=True)
class Route:
    api: str
    method: str
    template: str
    pattern: re.Pattern
    operation: dict


@cache
def routes(api):
    """Those with fewer variables first, as the server matches them."""
    document, found = documents.shared(api), []
    for method, path, operation in documents.operations(document):
        for route in (f"{method} {path}", *operation.get("x-aliases", ())):
            verb, template = route.split()
            template = documents.base_path(document) + template
            pattern = "[^/]+".join(map(re.escape, re.split("{[^}]+}", template.rstrip("/"))))
            found.append(Route(api, verb, template, re.compile(f"{pattern}/?"), operation))
    return sorted(found, key=lambda route: route.template.count("{"))


def find_route(method, path):
    if path.startswith(_PAGES):
        return None
    owners = [
        (len(prefix), api)
        for api in DOCUMENTS
        for prefix in dialect_of(api).prefixes
        if f"{path}/".startswith(f"{prefix}/")
    ]
    apis = [max(owners)[1]] if owners else DOCUMENTS
    candidates = (route for api in apis for route in routes(api) if route.method == method)
    return next((route for route in candidates if route.pattern.fullmatch(path)), None)


def check(response):
    """An httpx response hook."""
    response.read()
    request, status = response.request, response.status_code
    where = f"{request.method} {request.url.path} answered {status}"
    assert status != 500, f"{where}: {response.text}"
    route = find_route(request.method, request.url.raw_path.decode().partition("?")[0])
    if route is None:
        return
    declared = route.operation["responses"].get(str(status))
    assert declared, f"{where}, which its document does not declare: {response.text}"
    if "$ref" in declared:
        declared = documents.resolve(declared, documents.shared(route.api))
    _check_headers(response, route, declared, where)
    _check_body(response, route, declared, where)
    SEEN.add((route.api, route.operation["operationId"], status))
    if plan.load(route.api).is_success(status, response.content):
        SEEN.add((route.api, route.operation["operationId"], SUCCESS))


def _check_headers(response, route, declared, where):
    headers = documents.resolve(declared.get("headers", {}), documents.shared(route.api))
    for name, header in headers.items():
        value = response.headers.get(name)
        assert value is not None or not header.get("required"), f"{where} without {name}"
        if value is not None:
            value = int(value) if header["schema"].get("type") == "integer" else value
            assert documents.validator(header["schema"]).is_valid(value), f"{where}: bad {name}"


_validators = {}


def _check_body(response, route, declared, where):
    if "content" not in declared:
        assert not response.content, f"{where} with a body that its document does not declare"
        return
    media = response.headers.get("content-type", "").partition(";")[0]
    assert media in declared["content"], f"{where} as undeclared {media!r}"
    if not media.endswith("json"):
        return
    key = route.api, route.operation["operationId"], response.status_code, media
    if key not in _validators:
        schema = documents.resolve(declared["content"][media]["schema"], documents.shared(key[0]))
        _validators[key] = documents.validator(schema, closed=True)
    errors = [
        f"{'.'.join(map(str, error.instance_path))}: {error.message}"
        for error in _validators[key].iter_errors(response.json())
    ]
    assert not errors, f"{where} against its document: {errors}"
