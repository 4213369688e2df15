import pytest


@pytest.fixture
def site(server):
    """Adds a site, and gives a client that holds its token."""

    def site(username, scopes=None, **settings):
        token = {"token": f"til_token_of_{username}"} | (
            {} if scopes is None else {"scopes": scopes}
        )
        item = {"username": username, "password": "correct-horse", "tokens": [token], **settings}
        server.seed(opentil={"sites": [item]})
        return server.client("/api/v1", token=token["token"])

    return site


@pytest.fixture
def mei(site):
    return site("mei")


@pytest.fixture
def write(mei):
    """Creates an entry of Mei's. Its content is new each time, unless given."""
    numbers = iter(range(10**6))

    def write(**fields):
        entry = {"content": f"Note {next(numbers)}", **fields}
        answer = mei.post("/entries", json={"entry": entry})
        assert answer.status_code == 201, answer.text
        return answer.json()

    return write
