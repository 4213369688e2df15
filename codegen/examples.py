"""Builds the example of a request or answer from the examples of its fields."""

from collections.abc import Iterator
from typing import Any

from triptych.kit.spec.documents import Json, operations, resolve


class NoExample(Exception):
    """A required field has no example."""


def compose(schema: Json, at: str = "") -> Any:
    if "example" in schema:
        return schema["example"]
    if "enum" in schema:
        return schema["enum"][0]
    if branches := schema.get("oneOf") or schema.get("anyOf"):
        return compose(branches[0], at)
    if schema.get("type") == "array":
        return [compose(schema["items"], at)]
    if schema.get("type") == "boolean":
        return False
    if "properties" not in schema:
        raise NoExample(at or "the body")
    example = {}
    for name, field in schema["properties"].items():
        try:
            example[name] = compose(field, f"{at}/{name}")
        except NoExample:
            if name in schema.get("required", ()):
                raise
    return example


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
            try:
                body["example"] = compose(resolve(body["schema"], document))
            except NoExample as missing:
                yield f"{place}: no example for {missing}"
