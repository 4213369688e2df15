"""Tools for making one document out of another."""

from collections.abc import Callable, Iterator
from typing import Any

from triptych.kit.spec.documents import NOTES, Json

SCHEMAS = "#/components/schemas/"
# Their values are the API's data, where a key such as `oneOf` means nothing to OpenAPI.
_DATA = ("example", "examples", "enum", "default", "x-sdk")


def rewrite(node: Any, change: Callable[[Json], Json], *, fields: bool = False) -> Any:
    """A copy in which each object has passed through `change`, the innermost first."""
    if isinstance(node, list):
        return [rewrite(child, change) for child in node]
    if not isinstance(node, dict):
        return node
    if fields:
        return {name: rewrite(field, change) for name, field in node.items()}
    return change(
        {
            key: child if key in _DATA else rewrite(child, change, fields=key == "properties")
            for key, child in node.items()
        }
    )


def objects(node: Any) -> Iterator[Json]:
    """Each object that `rewrite` would visit."""
    found: list[Json] = []

    def collect(visited: Json) -> Json:
        found.append(visited)
        return visited

    rewrite(node, collect)
    return iter(found)


def name_of(node: Json) -> str:
    """The name of the schema that `node` refers to, or an empty string."""
    reference: str = node.get("$ref", "")
    return reference.removeprefix(SCHEMAS) if reference.startswith(SCHEMAS) else ""


def notes(node: Json) -> Json:
    return {key: node[key] for key in NOTES if key in node}


def branches(schema: Json) -> list[Json]:
    """The alternatives of a union. Any other schema has none."""
    return schema.get("oneOf") or schema.get("anyOf") or []


def with_schemas(document: Json, schemas: Json) -> Json:
    ordered = dict(sorted(schemas.items()))
    return document | {"components": document["components"] | {"schemas": ordered}}


def add_schemas(document: Json, added: Json) -> Json:
    schemas = document["components"]["schemas"]
    if taken := sorted(schemas.keys() & added.keys()):
        raise ValueError(f"no schema may be named {', '.join(taken)}")
    return with_schemas(document, schemas | added)


def inline(document: Json, names: set[str]) -> Json:
    """Writes these schemas in place of each reference to them."""
    schemas = document["components"]["schemas"]

    def placed(node: Json) -> Json:
        if name_of(node) not in names:
            return node
        target: Json = rewrite(schemas[name_of(node)], placed)
        return target | notes(node)

    kept = {name: schema for name, schema in schemas.items() if name not in names}
    inlined: Json = rewrite(with_schemas(document, kept), placed)
    return inlined
