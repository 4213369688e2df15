"""Where our documents say more than schemathesis reads from them."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from schemathesis import Case, CheckContext, Response
from schemathesis.core.failures import Failure
from schemathesis.core.parameters import ParameterLocation
from schemathesis.specs.openapi._auth_retry import (
    get_security_parameters,
    remove_auth,
    set_auth_for_case,
)

from triptych.check.steering import is_ordinary, operation_id
from triptych.kit.spec.documents import operations, resolve, validator

_closed: dict[tuple[str, str, int, str], Any] = {}


def undeclared_keys(ctx: CheckContext, response: Response, case: Case[Any]) -> None:
    """The answers' schemas are open for clients' sake, but our own server sends nothing more."""
    media = response.headers.get("content-type", [""])[0].partition(";")[0]
    if not is_ordinary(case) or not media.endswith("json"):
        return
    document = case.operation.schema.raw_schema
    key = document["info"]["title"], operation_id(case), response.status_code, media
    if key not in _closed:
        declared = case.operation.definition.raw["responses"].get(str(response.status_code), {})
        content = resolve(declared, document).get("content", {}).get(media, {})
        schema = content.get("schema", {})
        _closed[key] = validator(schema), validator(schema, closed=True)
    as_written, closed = _closed[key]
    try:
        body = response.json()
    except ValueError:
        return
    # Whatever else is wrong with a body is another check's to report.
    if as_written.is_valid(body):
        for error in closed.iter_errors(body):
            raise AssertionError(error.message)


def concerns_alias(failure: Failure, case: Case[Any]) -> bool:
    """Whether a method that looks undeclared is one of the document's `x-aliases`."""
    aliases = {
        _shape(alias)
        for _, _, operation in operations(case.operation.schema.raw_schema)
        for alias in operation.get("x-aliases", ())
    }
    if "unsupported_method" in failure.checks:
        return _shape(f"{case.method.upper()} {case.path}") in aliases
    if "allow_header_conformance" in failure.checks:
        extra = {
            _shape(f"{method} {case.path}")
            for method in getattr(failure, "undocumented_methods", ())
        }
        return extra <= aliases and not getattr(failure, "missing_methods", ())
    return False


def _shape(route: str) -> str:
    return re.sub("{[^}]+}", "{}", route)


def unauthenticated_answers(case: Case[Any]) -> Iterator[Response]:
    """Sends the request again without credentials, and with forged ones."""
    schemes = get_security_parameters(case.operation)
    for forged in (None, *schemes):
        probe = remove_auth(case, schemes)
        if forged:
            set_auth_for_case(probe, forged)
        yield case.operation.schema.transport.send(probe)


def invalid_inputs(case: Case[Any], response: Response) -> set[str]:
    """The parameters and top-level fields that break their schemas, or the `body` as a whole.

    `null body` stands for that way of being invalid.
    """
    query = dict(parse_qsl(urlsplit(str(response.request.url)).query, keep_blank_values=True))
    declared = resolve(case.operation.definition.raw, case.operation.schema.raw_schema)
    sent = {"path": case.path_parameters, "query": case.query, "header": case.headers}
    invalid = set()
    for parameter in declared.get("parameters", ()):
        name, values = parameter["name"], sent[parameter["in"]]
        if name not in values:
            invalid |= {name} if parameter.get("required") else set()
        elif parameter.get("allowEmptyValue") and query.get(name) == "":
            continue
        elif not _is_valid_text(values[name], validator(parameter["schema"])):
            invalid.add(name)
    content = declared.get("requestBody", {}).get("content", {}).get(case.media_type)
    if content and case.meta and case.meta.is_negative_at(ParameterLocation.BODY):
        try:
            errors = list(validator(content["schema"]).iter_errors(case.body))
        except ValueError:  # It is absent, or bytes.
            errors = []
        whole = "null body" if case.body is None else "body"
        invalid |= {str((*error.instance_path, whole)[0]) for error in errors} or {whole}
    return invalid


def _is_valid_text(value: Any, rules: Any) -> bool:
    """A parameter travels as text, so `"5"` and `5` are the same."""
    if isinstance(value, list | dict):
        return False
    readings = [str(value)]
    with suppress(ValueError):
        readings.append(json.loads(str(value)))
    # Our validators leave the range of `format: int64` alone.
    fitting = (
        reading
        for reading in readings
        if not isinstance(reading, int) or -(2**63) <= reading < 2**63
    )
    return any(rules.is_valid(candidate) for candidate in fitting)
