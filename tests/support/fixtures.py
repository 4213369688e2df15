"""Fixtures for tests that span the APIs, or need other servers beside the database."""

import os
import secrets
import tarfile
from contextlib import ExitStack, closing
from itertools import product

import httpx
import pytest

from models.control.generated.wire import Seed
from tests.operations import releases
from tests.operations.relay import Relay
from tests.operations.support import Person, accounts, opened
from triptych.seeding import loader


@pytest.fixture
def ada(server):
    server.seed(**accounts("ada"))
    return Person(server, "ada")


@pytest.fixture
def store(tmp_path, database_url, template):
    """The data that `start`, `launch` and `command` use, opened directly."""
    template.copy_if_empty(tmp_path / "data", database_url)
    with opened(tmp_path / "data", database_url, sandbox=True) as service:
        yield service


@pytest.fixture
def populate(store):
    """Loads a seed document there, with passwords that are quick to check."""

    def populate(document):
        with store.database.transaction(write=True) as db:
            return loader.load(store, db, Seed.model_validate(document))

    return populate


@pytest.fixture
def postgres_url(database_url):
    return database_url or pytest.skip("needs TRIPTYCH_TEST_POSTGRES_URL")


@pytest.fixture
def redis_url():
    """A database's keys have a random prefix of their own, so tests never meet."""
    return os.environ.get("TRIPTYCH_TEST_REDIS_URL") or pytest.skip("needs TRIPTYCH_TEST_REDIS_URL")


@pytest.fixture
def relay():
    with ExitStack() as stack:
        yield lambda url, port: stack.enter_context(closing(Relay(url, port)))


@pytest.fixture(scope="session")
def s3_endpoint():
    from moto.server import ThreadedMotoServer

    s3 = ThreadedMotoServer("127.0.0.1", port=0, verbose=False)
    s3.start()
    yield "http://{}:{}".format(*s3.get_host_and_port())
    s3.stop()


@pytest.fixture
def bucket(s3_endpoint):
    name = f"bucket-{secrets.token_hex(4)}"
    httpx.put(f"{s3_endpoint}/{name}", trust_env=False).raise_for_status()
    return name


@pytest.fixture
def s3_url(s3_endpoint, bucket):
    return f"s3://test-key:test-secret@{bucket}/site?endpoint={s3_endpoint}"


@pytest.fixture(params=list(product(releases.VERSIONS, ["folder", "backup"])), ids="-".join)
def upgraded(request, start, command, tmp_path):
    """A server on what a release stored: its data folder, or its backup restored."""
    version, form = request.param
    if form == "backup":
        assert command("restore", releases.FOLDER / f"{version}.zip").err == "", releases.STALE
        return start()
    with tarfile.open(releases.FOLDER / f"{version}.tar.xz") as folder:
        folder.extractall(tmp_path / "data", filter="data")
    return start(database_url=None)
