import pytest


def remaining(answer):
    return int(answer.headers["X-RateLimit-Remaining"])


@pytest.mark.parametrize("token", [None, "til_unknown"])
def test_a_missing_or_unknown_token_is_refused(server, token):
    answer = server.client("/api/v1", token=token).get("/site")
    assert (answer.status_code, answer.json()["error"]["code"]) == (401, "unauthorized")


def test_a_token_expires_by_the_services_clock(server):
    token = {"token": "til_for_a_day", "expires_in_days": 1}
    server.seed(opentil={"sites": [{"username": "mei", "tokens": [token]}]})
    mei = server.client("/api/v1", token=token["token"])
    assert mei.get("/site").status_code == 200
    server.advance(86400)
    assert mei.get("/site").status_code == 401


def test_no_scope_implies_another(site):
    error = site("oskar", ["write:entries"]).get("/entries").json()["error"]
    assert error["code"] == "insufficient_scope"
    assert "read:entries" in error["message"]


@pytest.mark.parametrize(
    ("content", "status"),
    [(b"{", 400), (b"\xff\xfe\xfd", 400), (b"[]", 422), (b"", 422), (b'{"entry": 1}', 422)],
)
def test_a_bad_body_gets_the_envelope(mei, content, status):
    answer = mei.post("/entries", content=content)
    assert answer.status_code == status
    assert answer.json()["error"]["message"]


def test_unknown_routes_get_the_envelope(mei):
    assert mei.get("/nothing").json()["error"]["code"] == "not_found"
    answer = mei.put("/site")
    assert (answer.status_code, answer.headers["Allow"]) == (405, "GET, PATCH")
    assert answer.json()["error"]["code"] == "method_not_allowed"


def test_unknown_fields_and_a_trailing_slash_are_ignored(mei):
    body = {"entry": {"content": "Hi", "mood": "good"}, "also": 1}
    assert mei.post("/entries/?sort=recent", json=body).status_code == 201


def test_each_token_has_a_rate_limit_that_counts_errors_too(site, mei):
    assert mei.get("/site").headers["X-RateLimit-Limit"] == "5000"
    assert remaining(mei.get("/entries/1")) == 4998
    assert remaining(site("oskar").get("/site")) == 4999


def test_an_address_has_60_requests_an_hour(server, mei):
    stranger = server.client("/api/v1")
    answers = [stranger.post("/oauth/device/code") for _ in range(61)]
    assert [remaining(answer) for answer in answers] == [*range(59, -1, -1), 0]
    assert [answer.status_code for answer in answers] == [200] * 60 + [429]
    assert answers[-1].json()["error"]["code"] == "rate_limited"
    assert mei.get("/site").status_code == 200
    server.advance(3600)
    assert remaining(stranger.post("/oauth/device/code")) == 59


def test_rate_limits_can_be_lifted(start):
    stranger = start(rate_limits=False).client("/api/v1")
    assert {stranger.get("/site").status_code for _ in range(62)} == {401}


def test_rate_limits_can_be_multiplied(start):
    assert remaining(start(rate_limit_factor=10).client().get("/api/v1/site")) == 599
