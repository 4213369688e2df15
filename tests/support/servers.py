"""Real servers on loopback: one on a thread of the test process, or the command itself."""

import os
import re
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

import httpx
import uvicorn

from tests.support import conformance
from triptych.cli import startup
from triptych.kit import threads
from triptych.kit.db.transaction import Db
from triptych.kit.settings import Settings
from triptych.sandbox import faults
from triptych.seeding import loader
from triptych.server import run

ROOT = Path(__file__).parents[2]
CONTROL_TOKEN = "control-token-of-the-tests"
COMMAND = [sys.executable, "-m", "triptych"]


def wait_until(condition, seconds=60):
    """The first truthy result. The limit only keeps a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "Gave up waiting"
        time.sleep(0.02)
    return result


class Server:
    def __init__(self, url):
        self.url = url
        self._clients = []

    def client(self, prefix="", *, token=None, checked=True, **options):
        """Its answers are held to their documents, unless `checked` is off."""
        hooks = {"response": [conformance.check] if checked else []}
        client = httpx.Client(
            base_url=self.url + prefix,
            event_hooks=hooks,
            timeout=60,
            trust_env=False,
            verify=False,  # Plain HTTP, and loading certificates takes longer than most tests.
            **options,
        )
        if token:
            client.headers["Authorization"] = f"Bearer {token}"
        self._clients.append(client)
        return client

    def close_clients(self):
        while self._clients:
            self._clients.pop().close()

    def controller(self):
        return self.client("/_control", token=CONTROL_TOKEN)

    def control(self, path, body=None):
        answer = self.controller().post(path, json=body)
        assert answer.is_success, answer.text
        return answer.json() if answer.content else None

    def seed(self, **document):
        return self.control("/seed", document)

    def advance(self, seconds):
        self.control("/clock", {"advance_seconds": seconds})

    def set_clock(self, now):
        self.control("/clock", {"now": now})


class ThreadServer(Server):
    def __init__(self, url, service):
        super().__init__(url)
        self.service = service

    def load_demo(self, *apis):
        files = [file for api, file in loader.demo_files().items() if api in apis or not apis]
        with self.service.database.transaction(write=True) as db:
            loader.load_files(self.service, db, files)

    def count_queries(self, request):
        """How many statements the server runs while `request` is called."""
        statements = []
        faults.lookout(self.service).forget()  # Or only a first call would read the clock.

        def execute(db, sql, *arguments, original=Db.execute):
            if threading.current_thread().name.startswith("request"):
                statements.append(sql)
            return original(db, sql, *arguments)

        # A read that ran out of time on the event loop would start again, and count twice.
        with (
            mock.patch.object(Db, "execute", execute),
            mock.patch.object(threads, "LOOP_SECONDS", 60),
        ):
            assert request().is_success
        assert statements
        return len(statements)


@contextmanager
def on_thread(data_dir, **settings):
    with run.listen("127.0.0.1", 0) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        defaults = {"sandbox": True, "control_token": CONTROL_TOKEN, "public_url": url}
        defaults["request_log"] = False
        started = startup.prepare(Settings(data_dir=str(data_dir), **defaults | settings))
        worker = uvicorn.Server(run.config(started.app, started.service.settings))
        thread = threading.Thread(
            target=worker.run, args=[[listener]], name="requests", daemon=True
        )
        thread.start()
        wait_until(lambda: worker.started)
        server = ThreadServer(url, started.service)
        try:
            yield server
        finally:
            server.close_clients()
            worker.should_exit = True
            thread.join()


def environment(**variables):
    """Without the developer's own settings. Bytecode is cached, or each start would compile."""
    unwanted = ("TRIPTYCH_", "PYTHONDONTWRITEBYTECODE")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(unwanted)}
    return kept | {"PYTHONPATH": str(ROOT), "TRIPTYCH_CONTROL_TOKEN": CONTROL_TOKEN} | variables


class ProcessServer(Server):
    """`triptych serve`, with everything that it prints in `output`."""

    def __init__(self, log, arguments, variables, **options):
        self._log = log
        with log.open("wb") as output:
            self.process = subprocess.Popen(
                [*COMMAND, "serve", "--port", "0", *map(str, arguments)],
                env=environment(**variables),
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                **options,
            )
        super().__init__(wait_until(self._announced_url, 120))
        self.client().get("/healthz", timeout=120).raise_for_status()

    def _announced_url(self):
        assert self.process.poll() is None, self.output
        found = re.search(r"serving at (\S+)\n", self.output)
        return found and found[1]

    @property
    def output(self):
        return self._log.read_text()

    def stop(self):
        self.close_clients()
        self.process.terminate()
        return self.process.wait(60)
