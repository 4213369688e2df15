"""The first middleware. It finds the API that owns a path, and answers probes and pages itself."""

from collections.abc import Sequence

from starlette.types import ASGIApp, Receive, Scope, Send

from triptych.kit.background import jobs
from triptych.kit.service import Service
from triptych.server import health, log, observe, site
from triptych.server.apis import Api
from triptych.server.http import REQUEST, Disconnected, Request
from triptych.server.observe import OURS, UNROUTED
from triptych.server.pages import Pages


class Entrance:
    def __init__(self, app: ASGIApp, service: Service, apis: Sequence[Api]) -> None:
        self._app, self._service = app, service
        owners = [(f"{prefix}/", api) for api in apis for prefix in api.dialect.prefixes]
        self._owners = sorted(owners, key=lambda owner: -len(owner[0]))
        # An API without a base path has operations such as `/{slug}.json`. They come after these
        # pages, and before its own.
        self._pages = Pages(service, [api.name for api in apis if api.base_path], site.PAGES)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._live(receive, send)
        request = scope[REQUEST] = Request(scope)
        observe.begin(request, logged=self._service.settings.request_log)
        try:
            if not await self._answer_at_once(request, receive, send):
                await self._app(scope, receive, send)
        except Disconnected:
            pass
        return None

    async def _answer_at_once(self, request: Request, receive: Receive, send: Send) -> bool:
        below = f"{request.path}/"
        for prefix, api in self._owners:
            if below.startswith(prefix):
                request.api = api.name
                if reply := api.dialect.intercept(request):
                    api.dialect.finish(reply.encode(200, api.dialect.json_type), request)
                    await observe.respond(request, reply, send, api.name, UNROUTED)
                return reply is not None
        if probe := health.PROBES.get(request.path):
            await observe.respond(request, await probe(self._service), send, OURS, request.path)
            return True
        return await self._pages.serve(request, receive, send)

    async def _live(self, receive: Receive, send: Send) -> None:
        await receive()
        with log.writing(), jobs.running(self._service):
            await send({"type": "lifespan.startup.complete"})
            await receive()
        self._service.close()
        await send({"type": "lifespan.shutdown.complete"})
