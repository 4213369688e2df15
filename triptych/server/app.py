"""The application: a Connexion middleware stack. A request passes through it from the top."""

from functools import partial

from connexion.middleware.main import API, ConnexionMiddleware

from triptych import APIS, CONTROL
from triptych.kit.service import Service
from triptych.server.apis import Api
from triptych.server.endpoints import Endpoints, Unrouted
from triptych.server.entrance import Entrance
from triptych.server.pipeline import Pipeline
from triptych.server.routing import Routing


class App(ConnexionMiddleware):  # type: ignore[misc]
    def __init__(self, service: Service) -> None:
        apis = [Api(name) for name in ((*APIS, CONTROL) if service.settings.sandbox else APIS)]
        pipelines = {api.name: Pipeline(service, api.name, api.dialect) for api in apis}
        super().__init__(
            Unrouted(service, apis, pipelines),
            import_name=__name__,
            middlewares=[
                partial(Entrance, service=service, apis=apis, pipelines=pipelines),
                Routing,
                # In place of Connexion's security and validation, which build their validators
                # for each request and stop at the first error.
                partial(Endpoints, pipelines=pipelines),
            ],
        )
        self.apis = [API(api.specification, base_path=api.base_path, api=api) for api in apis]
        # Now and not at the first request, so that an operation without a handler stops the start.
        self.app, self.middleware_stack = self._build_middleware_stack()
