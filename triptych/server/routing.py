"""Connexion's routing, which names the operation of every request to an API."""

from typing import Any

from connexion.exceptions import ResolverError
from connexion.middleware.routing import RoutingAPI, RoutingMiddleware, RoutingOperation
from starlette.types import ASGIApp, Receive, Scope, Send

from triptych.kit.errors import SetupError
from triptych.server.apis import Api
from triptych.server.http import request_of
from triptych.server.router import Router


class Routing(RoutingMiddleware):  # type: ignore[misc]
    """Differs from the stock middleware in its routers.

    That one mounts each API at its base path, where `/api` would swallow `/api/2.0`, and then
    tries every route in turn.
    """

    def __init__(self, app: ASGIApp) -> None:
        super().__init__(app)
        self._apis: dict[str | None, _RoutingApi] = {}
        self._unrouted = RoutingOperation(None, app)
        self.router = self._route

    def add_api(self, specification: Any, base_path: str, *, api: Api) -> None:
        routing = _RoutingApi(
            specification, base_path=base_path, resolver=api.resolver, next_app=self.app
        )
        self._apis[api.name] = routing
        if not base_path:  # It also has operations outside its own prefix.
            self._apis[None] = routing

    async def _route(self, scope: Scope, receive: Receive, send: Send) -> None:
        request, operation = request_of(scope), None
        if routing := self._apis.get(request.api):
            operation = routing.router.match(request)
            scope["root_path"], scope["path_params"] = routing.base_path, request.path_values
        await (operation or self._unrouted)(scope, receive, send)


class _RoutingApi(RoutingAPI):  # type: ignore[misc]
    def add_paths(self) -> None:
        self.router: Router[RoutingOperation] = Router(self.base_path)
        super().add_paths()

    @staticmethod
    def _framework_path_and_name(operation: Any, path: str) -> tuple[str, str]:
        """Every segment matches as text, so that the dialect decides what a bad id is."""
        return path, path

    def _add_operation_internal(
        self, method: str, path: str, operation: RoutingOperation, name: str | None = None
    ) -> None:
        aliases = self.specification.get_operation(path, method).get("x-aliases", ())
        for route in (f"{method.upper()} {path}", *aliases):
            method, path = route.split()
            self.router.add(method, path, operation)

    def _handle_add_operation_error(self, path: str, method: str, exc: Exception) -> None:
        if isinstance(exc, ResolverError):
            raise SetupError(f"{method.upper()} {path} has no handler: {exc}") from exc
        raise exc
