"""A document as its consumers get it."""

from typing import Any

from triptych.kit import documents
from triptych.kit.documents import Json

# They steer the server. What a consumer should know of them is in the descriptions.
_INTERNAL = {"x-adjust", "x-aliases", "x-max-bytes", "x-read-as", "x-scope", "x-writes"}


def published(name: str, origin: str) -> Json:
    document = documents.served_from(documents.load(name), origin)
    for _, _, operation in documents.operations(document):
        _state_scope(operation, document)
        for response in operation["responses"].values():
            for link in response.get("links", {}).values():
                _describe_body(link)
    public: Json = _without_internals(document)
    return public


def _state_scope(operation: Json, document: Json) -> None:
    """OpenAPI 3.0 has a place for a scope only under an OAuth scheme."""
    schemes = document["components"]["securitySchemes"]
    oauth = {name for name, scheme in schemes.items() if scheme["type"] == "oauth2"}
    if oauth and "x-scope" in operation:
        operation["security"] = [
            {name: [operation["x-scope"]] if name in oauth else [] for name in choice}
            for choice in operation.get("security", document["security"])
        ]


def _describe_body(link: Json) -> None:
    """openapi-generator refuses a whole document if a link's `requestBody` is an object."""
    if isinstance(link.get("requestBody"), dict):
        fields = ", ".join(f"`{key}` = `{it}`" for key, it in link.pop("requestBody").items())
        link["description"] = f"{link.get('description', '')} Send {fields}.".strip()


def _without_internals(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _without_internals(it) for key, it in node.items() if key not in _INTERNAL}
    return [_without_internals(it) for it in node] if isinstance(node, list) else node
