"""The APIs that a server offers, as Connexion is given them."""

from typing import Any

from connexion.resolver import Resolver
from connexion.spec import OpenAPISpecification

from triptych.kit.spec import documents
from triptych.server.dialect import dialect_of


class Api:
    def __init__(self, name: str) -> None:
        document = documents.load(name)
        self.name = name
        self.dialect = dialect_of(name)
        self.base_path = documents.base_path(document)
        self.specification = _Specification(document)
        self.resolver = _TagResolver(name)


class _Specification(OpenAPISpecification):  # type: ignore[misc]
    """Skips Connexion's validation and copies, which would add seconds to each start.

    The generator has validated the document.
    """

    def __init__(self, document: documents.Json) -> None:
        self._raw_spec, self._base_uri = document, ""
        self._spec = documents.resolve(document, document)


class _TagResolver(Resolver):  # type: ignore[misc]
    """An operation's tag names its handler's module, and its `operationId` the function."""

    def __init__(self, api: str) -> None:
        super().__init__()
        self._api = api

    def resolve_operation_id(self, operation: Any) -> str:
        return f"handlers.{self._api}.{operation._operation['tags'][0]}.{operation.operation_id}"
