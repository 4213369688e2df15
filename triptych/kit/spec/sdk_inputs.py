"""Steps of the SDK edition that leave each input one type, so that plain values build a request."""

import copy
from collections.abc import Callable
from typing import Any

from triptych.kit.spec.documents import Json
from triptych.kit.spec.rewriting import branches, inline, name_of, notes, rewrite, with_schemas

_CONVERTERS: dict[str, Callable[[Any], Any]] = {
    "boolean": lambda value: value in (True, "1", "true"),
    "integer": lambda value: int(value) if str(value).strip() else None,
    "string": str,
    "array": lambda value: value.replace(",", " ").split() if isinstance(value, str) else value,
}


def convert_examples(document: Json) -> Json:
    """Writes each value of an example in the type that `choose_one_type` keeps."""
    document = _with_choices(document)
    schemas = document["components"]["schemas"]

    def converted(value: Any, schema: Json) -> Any:
        schema = schemas.get(name_of(schema), schema)
        if value is not None and "x-read-as" in schema:
            return _CONVERTERS[schema["x-read-as"]](value)
        if isinstance(value, list) and "items" in schema:
            return [converted(item, schema["items"]) for item in value]
        if isinstance(value, dict):
            fields, others = schema.get("properties", {}), schema.get("additionalProperties")
            others = others if isinstance(others, dict) else {}
            return {key: converted(item, fields.get(key, others)) for key, item in value.items()}
        return value

    def change(node: Json) -> Json:
        if "example" not in node:
            return node
        return node | {"example": converted(node["example"], node.get("schema", node))}

    changed: Json = rewrite(document, change)
    return changed


def choose_one_type(document: Json) -> Json:
    """Replaces each union of spellings with one of its branches.

    The result is written in place: as a named enum it would be a class, and no plain value.
    """

    def chosen(node: Json) -> Json:
        if "x-read-as" not in node:
            return node
        wanted = node["x-read-as"]
        by_type = {branch["type"]: branch for branch in branches(node)}
        branch: Json = by_type.get(wanted) or by_type["number"] | {"type": wanted}
        nullable = any(spelling.get("nullable") for spelling in branches(node))
        return branch | ({"nullable": True} if nullable else {}) | notes(node)

    document = _with_choices(document)
    schemas = document["components"]["schemas"]
    named = {name for name, schema in schemas.items() if "x-read-as" in schema}
    return inline(rewrite(document, chosen), named)


def _with_choices(document: Json) -> Json:
    """Marks the unions that handlers see as they are, and for which `sdk.yaml` chooses a type."""
    schemas = dict(document["components"]["schemas"])
    for place, wanted in document.get("x-sdk", {}).get("send", {}).items():
        name, _, field = place.partition(".")
        schema = schemas[name] = copy.deepcopy(schemas[name])
        (schema["properties"][field] if field else schema)["x-read-as"] = wanted
    return with_schemas(document, schemas)
