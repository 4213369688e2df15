import pytest

from tests.vutuv.hiring.support import A_WEEK


@pytest.fixture
def poster(server, member):
    """Adds a member who may publish, and whose token outlasts a posting."""

    def poster(slug, **fields):
        tokens = [{"token": f"vutuv_pat_of_{slug}", "expires_in_days": 36500}]
        return member(slug, minutes_ago=A_WEEK, tokens=tokens, **fields)

    return poster


@pytest.fixture
def ada(poster):
    return poster("ada", first_name="Ada", last_name="Quill")


@pytest.fixture
def bob(poster):
    return poster("bob", first_name="Bob", last_name="Lindqvist")
