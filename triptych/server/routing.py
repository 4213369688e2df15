"""Connexion reads a document, resolves each operation to its handler, and makes the routes."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, Generic, TypeVar

from connexion.exceptions import ResolverError
from connexion.middleware.abstract import AbstractRoutingAPI
from connexion.resolver import Resolver
from connexion.spec import OpenAPISpecification
from starlette.routing import compile_path

from triptych.kit.errors import NoRoute, SetupError
from triptych.kit.spec import documents
from triptych.server.http import Request
from triptych.server.operation import Operation

T = TypeVar("T")


class Routes(Generic[T]):
    """Starlette's path templates, indexed so that a lookup does not try every route.

    A literal path beats a template; among templates, the first one added wins.
    """

    def __init__(self, routes: Iterable[tuple[str, str, T]] = ()) -> None:
        self._literal: dict[str, dict[str, T]] = defaultdict(dict)
        self._templates: dict[int, list[tuple[Any, str, T]]] = defaultdict(list)
        for route in routes:
            self.add(*route)

    def add(self, method: str, path: str, target: T) -> None:
        if "{" in path:
            self._templates[path.count("/")].append((compile_path(path)[0], method, target))
        else:
            self._literal[path][method] = target

    def match(self, request: Request) -> T | NoRoute:
        wanted = "GET" if request.method == "HEAD" else request.method
        if methods := self._literal.get(request.path):
            return methods.get(wanted) or NoRoute(methods)
        allowed = set()
        for pattern, method, target in self._templates.get(request.path.count("/"), ()):
            if found := pattern.match(request.path):
                if method == wanted:
                    request.path_values = found.groupdict()
                    return target
                allowed.add(method)
        return NoRoute(allowed)


class _Specification(OpenAPISpecification):  # type: ignore[misc]
    @classmethod
    def _validate_spec(cls, spec: documents.Json) -> None:
        """The generator has validated it, and doing so again would add seconds to each start."""


class _TagResolver(Resolver):  # type: ignore[misc]
    def __init__(self, api: str) -> None:
        super().__init__()
        self._api = api

    def resolve_operation_id(self, operation: Any) -> str:
        return f"handlers.{self._api}.{operation._operation['tags'][0]}.{operation.operation_id}"


class _Api(AbstractRoutingAPI):  # type: ignore[misc]
    def __init__(self, api: str, document: documents.Json) -> None:
        self.routes: Routes[Operation] = Routes()
        base_path = documents.base_path(document)
        super().__init__(_Specification(document), base_path=base_path, resolver=_TagResolver(api))

    def make_operation(self, operation: Any) -> Operation:
        declared = {"security": self.specification.security or [], **operation._operation}
        return Operation(operation.method.upper(), declared, operation._resolution.function)

    @staticmethod
    def _framework_path_and_name(operation: Any, path: str) -> tuple[str, str]:
        """Every segment matches as text, so that the dialect decides what a bad id is."""
        return path, path

    def _add_operation_internal(
        self, method: str, path: str, operation: Operation, name: str | None = None
    ) -> None:
        for route in (f"{method.upper()} {path}", *operation.declared.get("x-aliases", ())):
            method, path = route.split()
            self.routes.add(method, self.base_path + path, operation)

    def _handle_add_operation_error(self, path: str, method: str, exc: Exception) -> None:
        if isinstance(exc, ResolverError):
            raise SetupError(f"{method.upper()} {path} has no handler: {exc}") from exc
        raise exc


def compile_routes(api: str, document: documents.Json) -> Routes[Operation]:
    return _Api(api, document).routes
