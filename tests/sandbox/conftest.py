import pytest

from tests.sandbox.support import MEI, TOKEN


@pytest.fixture
def mei(server):
    server.seed(opentil={"sites": [MEI]})
    return server.client("/api/v1", token=TOKEN, checked=False)


@pytest.fixture
def odile(server):
    """Logged in to Everything2."""
    server.seed(everything2={"users": [{"title": "odile", "passwd": "correct-horse"}]})
    client = server.client("/api", checked=False)
    login = {"username": "odile", "passwd": "correct-horse"}
    client.post("/sessions/create", json=login).raise_for_status()
    return client
