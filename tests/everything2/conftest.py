import pytest

from tests.support.everything2 import Community


@pytest.fixture
def e2(server):
    return Community(server)


@pytest.fixture
def guest(e2):
    return e2.guest


@pytest.fixture
def alice(e2):
    return e2.user("alice")


@pytest.fixture
def bob(e2):
    return e2.user("bob")


@pytest.fixture
def editor(e2):
    return e2.user("edda", roles=["editor"])


@pytest.fixture
def chanop(e2):
    return e2.user("chan", roles=["chanop"])


@pytest.fixture
def admin(e2):
    return e2.user("root", roles=["admin"])
