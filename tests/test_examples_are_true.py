"""Sends each operation's example, as its published document shows it, to a fresh demo, and
compares the answer with the one that it shows."""

import sqlite3
from contextlib import closing, contextmanager

import pytest

from tests.support import databases, servers
from tests.support.answers import differences
from tests.support.examples import OPERATIONS, Reader, is_success

# No document can hold what these take, since an earlier call hands it out and it soon expires.
NEED_A_FRESH_SECRET = {
    ("opentil", "poll_device_token"),
    ("opentil", "upload_content"),
    ("opentil", "create_image"),
    ("vutuv", "exchange_token"),
}
# Keys whose values depend on chance, on today's date or on the file that is sent.
VARYING = {
    ("opentil", "create_device_code"): {"device_code", "user_code"},
    ("opentil", "presign_upload"): {"signed_id", "url"},
    ("everything2", "create_node_backup"): {"downloadUrl", "filename"},
    ("everything2", "upload_user_picture"): {"imgsrc"},
    ("everything2", "get_reputation"): {"year", "month", "label", "is_january"},
    ("everything2", "get_trajectory"): {"year", "month", "current_year"},
    ("everything2", "list_notifications"): {"timestamp"},
    ("everything2", "spin_wheel"): {"message", "prizeType", "user", "vars"},
    ("vutuv", "get_me"): {"age"},
    ("vutuv", "get_public_profile"): {"age"},
    ("vutuv", "get_user"): {"age"},
    ("vutuv", "update_me"): {"age"},
    ("vutuv", "upload_post_image"): {"width", "height"},
}


@contextmanager
def resetter(server):
    """Gives a function that brings the demo back. Copying SQLite's pages is the quickest way."""
    database = server.service.database
    if not database.is_sqlite:
        yield lambda: server.control("/reset")
        return
    with (
        closing(sqlite3.connect(database.engine.url.database)) as live,
        closing(sqlite3.connect(":memory:")) as fresh,
    ):
        live.execute("PRAGMA synchronous = OFF")
        live.backup(fresh)
        yield lambda: fresh.backup(live)


@pytest.fixture(scope="module")
def reader(tmp_path_factory):
    with (
        databases.fresh_database() as url,
        servers.on_thread(tmp_path_factory.mktemp("demo"), database_url=url, demo=True) as server,
        resetter(server) as reset,
    ):
        yield Reader(server, reset)


@pytest.mark.parametrize(("api", "operation_id"), sorted(OPERATIONS.keys() - NEED_A_FRESH_SECRET))
def test_the_example_gets_the_success_that_is_shown(reader, api, operation_id):
    if moment := OPERATIONS[api, operation_id][2].get("x-example-clock"):
        reader.server.set_clock(moment)
    answer = reader.send_example(api, operation_id)
    if moment:
        reader.server.control("/reset")  # Copied pages do not reach the clock that it remembers.
    assert is_success(api, answer), f"{answer.url}: {answer.status_code} {answer.text}"
    if answer.content:
        shown = reader.shown_answer(api, operation_id, answer.status_code)
        varying = VARYING.get((api, operation_id), set())
        untrue = list(differences(shown, answer.json(), varying))
        assert not untrue, "\n".join(untrue)


@pytest.mark.parametrize(("api", "operation_id"), sorted(NEED_A_FRESH_SECRET))
def test_an_exempt_example_is_refused_for_its_stale_secret(reader, api, operation_id):
    answer = reader.send_example(api, operation_id)
    assert answer.status_code == 400
    assert "invalid_grant" in answer.text or "invalid_signed_id" in answer.text


@pytest.mark.parametrize(
    "shown",
    [{"kind": "post"}, {"id": 2}, {"tags": []}, {"tags": [{"name": "go"}]}, {"on": "yesterday"}],
)
def test_an_untrue_example_is_noticed(shown):
    assert list(differences(shown, {"id": 1, "tags": [{"name": "git"}], "on": "2026-03-02"}))


def test_each_example_login_is_one_that_the_reference_offers(reader):
    named = {
        (api, operation["x-example-login"])
        for (api, _), (_, _, operation) in OPERATIONS.items()
        if "x-example-login" in operation
    }
    offered = {
        (api, name)
        for api, demo in reader.demos.items()
        for name in demo.tokens or dict(demo.logins)
    }
    assert named <= offered
