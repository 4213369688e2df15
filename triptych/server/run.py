"""Serves the application with uvicorn, in one process or several."""

import json
import os
import socket
from contextlib import suppress
from dataclasses import asdict

import uvicorn
from uvicorn.supervisors import Multiprocess

from triptych.kit.errors import SetupError
from triptych.kit.service import Service
from triptych.kit.settings import Settings
from triptych.server.app import App

_HANDOVER = "_TRIPTYCH_WORKER_SETTINGS"


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "unknown host"
        raise SetupError(f"Cannot listen on {host}:{port}: {cause}") from error


def config(app: App | str, workers: int = 1) -> uvicorn.Config:
    return uvicorn.Config(
        app,
        factory=isinstance(app, str),
        workers=workers,
        interface="asgi3",
        lifespan="on",
        ws="none",
        log_level="warning",
        access_log=False,
        proxy_headers=False,
        server_header=False,
        timeout_graceful_shutdown=30,
        timeout_worker_healthcheck=60,
    )


def worker_app() -> App:
    return App(Service(Settings(**json.loads(os.environ[_HANDOVER]))))


def serve(app: App, settings: Settings, listener: socket.socket) -> None:
    with suppress(KeyboardInterrupt):
        if settings.workers == 1:
            uvicorn.Server(config(app)).run([listener])
        else:
            os.environ[_HANDOVER] = json.dumps(asdict(settings))
            Multiprocess(config(f"{__name__}:worker_app", settings.workers), [listener]).run()
