"""Joins an API's YAML files into one self-contained document."""

import copy
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from codegen.inputs import state_unwritten_rules
from triptych.kit.spec.documents import NOTES, Json, operations


class SourceError(Exception):
    """The YAML files cannot be joined."""


class _Loader(yaml.CSafeLoader):
    """Keeps dates as text, and refuses a repeated key instead of dropping the first."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        keys = [key.value for key, _ in node.value]
        for key, _ in node.value:
            if keys.count(key.value) > 1:
                raise SourceError(f"repeated key {key.value!r}{key.start_mark}")
        return super().construct_mapping(node, deep)


_Loader.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)


@cache
def _read(file: Path) -> Any:
    with file.open(encoding="utf-8") as stream:
        return yaml.load(stream, _Loader)


class _Components:
    """Collects what references point to. A file's place says which kind of component it holds."""

    def __init__(self) -> None:
        self.found: dict[str, Json] = {}
        self._homes: dict[tuple[str, str], Path] = {}

    def follow(self, node: Any, file: Path) -> Any:
        if isinstance(node, list):
            return [self.follow(item, file) for item in node]
        if not isinstance(node, dict):
            return node
        if "$ref" in node:
            return self._reference(node, file)
        if not all(isinstance(key, str) for key in node):
            raise SourceError(f"{file}: quote the keys of {list(node)}")
        joined = {key: self.follow(value, file) for key, value in node.items()}
        return self._flatten(joined) if "allOf" in joined else joined

    def _reference(self, node: Json, file: Path) -> Any:
        if node.keys() - {"$ref", *NOTES}:
            raise SourceError(f"{file}: OpenAPI 3.0 ignores the keys beside {node['$ref']}")
        relative, _, name = node["$ref"].partition("#/")
        home = (file.parent / relative).resolve() if relative else file
        if not home.is_file() or name not in _read(home):
            raise SourceError(f"{file}: {node['$ref']} does not exist")
        kind = home.parent.name if home.parent.name in ("paths", "schemas") else home.stem
        if len(node) > 1 and kind != "schemas":
            raise SourceError(f"{file}: only a schema's reference takes notes, not {node['$ref']}")
        if kind == "paths":
            return self.follow(_read(home)[name], home)
        if (kind, name) not in self._homes:
            self._homes[kind, name] = home
            self.found.setdefault(kind, {})[name] = self.follow(_read(home)[name], home)
        elif self._homes[kind, name] != home:
            raise SourceError(f"{name} is in both {home} and {self._homes[kind, name]}")
        return node | {"$ref": f"#/components/{kind}/{name}"}

    def _flatten(self, schema: Json) -> Json:
        """Merges `allOf`, which keeps the source short but which SDK generators handle badly."""
        merged: Json = {}
        for part in [*schema.pop("allOf"), schema]:
            if "$ref" in part:
                part = copy.deepcopy(self.found["schemas"][part["$ref"].rpartition("/")[2]])
            if "properties" in part:
                merged.pop("example", None)
                part["properties"] = merged.get("properties", {}) | part["properties"]
            if "required" in part:
                part["required"] = list(
                    dict.fromkeys(merged.get("required", []) + part["required"])
                )
            merged |= part
        return merged


def join(folder: Path) -> Json:
    """The document as it is written, where an operation has only the answers particular to it."""
    root = (folder / "openapi.yaml").resolve()
    components = _Components()
    document: Json = components.follow(_read(root), root)
    document.setdefault("components", {}).update(components.found)
    return document


def bundle(folder: Path) -> Json:
    document = join(folder)
    _spread_common(document)
    for _, _, operation in operations(document):
        _describe_extensions(operation)
    state_unwritten_rules(document)
    _drop_unused(document)
    return document


def _spread_common(document: Json) -> None:
    """Gives each operation the answers and headers that the root file states once."""
    common = document.pop("x-common-responses", {})
    headers = document.pop("x-common-headers", {})
    responses = list(document["components"].get("responses", {}).values())
    for item in document["paths"].values():
        shared = item.pop("parameters", [])
        for method, operation in item.items():
            if parameters := shared + operation.get("parameters", []):
                operation["parameters"] = parameters
            if not operation.pop("x-common", True):
                continue
            security = operation.get("security", document.get("security", []))
            applies = {
                "always": True,
                "secured": bool(security) and {} not in security,
                "scoped": "x-scope" in operation,
                "body": "requestBody" in operation,
                "writes": operation.get("x-writes", method != "get"),
            }
            for condition, answers in common.items():
                if applies[condition]:
                    operation["responses"] = answers | operation["responses"]
            operation["responses"] = dict(sorted(operation["responses"].items()))
            responses += operation["responses"].values()
    for response in responses:
        if response.pop("x-common", True) and headers and "$ref" not in response:
            response["headers"] = headers | response.get("headers", {})


def _describe_extensions(operation: Json) -> None:
    """Repeats in prose what the extensions say, since readers and SDKs show only the prose."""
    notes = [operation.get("description", "").strip()]
    if "x-scope" in operation:
        notes.append(f"Requires the `{operation['x-scope']}` scope.")
    refusals = operation.get("x-refusals", {})
    if guest := refusals.get("guest") or refusals.get("role"):
        words = f" with `{guest['error']}`" if "error" in guest else ""
        notes.append(f"A guest gets a {guest['status']}{words}.")
    if "x-max-bytes" in operation:
        notes.append(f"The body may have {operation['x-max-bytes']:,} bytes.")
    if "x-aliases" in operation:
        notes.append(f"Also answers as `{'`, `'.join(operation['x-aliases'])}`.")
    operation["description"] = "\n\n".join(notes)


def _references(node: Any) -> set[str]:
    if isinstance(node, dict):
        return {node["$ref"]} if "$ref" in node else _references(list(node.values()))
    return set().union(*map(_references, node)) if isinstance(node, list) else set()


def _drop_unused(document: Json) -> None:
    """Removes the bases that `allOf` merged away, and sorts the rest."""
    components = document["components"]
    used: set[str] = set()
    fresh = _references(document["paths"]) | _references(document.get("x-webhooks"))
    while fresh:
        used |= fresh
        targets = [components[kind][name] for _, _, kind, name in (r.split("/") for r in fresh)]
        fresh = _references(targets) - used
    for kind in components.keys() - {"securitySchemes"}:
        named = sorted(components[kind].items())
        components[kind] = {
            n: component for n, component in named if f"#/components/{kind}/{n}" in used
        }
