"""Serves the application with uvicorn, in one process or several."""

import ctypes
import gc
import json
import os
import platform
import signal
import socket
import threading
from contextlib import suppress
from dataclasses import asdict
from multiprocessing import parent_process
from multiprocessing.process import BaseProcess
from tempfile import TemporaryDirectory

import uvicorn
from uvicorn.supervisors import Multiprocess

from triptych.kit.errors import SetupError
from triptych.kit.service import Service
from triptych.kit.settings import Settings
from triptych.server.app import App
from triptych.server.observe import SHARED_METRICS
from triptych.server.protocol import Protocol

_HANDOVER = "_TRIPTYCH_WORKER_SETTINGS"
# By environment variable: the parameter's number in glibc's malloc.h, and our value.
_MALLOC_OPTIONS = {
    "MALLOC_ARENA_MAX": (-8, 1),
    "MALLOC_MMAP_THRESHOLD_": (-3, 2**20),
    "MALLOC_TRIM_THRESHOLD_": (-1, 2**23),
}


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "unknown host"
        raise SetupError(f"Cannot listen on {host}:{port}: {cause}") from error


def config(app: App | str, settings: Settings) -> uvicorn.Config:
    return uvicorn.Config(
        app,
        factory=isinstance(app, str),
        workers=settings.workers,
        interface="asgi3",
        lifespan="on",
        http=Protocol,
        ws="none",
        log_config=None,
        log_level="warning",
        access_log=False,
        proxy_headers=bool(settings.trusted_proxies),
        forwarded_allow_ips=settings.trusted_proxies,
        ssl_certfile=settings.tls_cert,
        ssl_keyfile=settings.tls_key,
        server_header=False,
        timeout_keep_alive=settings.keep_alive,
        timeout_graceful_shutdown=30,
        timeout_worker_healthcheck=60,
    )


class _Supervisor(Multiprocess):
    def terminate_all(self) -> None:
        """Left open while the workers finish, the port would take connections for nobody."""
        for listener in self.sockets:
            listener.close()
        super().terminate_all()


def _follow(supervisor: BaseProcess) -> None:
    """Stops this worker if its supervisor is killed, so that the port comes free."""
    supervisor.join()
    os.kill(os.getpid(), signal.SIGTERM)


def worker_app() -> App:
    threading.Thread(target=_follow, args=[parent_process()], daemon=True).start()
    return _settled(App(Service(Settings(**json.loads(os.environ[_HANDOVER])))))


def _settled(app: App) -> App:
    """Spares the garbage collector all that was loaded, which a request would pause to scan."""
    gc.freeze()
    return app


def tune_malloc() -> None:
    """Keeps requests' peaks of memory from adding up. Call it before any thread starts.

    By default glibc gives each thread a heap of its own, and keeps freed blocks of up to 32 MB in
    it, where a larger block cannot reuse them.
    """
    if platform.libc_ver()[0] != "glibc":
        return
    for variable, (parameter, value) in _MALLOC_OPTIONS.items():
        if variable not in os.environ:
            ctypes.CDLL(None).mallopt(parameter, value)
            os.environ[variable] = str(value)  # For workers, which read it as they start.


def serve(app: App, settings: Settings, listener: socket.socket) -> None:
    # uvicorn raises the signal again once it has stopped, and a stop that was asked for is clean.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        if settings.workers == 1:
            uvicorn.Server(config(_settled(app), settings)).run([listener])
            return
        with TemporaryDirectory(prefix="triptych-metrics-") as metrics:
            os.environ.update({_HANDOVER: json.dumps(asdict(settings)), SHARED_METRICS: metrics})
            _Supervisor(config(f"{__name__}:worker_app", settings), [listener]).run()
