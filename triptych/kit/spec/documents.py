"""The bundled OpenAPI documents, and their schemas as validators."""

import json
import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import Any

import jsonschema_rs
import yaml

Json = dict[str, Any]
METHODS = ("get", "post", "put", "patch", "delete")
# What a field may say beside its `$ref`, in place of what the named schema says.
NOTES = ("description", "example")
# Beside a `pattern` that also says what the server refuses in other ways: the one to validate by.
CHECKED_PATTERN = "x-checked-pattern"
_UUID = re.compile("(?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
# Draft 4, on which OpenAPI 3.0 builds, does not know this format and would let any text pass.
_FORMATS = {"uuid": lambda text: bool(_UUID.fullmatch(text))}


def load(name: str) -> Json:
    text = files(f"models.{name}.generated").joinpath("openapi.json").read_bytes()
    document: Json = json.loads(text)
    return document


@cache
def shared(name: str) -> Json:
    """Loaded once, so it must not be changed."""
    return load(name)


def schema(name: str, title: str) -> Json:
    """A named schema of a document, resolved."""
    resolved: Json = resolve({"$ref": f"#/components/schemas/{title}"}, shared(name))
    return resolved


def served_from(document: Json, origin: str) -> Json:
    """A copy whose `servers` entry is the server at `origin`."""
    return {**document, "servers": [{"url": origin + base_path(document)}]}


def base_path(document: Json) -> str:
    return str(document["servers"][0]["url"]).removeprefix("{origin}")


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    """Also quotes text that only YAML 1.2 would read as a number, such as `04109`."""


_Dumper.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"([-+]?[0-9.]+([eE][-+]?[0-9]+)?|0o[0-7]+)$"), None
)


def dump(document: Json, format: str) -> str:
    if format == "json":
        return json.dumps(document, indent=2, ensure_ascii=False) + "\n"
    return yaml.dump(document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)


def operations(document: Json) -> Iterator[tuple[str, str, Json]]:
    """Every method, path and operation."""
    for path, item in document["paths"].items():
        for method in METHODS:
            if method in item:
                yield method.upper(), path, item[method]


def writes(method: str, operation: Json) -> bool:
    return bool(operation.get("x-writes", method != "GET"))


def resolve(node: Any, document: Json) -> Any:
    """A copy of `node` with every reference replaced by its target. Equal references share one."""
    targets: dict[str, Any] = {}

    def resolved(node: Any) -> Any:
        if isinstance(node, list):
            return [resolved(item) for item in node]
        if not isinstance(node, dict):
            return node
        if (reference := node.get("$ref")) is None:
            return {key: resolved(value) for key, value in node.items()}
        if reference not in targets:
            _, _, kind, name = reference.split("/")
            targets[reference] = resolved(document["components"][kind][name])
        if len(node) > 1:
            return targets[reference] | {key: node[key] for key in NOTES if key in node}
        return targets[reference]

    return resolved(node)


def subschemas(schema: Json) -> Iterator[Json]:
    """The schemas directly inside `schema`."""
    yield from schema.get("properties", {}).values()
    for key in ("items", "additionalProperties"):
        if isinstance(schema.get(key), dict):
            yield schema[key]
    for key in ("oneOf", "anyOf", "allOf"):
        yield from schema.get(key, ())


def json_schema(schema: Json, *, closed: bool = False, serving: bool = False) -> Json:
    """A resolved OpenAPI 3.0 schema as JSON Schema. A `closed` one refuses undeclared keys.

    One for `serving` leaves to the server's parsers and rules what they refuse anyway.
    """

    def convert(inner: Json) -> Json:
        return json_schema(inner, closed=closed, serving=serving)

    result = {key: value for key, value in schema.items() if key not in ("example", "description")}
    if serving and CHECKED_PATTERN in schema:
        del result["pattern"]
        if schema[CHECKED_PATTERN]:
            result["pattern"] = schema[CHECKED_PATTERN]
    if "properties" in schema:
        result["properties"] = {key: convert(inner) for key, inner in schema["properties"].items()}
        if closed:
            result.setdefault("additionalProperties", False)
    for key in ("items", "additionalProperties"):
        if isinstance(schema.get(key), dict):
            result[key] = convert(schema[key])
    for key in ("oneOf", "anyOf"):
        if key in schema:
            result[key] = [convert(branch) for branch in schema[key]]
    if schema.get("nullable") and "type" in schema:
        result["type"] = [schema["type"], "null"]
    return result


def validator(
    schema: Json, *, closed: bool = False, serving: bool = False
) -> jsonschema_rs.Draft4Validator:
    return jsonschema_rs.Draft4Validator(
        json_schema(schema, closed=closed, serving=serving), formats=_FORMATS, validate_formats=True
    )
