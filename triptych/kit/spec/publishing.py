"""A document as its consumers get it: the same contract, in a shape that their tools read."""

import re
from typing import Any
from urllib.parse import urlsplit

from triptych.kit.spec import documents, samples, sdk_edition
from triptych.kit.spec.documents import Json
from triptych.kit.spec.rewriting import SCHEMAS, notes


def published(name: str, origin: str, *, sdk: bool = False) -> Json:
    """The exact edition, which says all that the server takes, or the SDK edition."""
    document = documents.load(name)
    document = documents.served_from(sdk_edition.derive(document) if sdk else document, origin)
    samples.add_to(document, name)
    return reshape(document, origin)


def reshape(document: Json, origin: str) -> Json:
    """Puts a document in the shape that tools read. It takes the given one apart."""
    _place_oauth_urls(document, urlsplit(origin).path)
    schemas = document["components"]["schemas"]
    for _, _, operation in documents.operations(document):
        _state_scope(operation, document)
        for body in operation.get("requestBody", {}).get("content", {}).values():
            _move_example(body, schemas)
        for status, response in operation["responses"].items():
            _name_examples(response, f"{operation['operationId']}_{status}", document)
            for link in response.get("links", {}).values():
                _describe_body(link)
    public: Json = _rewritten(document, _take_wrappers(schemas))
    return public


def _place_oauth_urls(document: Json, root: str) -> None:
    """They begin with a slash, so they would leave the path that the service is published under."""
    for scheme in document["components"]["securitySchemes"].values():
        for flow in scheme.get("flows", {}).values():
            flow |= {key: root + url for key, url in flow.items() if key.endswith("Url")}


def _state_scope(operation: Json, document: Json) -> None:
    """OpenAPI 3.0 has a place for a scope only under an OAuth scheme."""
    schemes = document["components"]["securitySchemes"]
    oauth = {name for name, scheme in schemes.items() if scheme["type"] == "oauth2"}
    if oauth and "x-scope" in operation:
        choices: list[Json] = (document | operation)["security"]
        operation["security"] = [
            {name: [operation["x-scope"]] if name in oauth else [] for name in choice}
            for choice in choices
        ]


def _move_example(body: Json, schemas: Json) -> None:
    """openapi-generator warns of a request's example unless it is on the schema."""
    if "example" in body and "$ref" in body["schema"]:
        schemas[body["schema"]["$ref"].removeprefix(SCHEMAS)]["example"] = body.pop("example")


def _name_examples(response: Json, prefix: str, document: Json) -> None:
    """openapi-generator warns of an answer's `examples` unless they are components."""
    for body in response.get("content", {}).values():
        for key, example in body.get("examples", {}).items():
            name = re.sub(r"\W+", "_", f"{prefix}_{key}")
            document["components"].setdefault("examples", {})[name] = example
            body["examples"][key] = {"$ref": f"#/components/examples/{name}"}


def _describe_body(link: Json) -> None:
    """openapi-generator refuses a whole document if a link's `requestBody` is an object."""
    if isinstance(link.get("requestBody"), dict):
        fields = ", ".join(f"`{key}` = `{value}`" for key, value in link.pop("requestBody").items())
        link["description"] = f"{link.get('description', '')} Send {fields}.".strip()


def _take_wrappers(schemas: Json) -> Json:
    """Removes lists, maps and unions of unnamed schemas, and gives them by reference.

    openapi-generator warns of each as a component, but not in place. There a title names a union.
    """
    wrappers = {}
    for name, schema in list(schemas.items()):
        inner = [] if "properties" in schema else list(documents.subschemas(schema))
        if inner and "type" in schema:
            wrappers[SCHEMAS + name] = schemas.pop(name)
        elif any("$ref" not in schema for schema in inner):
            wrappers[SCHEMAS + name] = {"title": name} | schemas.pop(name)
    return wrappers


def _rewritten(node: Any, wrappers: Json) -> Any:
    if isinstance(node, list):
        return [_rewritten(child, wrappers) for child in node]
    if not isinstance(node, dict):
        return node
    if "$ref" in node:
        if node["$ref"] in wrappers:
            node = wrappers[node["$ref"]] | notes(node)
        elif notes(node):  # OpenAPI 3.0 ignores whatever stands beside a reference.
            return {"allOf": [{"$ref": node["$ref"]}]} | notes(node)
    return {
        key: _rewritten(child, wrappers) for key, child in node.items() if not _is_internal(key)
    }


def _is_internal(key: str) -> bool:
    """Extensions steer the server. What a consumer should know of them is in the descriptions."""
    return key.startswith("x-") and key not in ("x-webhooks", "x-tagGroups", "x-codeSamples")
