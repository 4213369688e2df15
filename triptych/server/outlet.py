"""The way out for every answer of an API: CORS, an ordered fault, the journal, then the wire."""

from starlette.types import Receive, Scope, Send

from triptych import CONTROL
from triptych.kit.service import Service
from triptych.server import cors, observe, protocol
from triptych.server.http import Reply, request_of
from triptych.server.observe import UNROUTED
from triptych.server.operation import Operation
from triptych.server.sandbox import ordered
from triptych.server.sandbox.recorder import Recorder


class Outlet:
    def __init__(self, service: Service, api: str) -> None:
        self._settings, self._api = service.settings, api
        is_recorded = service.settings.sandbox and api != CONTROL
        self._recorder = Recorder(service, api) if is_recorded else None

    async def send(
        self, reply: Reply, operation: Operation | None, scope: Scope, receive: Receive, send: Send
    ) -> None:
        request = request_of(scope)
        fault = request.fault
        if self._settings.cors_origins:
            cors.allow(self._settings, request, reply, list(fault.headers) if fault else ())
        headers = reply.header_lines(request.id)
        if fault:
            headers = ordered.header_lines(fault, headers)
        sent = None if fault and fault.drops else reply
        if self._recorder:
            await self._recorder.record(request, receive, operation, sent, headers)
        name = operation.id if operation else UNROUTED
        observe.count(request, self._api, name, sent.status if sent else 0)
        if sent is None:
            return protocol.drop(scope)
        if fault and "date" in map(str.lower, fault.headers):
            protocol.leave_out_date(scope)
        return await sent.send(send, headers)
