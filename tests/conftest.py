"""The tests run on SQLite, or on PostgreSQL if `TRIPTYCH_TEST_POSTGRES_URL` names a server."""

import gc
import os
from contextlib import ExitStack
from itertools import count
from types import SimpleNamespace

import pytest

pytest.register_assert_rewrite("tests.support")

from tests.support import databases, gate, servers, statements  # noqa: E402
from triptych import DOCUMENTS, cli  # noqa: E402


def pytest_configure(config):
    config.pluginmanager.register(gate.Gate(config, DOCUMENTS))
    config.pluginmanager.import_plugin("tests.support.fixtures")
    statements.forbid_rebuilding()
    gc.set_threshold(100_000)  # The documents and models are many objects, and all of them last.


@pytest.fixture(scope="session")
def shared_server(tmp_path_factory):
    with (
        databases.fresh_database() as url,
        servers.on_thread(tmp_path_factory.mktemp("data"), database_url=url) as server,
    ):
        yield server


@pytest.fixture
def server(shared_server):
    """An empty sandbox."""
    yield shared_server
    shared_server.control("/reset")
    shared_server.close_clients()


@pytest.fixture
def database_url():
    """An empty database of this test's own: None on SQLite."""
    with databases.fresh_database() as url:
        yield url


@pytest.fixture(scope="session")
def template(tmp_path_factory):
    with databases.fresh_database() as url:
        yield databases.Template(tmp_path_factory.mktemp("template"), url)


@pytest.fixture
def start(tmp_path, database_url, template):
    """Starts a server on a thread, with other settings than the shared sandbox has.

    An empty database is first copied from a migrated one, unless the settings name it.
    """
    with ExitStack() as stack:

        def start(**settings):
            if "database_url" not in settings:
                template.copy_if_empty(tmp_path / "data", database_url)
            settings = {"database_url": database_url} | settings
            return stack.enter_context(servers.on_thread(tmp_path / "data", **settings))

        yield start


@pytest.fixture
def data_variables(tmp_path, database_url):
    """Points `launch`, `start` and `command` at the same data."""
    database = {"TRIPTYCH_DATABASE_URL": database_url} if database_url else {}
    return {"TRIPTYCH_DATA_DIR": str(tmp_path / "data"), **database}


@pytest.fixture
def launch(tmp_path, data_variables):
    """Runs `triptych serve` with these arguments as a process."""
    numbers = count()
    with ExitStack() as stack:

        def launch(*arguments, variables=None, **options):
            log = tmp_path / f"server-{next(numbers)}.log"
            variables = data_variables | (variables or {})
            server = servers.ProcessServer(log, arguments, variables, **options)
            stack.callback(server.stop)
            return server

        yield launch


@pytest.fixture
def command(data_variables, monkeypatch, capsys):
    """Runs `triptych` with these arguments in this process. Gives its `code`, `out` and `err`."""
    for name in [name for name in os.environ if name.startswith("TRIPTYCH_")]:
        monkeypatch.delenv(name)
    for name, value in data_variables.items():
        monkeypatch.setenv(name, value)

    def command(*arguments):
        monkeypatch.setattr("sys.argv", ["triptych", *map(str, arguments)])
        with pytest.raises(SystemExit) as exited:
            cli.main()
        (out, err), code = capsys.readouterr(), exited.value.code
        if isinstance(code, str):
            code, err = 1, f"{err}{code}\n"
        return SimpleNamespace(code=code or 0, out=out, err=err)

    return command
