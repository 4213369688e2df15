import httpx
import pytest

from tests.sandbox.support import NOTE, TOKEN, bad_paths, journal


def order(server, api="opentil", **keys):
    server.control("/faults", {"api": api} | keys)


def waiting(server):
    return server.controller().get("/faults").json()["faults"]


def statuses(client, count, path="/site"):
    return [client.get(path).status_code for _ in range(count)]


def stored(mei):
    return len(mei.get("/entries").json()["data"])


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


def test_faults_script_a_sequence_and_list_what_is_left(server, mei):
    order(server, skip=2, status=500, times=2)
    order(server, skip=1, status=502, operation="get_site")
    assert statuses(mei, 3) == [200, 200, 500]
    assert [(fault["skip"], fault["times"]) for fault in waiting(server)] == [(0, 1), (1, 1)]
    assert statuses(mei, 4) == [500, 200, 502, 200]
    assert waiting(server) == []
    assert [call["fault"] for call in journal(server)] == [0, 0, 1, 1, 0, 1, 0]


def test_a_fault_lasts_forever_or_until_faults_are_cleared(server, mei):
    keys = {"status": 429, "body": {"slow": 1}, "headers": {"Retry-After": "3"}, "forever": True}
    order(server, credential=TOKEN, skip=1, **keys)
    assert statuses(mei, 4) == [200, 429, 429, 429]
    defaults = {"api": "opentil", "skip": 0, "delay_ms": 0, "drop": False, "after": False}
    assert waiting(server) == [defaults | keys | {"credential": TOKEN, "times": None}]
    assert server.controller().delete("/faults").status_code == 204
    assert statuses(mei, 1) == [200]


def test_a_fault_for_a_token_passes_others_by_without_counting_them(server, mei):
    order(server, credential="til_of_another", status=500)
    order(server, credential=TOKEN, skip=1, status=502)
    assert statuses(server.client("/api/v1", token=TOKEN[:-1]), 2) == [401, 401]
    assert statuses(mei, 3) == [200, 502, 200]


def test_a_fault_for_a_cookie(server, odile):
    order(server, "everything2", credential=odile.cookies["userpass"])
    assert statuses(server.client("/api"), 1, "/sessions") == [200]
    assert statuses(odile, 2, "/sessions") == [503, 200]


@pytest.mark.parametrize(
    ("keys", "status", "media_type", "content"),
    [
        ({"status": 200, "body": {"data": [1]}}, 200, "application/json", b'{"data":[1]}'),
        ({"status": 200, "body": None}, 200, "application/json", b"null"),
        ({"status": 200, "body": 0}, 200, "application/json", b"0"),
        ({"body": '{"é'}, 503, "text/plain; charset=utf-8", '{"é'.encode()),
        ({"body": "<p>", "headers": {"CONTENT-TYPE": "text/html"}}, 503, "text/html", b"<p>"),
        ({"status": 204, "body": ""}, 204, None, b""),
        ({"status": 304, "body": ""}, 304, None, b""),
        ({"status": 599, "body": "", "delay_ms": 1}, 599, None, b""),
    ],
)
def test_a_fault_answers_with_any_body(server, mei, keys, status, media_type, content):
    order(server, **keys)
    answer = mei.post("/entries", json=NOTE)
    assert (answer.status_code, answer.content) == (status, content)
    assert answer.headers.get("Content-Type") == media_type
    assert stored(mei) == 0


def test_a_body_is_sent_as_it_is_where_the_api_would_compress(server, odile):
    order(server, "everything2", status=200, body="not gzip", headers={"Content-Encoding": "gzip"})
    with pytest.raises(httpx.DecodingError):
        odile.get("/sessions")


def test_headers_are_added_or_replace_the_servers_own(server, mei):
    headers = {
        "x-ratelimit-remaining": "0",
        "Retry-After": "7",
        "Date": "soon",
        "X-Request-Id": "x",
    }
    order(server, status=429, headers=headers)
    order(server, delay_ms=1, headers=headers)
    for status in (429, 200):
        answer = mei.get("/site")
        assert answer.status_code == status
        assert {name: answer.headers[name] for name in headers} == headers
    assert mei.get("/site").headers["Date"].endswith("GMT")


@pytest.mark.parametrize(("after", "entries"), [(False, 0), (True, 1)])
def test_a_dropped_connection_loses_the_call_or_only_its_answer(
    server, mei, after, entries, caplog
):
    order(server, drop=True, after=after)
    with pytest.raises(httpx.RemoteProtocolError):
        mei.post("/entries", json=NOTE)
    (call,) = journal(server)
    assert (call["status"], call["fault"], call["response_headers"]) == (None, True, {})
    assert stored(mei) == entries
    assert not caplog.records


@pytest.mark.parametrize(("keys", "status"), [({"status": 504}, 504), ({"delay_ms": 1}, 201)])
def test_a_fault_after_the_commit_replaces_or_delays_only_the_answer(server, mei, keys, status):
    order(server, after=True, **keys)
    assert mei.post("/entries", json=NOTE).status_code == status
    assert stored(mei) == 1


def test_a_replaced_answer_takes_its_cookie_with_it(server, odile):
    order(server, "everything2", after=True)
    answer = odile.post("/sessions/create", json={"username": "odile", "passwd": "correct-horse"})
    assert (answer.status_code, answer.headers.get("Set-Cookie")) == (503, None)


@pytest.mark.parametrize(
    ("keys", "path"),
    [
        *(({"headers": {"X-A": f"a{sign}X-B: b"}}, "headers.X-A") for sign in ("\r\n", "\n", "\r")),
        ({"headers": {"X-A": "a\n"}}, "headers.X-A"),
        ({"headers": {"X-A": 1}}, "headers.X-A"),
        ({"headers": {"X A": "a"}}, "headers.X A"),
        ({"headers": {"X-A\n": "a"}}, "headers.X-A\n"),
        ({"headers": {"content-LENGTH": "1"}}, "headers.content-LENGTH"),
        ({"status": 200}, "status"),
        ({"status": 199, "body": ""}, "status"),
        ({"status": 204, "body": "a"}, "body"),
        ({"drop": True, "status": 500}, "status"),
        ({"skip": -1}, "skip"),
        ({"credential": ""}, "credential"),
        ({"after": 1}, "after"),
    ],
)
def test_a_bad_fault_names_its_field_and_is_not_added(server, keys, path):
    assert bad_paths(server.controller().post("/faults", json={"api": "opentil"} | keys)) == [path]
    assert waiting(server) == []


def test_an_operation_that_was_called_before_meets_each_later_change(server, mei):
    def call():
        return mei.get("/site").status_code, journal(server)[-1]["at"][:4]

    status, real_year = call()
    order(server)
    assert [call(), call()] == [(503, real_year), (status, real_year)]
    server.set_clock("2999-01-01T00:00:00Z")
    assert call() == (status, "2999")
    server.control("/reset")
    assert call() == (401, real_year)
