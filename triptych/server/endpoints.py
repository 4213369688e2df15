"""What follows Connexion's routing: each operation's pipeline, and the end for all other paths."""

from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from tempfile import SpooledTemporaryFile
from typing import Any

from connexion.middleware.abstract import RoutedAPI, RoutedMiddleware
from starlette.types import ASGIApp, Receive, Scope, Send

from triptych.kit.service import Service
from triptych.refusals import NoRoute
from triptych.server import observe
from triptych.server.apis import Api
from triptych.server.http import request_of
from triptych.server.observe import OURS, UNROUTED
from triptych.server.operation import Operation
from triptych.server.pages import Pages, error_page
from triptych.server.pipeline import Pipeline

_UPLOAD_IN_MEMORY = 2**16


class _Endpoint:
    def __init__(self, pipeline: Pipeline, operation: Operation) -> None:
        self._pipeline, self._operation = pipeline, operation

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request, operation = request_of(scope), self._operation
        # Uploads take turns, and those that wait do so on disk.
        spool = SpooledTemporaryFile(_UPLOAD_IN_MEMORY) if operation.takes_file else nullcontext()  # noqa: SIM115
        with spool as file:
            if operation.accepts:
                await request.read(receive, operation.max_bytes, file)
            reply = await self._pipeline.answer(request, operation)
            await self._pipeline.outlet.send(reply, operation, scope, receive, send)


class _EndpointsApi(RoutedAPI):  # type: ignore[misc]
    def __init__(self, specification: Any, pipeline: Pipeline, **options: Any) -> None:
        super().__init__(specification, **options)
        self._pipeline = pipeline
        self.add_paths()

    def make_operation(self, operation: Any) -> _Endpoint:
        declared = {"security": self.specification.security or [], **operation._operation}
        handler = operation._resolution.function
        return _Endpoint(self._pipeline, Operation(operation.method.upper(), declared, handler))


class Endpoints(RoutedMiddleware):  # type: ignore[misc]
    api_cls = _EndpointsApi

    def __init__(self, app: ASGIApp, pipelines: Mapping[str, Pipeline]) -> None:
        super().__init__(app)
        self._pipelines = pipelines

    def add_api(self, specification: Any, base_path: str, *, api: Api) -> None:
        pipeline = self._pipelines[api.name]
        super().add_api(
            specification, base_path=base_path, resolver=api.resolver, pipeline=pipeline
        )


class Unrouted:
    """Below an API's prefix, its dialect refuses. Elsewhere the path may still be a page."""

    def __init__(
        self, service: Service, apis: Sequence[Api], pipelines: Mapping[str, Pipeline]
    ) -> None:
        self._service, self._pipelines = service, pipelines
        self._at_root = [api.name for api in apis if not api.base_path]
        self._pages = Pages(service, self._at_root)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = request_of(scope)
        if request.api:
            pipeline = self._pipelines[request.api]
            reply = await pipeline.answer(request, None)
            await pipeline.outlet.send(reply, None, scope, receive, send)
        elif request.allowed:  # An operation outside its API's prefix has this path.
            pipeline = self._pipelines[self._at_root[0]]
            reply = pipeline.refuse(NoRoute(request.allowed), request, None)
            await pipeline.outlet.send(reply, None, scope, receive, send)
        elif not await self._pages.serve(request, receive, send):
            reply = error_page(self._service, NoRoute())
            await observe.respond(request, reply, send, OURS, UNROUTED)
