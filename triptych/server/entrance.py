"""The first middleware. It finds the API that owns a path, and answers probes and pages itself."""

import re
from collections.abc import Mapping, Sequence

from starlette.types import ASGIApp, Receive, Scope, Send

from triptych.kit.background import jobs
from triptych.kit.service import Service
from triptych.server import cors, health, log, observe, site
from triptych.server.apis import Api
from triptych.server.http import REQUEST, Disconnected, Request
from triptych.server.observe import OURS
from triptych.server.pages import Pages
from triptych.server.pipeline import Pipeline

_HOST = re.compile(r"([\w.-]{1,253}|\[[0-9A-Fa-f:.]{2,45}\])(:[0-9]{1,5})?", re.ASCII)


def _owners(apis: Sequence[Api]) -> list[tuple[re.Pattern[str], Api]]:
    """Each prefix with its API, the deepest first."""
    owners = [(re.escape(prefix), api) for api in apis for prefix in api.dialect.prefixes]
    owners += [(pattern, api) for api in apis if (pattern := api.dialect.prefix_pattern)]
    owners.sort(key=lambda owner: -owner[0].count("/"))
    return [(re.compile(f"{prefix}/"), api) for prefix, api in owners]


class Entrance:
    def __init__(
        self, app: ASGIApp, service: Service, apis: Sequence[Api], pipelines: Mapping[str, Pipeline]
    ) -> None:
        self._app, self._service, self._pipelines = app, service, pipelines
        self._owners = _owners(apis)
        # An API without a base path has operations such as `/{slug}.json`. They come after these
        # pages, and before its own.
        self._pages = Pages(service, [api.name for api in apis if api.base_path], site.PAGES)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._live(receive, send)
        request = scope[REQUEST] = Request(scope)
        request.origin, request.now = self._origin(scope, request), self._service.clock.estimate()
        observe.begin(request, logged=self._service.settings.request_log)
        try:
            if not await self._answer_at_once(request, scope, receive, send):
                await self._app(scope, receive, send)
        except Disconnected:
            pass
        request.release_body()
        return None

    def _origin(self, scope: Scope, request: Request) -> str:
        settings = self._service.settings
        if settings.follows_host and _HOST.fullmatch(host := request.headers.get("host", "")):
            return f"{scope['scheme']}://{host}"
        return settings.public_url

    async def _answer_at_once(
        self, request: Request, scope: Scope, receive: Receive, send: Send
    ) -> bool:
        settings = self._service.settings
        if settings.cors_origins and (reply := cors.answer_preflight(settings, request)):
            await observe.respond(request, reply, send, OURS, "preflight")
            return True
        below = f"{request.path}/"
        for prefix, api in self._owners:
            if prefix.match(below):
                request.api = api.name
                if reply := api.dialect.intercept(request):
                    api.dialect.finish(reply.encode(200, api.dialect.json_type), request)
                    await self._pipelines[api.name].outlet.send(reply, None, scope, receive, send)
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
