import time

import pytest

from tests.sandbox.support import MEI, TOKEN, bad_paths


def test_only_a_sandbox_has_it_and_only_with_its_token(server, start):
    plain = start(sandbox=False).client(checked=False)
    assert plain.post("/_control/reset").status_code == 404
    for path in ("/_control/inspector", "/docs/inspector/inspector.js"):
        assert (plain.get(path).status_code, server.client().get(path).status_code) == (404, 200)
    assert server.client().get("/docs/inspector/none.js").status_code == 404
    for token in (None, "wrong"):
        assert server.client(token=token).post("/_control/reset").status_code == 401


def test_a_seed_answers_with_ids_and_minted_tokens(server):
    result = server.seed(opentil={"sites": [{"username": "mei", "tokens": [{}]}]})
    user = server.client(token=result["minted_tokens"][0]["token"]).get("/api/v1/users/me").json()
    assert result["opentil"] == {"sites": {"mei": user["id"]}}


@pytest.mark.parametrize(
    ("more", "path"),
    [
        ({"sites": [MEI, {"username": "MEI"}]}, "sites[1].username"),
        ({"sites": [MEI, {"username": "bo", "colour": "red"}]}, "sites[1].colour"),
        ({"sites": [MEI, MEI | {"username": "bo"}]}, "sites[1].tokens[0].token"),
        ({"sites": [MEI], "entries": [{"site": "bo", "content": "Hi"}]}, "entries[0].site"),
    ],
)
def test_a_bad_seed_names_the_place_and_loads_nothing(server, more, path):
    answer = server.controller().post("/seed", json={"opentil": more})
    assert bad_paths(answer) == [f"opentil.{path}"]
    assert server.client(token=TOKEN).get("/api/v1/site").status_code == 401


def test_a_seed_without_a_body_is_refused(server):
    answer = server.controller().post("/seed")
    assert (answer.status_code, answer.json()["detail"]) == (400, "The body is empty")


def test_reset_restores_the_data_the_clock_and_the_rate_limits(launch):
    server = launch("--sandbox", "--demo")
    mei = server.client("/api/v1", token="til_de300000000000000000000000000001")
    body = {"entry": {"content": "New"}}
    before = mei.get("/entries")
    server.set_clock("2999-01-01T00:00:00Z")
    first = mei.post("/entries", json=body).json()
    server.control("/faults", {"api": "opentil"})
    server.control("/reset")
    after = mei.get("/entries")
    assert after.json() == before.json()
    assert after.headers["X-RateLimit-Remaining"] == "4999"
    again = mei.post("/entries", json=body).json()
    assert again["id"] == first["id"]
    assert again["created_at"] < "2999"


def test_the_clock_is_set_and_advanced(server):
    server.set_clock("2040-01-01T00:00:00+01:00")
    assert server.control("/clock", {"advance_seconds": 7200})["now"].startswith("2040-01-01T01:0")


@pytest.mark.parametrize(
    "body",
    [
        {},
        {"advance_seconds": -1},
        {"frozen": "yes"},
        {"advance_seconds": 1, "now": "2040-01-01T00:00:00Z"},
        {"now": "9999-01-01T00:00:00Z"},
        {"now": "soon"},
    ],
)
def test_a_bad_time_is_refused(server, body):
    assert bad_paths(server.controller().post("/clock", json=body)) == [next(iter(body), "body")]


def test_a_frozen_clock_stands_still_and_stays_frozen_when_it_is_moved(server, mei):
    control = server.controller()
    assert control.get("/clock").json()["frozen"] is False
    server.control("/clock", {"now": "2040-01-01T00:00:00Z", "frozen": True})
    server.advance(0.999)
    time.sleep(0.01)
    assert control.get("/clock").json() == {"now": "2040-01-01T00:00:00Z", "frozen": True}
    entry = mei.post("/entries", json={"entry": {"content": "Hi"}}).json()
    assert entry["created_at"].startswith("2040-01-01T00:00:00")
    assert server.control("/clock", {"frozen": False})["frozen"] is False
    time.sleep(0.01)
    assert "2040-01-01T00:00:01Z" <= control.get("/clock").json()["now"] < "2040-01-02"


def test_a_sandbox_that_starts_frozen_loads_its_data_then_and_is_reset_to_then(start):
    server = start(clock="2031-05-06T07:08:09+00:00", demo=True)
    server.control("/clock", {"advance_seconds": 5, "frozen": False})
    server.control("/reset")
    clock = server.controller().get("/clock").json()
    assert clock == {"now": "2031-05-06T07:08:09Z", "frozen": True}
    site = server.client(token="til_de300000000000000000000000000001").get("/api/v1/site")
    assert site.json()["created_at"].startswith("2031-05-06T07:08:09")


def test_sandboxes_that_share_a_data_folder_keep_their_own_starts(tmp_path, start):
    first = start(demo=True)
    start(database_url=f"sqlite:///{tmp_path / 'other.db'}")
    first.control("/reset")
    assert first.client(token="til_de300000000000000000000000000001").get("/api/v1/site").is_success
