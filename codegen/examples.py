"""Builds the example of a request or answer from its fields' examples and its own values."""

from collections.abc import Iterator
from typing import Any

from triptych.kit.spec.documents import Json, operations, resolve, subschemas

PARTIAL = "x-example"
TEMPLATE = "x-example-template"
# None is a value that an example may give.
_NOTHING: Any = object()


class NoExample(Exception):
    """A required field has no example."""


def compose(schema: Json, given: Any, known: Json, at: str = "") -> Any:
    """Completes what is `given`. `known` has the fields before this one, and those around them."""
    if given is _NOTHING and TEMPLATE in schema:
        return schema[TEMPLATE].format_map(known)
    if "example" in schema:
        return _overlay(schema["example"], given)
    given = _overlay(schema.get(PARTIAL, _NOTHING), given)
    if branches := schema.get("oneOf") or schema.get("anyOf"):
        return compose(branches[0], given, known, at)
    if given is _NOTHING:
        given = _blank(schema, at)
    if isinstance(given, list) and "items" in schema:
        return [compose(schema["items"], item, known, at) for item in given]
    if isinstance(given, dict) and "properties" in schema:
        return _compose_fields(schema, given, known, at)
    return given


def _overlay(below: Any, above: Any) -> Any:
    if isinstance(below, dict) and isinstance(above, dict):
        return below | {key: _overlay(below.get(key), value) for key, value in above.items()}
    return below if above is _NOTHING else above


def _blank(schema: Json, at: str) -> Any:
    if "enum" in schema:
        return schema["enum"][0]
    if schema.get("type") == "array":
        return [_NOTHING]
    if schema.get("type") == "boolean":
        return False
    if "properties" in schema:
        return {}
    raise NoExample(at or "the body")


def _compose_fields(schema: Json, given: Json, known: Json, at: str) -> Json:
    example: Json = {}
    for name, field in schema["properties"].items():
        value = given.get(name, _NOTHING)
        try:
            example[name] = compose(field, value, known | example, f"{at}/{name}")
        except NoExample:
            if name in given or name in schema.get("required", ()):
                raise
    # A misspelt key stays, for the lint to refuse.
    return example | {name: value for name, value in given.items() if name not in example}


def media(document: Json) -> Iterator[tuple[str, Json]]:
    """Every body that is not raw bytes, with a name for its place."""
    holders = list(document["components"].get("responses", {}).items())
    for _, _, operation in operations(document):
        parts = {"request": operation.get("requestBody", {}), **operation["responses"]}
        holders += [(f"{operation.get('operationId')} {key}", part) for key, part in parts.items()]
    for place, holder in holders:
        for body in holder.get("content", {}).values():
            if resolve(body["schema"], document).get("format") != "binary":
                yield place, body


def add_examples(document: Json) -> Iterator[str]:
    """Fills in the missing examples, and yields a complaint for each that cannot be built."""
    for place, body in media(document):
        if "example" not in body and "examples" not in body:
            schema = resolve(body["schema"], document)
            try:
                body["example"] = compose(schema, body.pop(PARTIAL, _NOTHING), {})
            except NoExample as missing:
                yield f"{place}: no example for {missing}"
            except KeyError as unknown:
                yield f"{place}: a template names {unknown}, which is no earlier field"
    for schema in document["components"].get("schemas", {}).values():
        _drop_hints(schema)


def _drop_hints(schema: Json) -> None:
    schema.pop(PARTIAL, None)
    schema.pop(TEMPLATE, None)
    for inner in subschemas(schema):
        _drop_hints(inner)
