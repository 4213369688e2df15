import pytest

TOKEN = "til_token_of_mei"
MEI = {"username": "mei", "tokens": [{"token": TOKEN}]}


@pytest.fixture
def mei(server):
    server.seed(opentil={"sites": [MEI]})
    return server.client("/api/v1", token=TOKEN, checked=False)


def bad_paths(answer):
    assert answer.status_code == 422
    return [error["path"] for error in answer.json()["errors"]]


def test_only_a_sandbox_has_it_and_only_with_its_token(server, start):
    assert start(sandbox=False).client(checked=False).post("/_control/reset").status_code == 404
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
    [{}, {"advance_seconds": -1}, {"now": "9999-01-01T00:00:00Z"}, {"now": "soon"}],
)
def test_a_bad_time_is_refused(server, body):
    assert bad_paths(server.controller().post("/clock", json=body)) == [next(iter(body), "body")]


def test_a_fault_fails_the_next_matching_calls_and_changes_nothing(server, mei):
    fault = {"api": "opentil", "operation": "create_entry", "status": 502, "times": 2}
    server.control("/faults", fault)
    assert mei.get("/site").status_code == 200
    answers = [mei.post("/entries", json={"entry": {"content": "Hi"}}) for _ in range(3)]
    assert [answer.status_code for answer in answers] == [502, 502, 201]
    assert answers[0].json()["error"]["type"] == "api_error"


def test_a_fault_is_one_503_unless_it_only_delays(server, mei):
    server.control("/faults", {"api": "opentil"})
    server.control("/faults", {"api": "opentil", "delay_ms": 200})
    failed, delayed = mei.get("/site"), mei.get("/site")
    assert (failed.status_code, delayed.status_code) == (503, 200)
    assert delayed.elapsed.total_seconds() >= 0.19


def test_a_fault_for_an_unknown_operation_is_refused(server):
    fault = {"api": "opentil", "operation": "fly"}
    assert bad_paths(server.controller().post("/faults", json=fault)) == ["operation"]
