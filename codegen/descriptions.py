"""Demands that every property and parameter says more than its name does."""

import re
from collections.abc import Iterator

from pydantic.alias_generators import to_snake

from triptych.kit.spec.documents import Json, operations, resolve

# Words that can frame a name without adding to it, as in "Whether it is hidden."
_FILLERS = frozenset({"a", "an", "the", "this", "its", "of", "is", "it", "whether", "list", "s"})


def complaints(document: Json) -> Iterator[str]:
    for name, schema in document["components"]["schemas"].items():
        for key, field in schema.get("properties", {}).items():
            if flaw := _flaw(_description(field, document), key, owner=name):
                yield f"{name}.{key} {flaw}"
    for paths in (document["paths"], document.get("x-webhooks", {})):
        for method, path, operation in operations({"paths": paths}):
            for parameter in resolve(operation.get("parameters", []), document):
                if flaw := _flaw(parameter.get("description", ""), parameter["name"]):
                    yield f"{method} {path}: parameter {parameter['name']} {flaw}"


def _description(field: Json, document: Json) -> str:
    """A named object or enum can speak for a field. A plain value, such as an id, cannot."""
    resolved = resolve(field, document)
    branches = resolved.get("oneOf") or resolved.get("anyOf") or [resolved]
    speaks = all(branch.get("type") == "object" or "enum" in branch for branch in branches)
    return str((resolved if speaks else field).get("description", ""))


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
