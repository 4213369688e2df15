"""Demands that every property and parameter says more than its name does."""

import re
from collections import defaultdict
from collections.abc import Iterator

from pydantic.alias_generators import to_snake

from triptych.kit.spec.documents import Json, operations, resolve

# Words that can frame a name without adding to it, as in "Whether it is hidden."
_FILLERS = frozenset({"a", "an", "the", "this", "its", "of", "is", "it", "whether", "list", "s"})


def complaints(document: Json) -> Iterator[str]:
    generic = _generic(document)
    for name, schema in document["components"]["schemas"].items():
        for key, field in schema.get("properties", {}).items():
            described = field if field.get("$ref") in generic else resolve(field, document)
            if flaw := _flaw(described.get("description", ""), key, owner=name):
                yield f"{name}.{key} {flaw}"
    for paths in (document["paths"], document.get("x-webhooks", {})):
        for method, path, operation in operations({"paths": paths}):
            for parameter in resolve(operation.get("parameters", []), document):
                if flaw := _flaw(parameter.get("description", ""), parameter["name"]):
                    yield f"{method} {path}: parameter {parameter['name']} {flaw}"


def _generic(document: Json) -> set[str]:
    """The references to plain values that fields of several names share, such as ids and times."""
    keys = defaultdict(set)
    for schema in document["components"]["schemas"].values():
        for key, field in schema.get("properties", {}).items():
            if "$ref" in field:
                keys[field["$ref"]].add(key)
    return {
        reference
        for reference in keys
        if len(keys[reference]) > 1 and _is_plain(resolve({"$ref": reference}, document))
    }


def _is_plain(schema: Json) -> bool:
    branches = schema.get("oneOf") or schema.get("anyOf") or [schema]
    return any(branch.get("type") != "object" and "enum" not in branch for branch in branches)


def _flaw(description: str, name: str, owner: str = "") -> str | None:
    if not description.strip():
        return "has no description"
    if _words(description) <= _words(f"{to_snake(name)} {to_snake(owner)}"):
        return "has a description that only repeats its name"
    return None


def _words(text: str) -> set[str]:
    """In the singular, as far as dropping an `s` gives it."""
    words = re.findall(r"[^\W_]+", text.lower())
    return {word.removesuffix("s") for word in words if word not in _FILLERS}
