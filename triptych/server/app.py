"""The ASGI application: finds who owns a path, and lets them answer."""

from contextlib import nullcontext, suppress
from tempfile import SpooledTemporaryFile
from time import perf_counter
from typing import NamedTuple

from starlette.types import Receive, Scope, Send

from triptych import APIS, CONTROL
from triptych.kit import parts
from triptych.kit.background import jobs
from triptych.kit.errors import NoRoute
from triptych.kit.service import Service
from triptych.kit.spec import documents
from triptych.server import health, log, observe, site
from triptych.server.dialect import dialect_of
from triptych.server.http import Disconnected, Reply, Request
from triptych.server.operation import Operation
from triptych.server.pages import MAX_FORM_BYTES, Page, error_page
from triptych.server.pipeline import Pipeline
from triptych.server.routing import Routes, compile_routes

_UPLOAD_IN_MEMORY = 2**16


def _page_routes(pages: list[Page]) -> Routes[Page]:
    return Routes((page.method, page.path, page) for page in pages)


class Api:
    def __init__(self, service: Service, name: str) -> None:
        self.name = name
        self.dialect = dialect_of(name)
        self.operations = compile_routes(name, documents.load(name))
        self.pipeline = Pipeline(service, name, self.dialect)
        module = parts.find(f"handlers.{name}.pages")
        self.pages = _page_routes(module.PAGES if module else [])


class Answer(NamedTuple):
    api: str
    operation: str
    reply: Reply


class App:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._pages = _page_routes(site.PAGES)
        names = (*APIS, CONTROL) if service.settings.sandbox else APIS
        self._apis = [Api(service, name) for name in names]
        owners = [(f"{prefix}/", api) for api in self._apis for prefix in api.dialect.prefixes]
        self._owners = sorted(owners, key=lambda owner: -len(owner[0]))

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._live(receive, send)
        started, request = perf_counter(), Request(scope)
        headers = {"X-Request-Id": observe.identify(request), "X-Content-Type-Options": "nosniff"}
        with suppress(Disconnected):
            api, operation, reply = await self._answer(request, receive)
            seconds = perf_counter() - started
            observe.count(api, operation, reply.status, seconds)
            if self._service.settings.request_log:
                observe.note(request, api, operation, reply.status, seconds)
            await reply.send(send, headers)
        return None

    async def _live(self, receive: Receive, send: Send) -> None:
        await receive()
        with log.writing(), jobs.running(self._service):
            await send({"type": "lifespan.startup.complete"})
            await receive()
        self._service.close()
        await send({"type": "lifespan.shutdown.complete"})

    async def _answer(self, request: Request, receive: Receive) -> Answer:
        below = f"{request.path}/"
        for prefix, api in self._owners:
            if below.startswith(prefix):
                if reply := api.dialect.intercept(request):
                    api.dialect.finish(reply.encode(200, api.dialect.json_type), request)
                    return Answer(api.name, "unrouted", reply)
                return await self._call(api, api.operations.match(request), request, receive)
        if probe := health.PROBES.get(request.path):
            return Answer("triptych", request.path, await probe(self._service))
        return await self._elsewhere(request, receive)

    async def _elsewhere(self, request: Request, receive: Receive) -> Answer:
        """Outside the APIs' prefixes: our pages, then each API's operations and its pages."""
        tables: list[tuple[Api | None, Routes[Page] | Routes[Operation]]] = [(None, self._pages)]
        tables += [(api, table) for api in self._apis for table in (api.operations, api.pages)]
        for api, table in tables:
            target = table.match(request)
            if isinstance(target, Page):
                await request.read(receive, MAX_FORM_BYTES)
                reply = await target.answer(self._service, request)
                return Answer(api.name if api else "triptych", target.path, reply)
            if api and isinstance(target, Operation):
                return await self._call(api, target, request, receive)
            if isinstance(target, NoRoute) and target.allowed:
                return Answer("triptych", "unrouted", error_page(self._service, target))
        return Answer("triptych", "unrouted", error_page(self._service, NoRoute()))

    async def _call(
        self, api: Api, target: Operation | NoRoute, request: Request, receive: Receive
    ) -> Answer:
        if isinstance(target, NoRoute):
            return Answer(api.name, "unrouted", await api.pipeline.answer(request, target))
        # Uploads take turns, and those that wait do so on disk.
        with (
            SpooledTemporaryFile(_UPLOAD_IN_MEMORY) if target.takes_file else nullcontext() as file
        ):
            if target.accepts:
                await request.read(receive, target.max_bytes, file)
            return Answer(api.name, target.id, await api.pipeline.answer(request, target))
