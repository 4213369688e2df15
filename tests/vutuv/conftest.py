import pytest

from tests.vutuv.receiver import receiving
from tests.vutuv.support import API, token_of


@pytest.fixture
def member(server):
    """Adds a member, and gives a client that holds their token and knows their `id` and `slug`."""

    def member(slug, scopes=None, **fields):
        token = {"token": token_of(slug)} | ({} if scopes is None else {"scopes": scopes})
        item = {"slug": slug, "password": "correct-horse", "tokens": [token], **fields}
        ids = server.seed(vutuv={"members": [item]})["vutuv"]["members"]
        client = server.client(API, token=token["token"])
        client.id, client.slug = ids[slug], slug
        return client

    return member


@pytest.fixture
def ada(member):
    return member("ada", first_name="Ada", last_name="Quill")


@pytest.fixture
def bob(member):
    return member("bob", first_name="Bob", last_name="Lindqvist")


@pytest.fixture
def cyd(member):
    return member("cyd", first_name="Cyd", last_name="Okafor")


@pytest.fixture
def block(server):
    return lambda one, other: server.seed(vutuv={"blocks": [{"blocker": one, "blocked": other}]})


@pytest.fixture
def receiver():
    with receiving() as receiver:
        yield receiver
