import gzip
import json

import httpx
import pytest

from tests.sandbox.support import MEI, NOTE, TOKEN, bad_paths, journal

KEPT = 2**16


def coverage(server):
    return server.controller().get("/coverage").json()["apis"]


def test_an_entry_holds_the_call_as_it_was_sent_and_answered(server, mei):
    server.control("/clock", {"now": "2031-03-01T09:00:00Z", "frozen": True})
    headers = [("Content-Type", "application/json"), ("X-Tag", "a"), ("X-Tag", "b")]
    answer = mei.post("/entries?a=%C3%A9;b", content='{"entry": {"title": "é"}}', headers=headers)
    (call,) = journal(server)
    assert call | {"id": 0, "duration_ms": 0, "headers": {}} == {
        "id": 0,
        "at": "2031-03-01T09:00:00Z",
        "api": "opentil",
        "operation": "create_entry",
        "method": "POST",
        "origin": server.url,
        "path": "/api/v1/entries",
        "query": "a=%C3%A9;b",
        "headers": {},
        "body": '{"entry": {"title": "é"}}',
        "body_bytes": 26,
        "status": 422,
        "response_headers": {k: value for k, value in answer.headers.items() if k != "date"},
        "response_body": answer.text,
        "response_body_bytes": len(answer.content),
        "duration_ms": 0,
        "fault": False,
        "problems": ["query.a is not a known parameter", "body.entry.content is required"],
    }
    assert call["headers"] == dict(answer.request.headers)
    assert call["duration_ms"] > 0


def test_it_holds_refused_and_unrouted_calls_but_nothing_of_the_services_own(server):
    anyone = server.client(checked=False)
    for path in ("/", "/healthz", "/docs/opentil", "/openapi/vutuv.json", "/device", "/_control/x"):
        anyone.get(path)
    anyone.get("/api/v1/site")
    anyone.post("/api/v1/nowhere", content="lost")
    anyone.get("/nobody.json")
    anyone.request("DELETE", "/api/v1/entries/1", content="unwanted")
    calls = [(c["api"], bool(c["operation"]), c["status"], c["body"]) for c in journal(server)]
    assert calls == [
        ("opentil", True, 401, None),
        ("opentil", False, 404, "lost"),
        ("vutuv", True, 404, None),
        ("opentil", True, 401, "unwanted"),
    ]


def test_filters_count_all_matches_and_list_the_oldest(server, mei, odile):
    for _ in range(3):
        mei.get("/site")
    mei.post("/entries", json={})
    ids = [call["id"] for call in journal(server)]

    def found(**filters):
        answer = server.controller().get("/requests", params=filters).json()
        return [ids.index(call["id"]) for call in answer["requests"]], answer["total"]

    assert found(api="everything2") == ([0], 1)
    assert found(operation="get_site", limit=2) == ([1, 2], 3)
    assert found(method="post") == ([0, 4], 2)
    assert found(method="POST", status=200) == ([0], 1)
    assert found(after=ids[2]) == ([3, 4], 2)
    assert found(limit=0) == ([], 5)


@pytest.mark.parametrize("path", ["/requests", "/requests.har"])
@pytest.mark.parametrize(
    "bad",
    [
        {"api": "control"},
        {"operation": "list_entrys"},
        {"operation": "list_entries", "api": "vutuv"},
        {"status": "ok"},
        {"after": -1},
        {"limit": -1},
    ],
)
def test_a_bad_filter_is_named(server, path, bad):
    assert bad_paths(server.controller().get(path, params=bad)) == [next(iter(bad))]


def test_bodies_are_decompressed_text_that_is_cut_or_else_null(server, mei, odile):
    server.controller().delete("/requests")
    long = json.dumps({"entry": {"content": "é" * 40_000, "tagnames": []}}, ensure_ascii=False)
    for content, headers in [
        (long.encode(), {}),
        (gzip.compress(long.encode()), {"Content-Encoding": "gzip"}),
        ("é".encode("latin-1"), {"Content-Type": "application/json; charset=latin-1"}),
        (b"\x89PNG", {}),
        (b"a\0b", {}),
        (b"no gzip", {"Content-Encoding": "gzip"}),
    ]:
        mei.post(
            "/entries", content=content, headers={"Content-Type": "application/json"} | headers
        )
    compressed = odile.get("/sessions")
    *calls, last = journal(server)
    cut = long.encode()[:KEPT].decode(errors="ignore")
    assert [call["body"] for call in calls] == [cut, cut, "é", None, None, None]
    assert calls[0]["problems"] == calls[1]["problems"] != []
    assert 0 <= KEPT - len(calls[0]["response_body"].encode()) < 2
    assert last["response_headers"]["content-encoding"] == "gzip"
    assert last["response_body"] == compressed.text


def test_har_has_the_same_calls(server, mei, odile):
    server.control("/faults", {"api": "opentil", "drop": True})
    with pytest.raises(httpx.RemoteProtocolError):
        mei.post("/entries?q=a+b", json=NOTE)
    session = odile.get("/sessions")
    log = server.controller().get("/requests.har").json()["log"]
    login, dropped, last = log["entries"]
    cookies = [{"name": "userpass", "value": odile.cookies["userpass"]}]
    assert (log["version"], login["response"]["cookies"]) == ("1.2", cookies)
    assert last["request"]["cookies"] == cookies
    assert last["response"]["content"]["size"] == len(session.content)
    assert dropped["request"]["url"] == f"{server.url}/api/v1/entries?q=a+b"
    assert dropped["request"]["queryString"] == [{"name": "q", "value": "a b"}]
    assert json.loads(dropped["request"]["postData"]["text"]) == NOTE
    assert (dropped["response"]["status"], dropped["comment"][:7]) == (0, "query.q")
    filtered = server.controller().get("/requests.har", params={"api": "opentil"}).json()
    assert filtered["log"]["entries"] == [dropped]


@pytest.mark.parametrize("workers", [1, 2])
def test_it_keeps_the_latest_and_a_reset_empties_it_but_not_the_coverage(start, workers):
    server = start(journal=3, workers=workers)
    anyone = server.client()
    for page in range(1, 6):
        anyone.get("/api/v1/entries", params={"page": page})
    assert [call["query"] for call in journal(server)] == ["page=3", "page=4", "page=5"]
    server.control("/reset")
    assert journal(server) == []
    anyone.get("/api/v1/site")
    assert [call["id"] for call in journal(server)] == [6]
    assert coverage(server)["opentil"]["called"] == {"list_entries": 5, "get_site": 1}
    assert "get_site" not in coverage(server)["opentil"]["not_called"]
    assert server.controller().delete("/coverage").status_code == 204
    assert [api["called"] for api in coverage(server).values()] == [{}, {}, {}]
    assert "get_site" in coverage(server)["opentil"]["not_called"]
    assert len(journal(server)) == 1


def test_without_a_journal_calls_are_still_counted(start):
    server = start(journal=0)
    server.seed(opentil={"sites": [MEI]})
    server.client(token=TOKEN).get("/api/v1/site")
    assert (journal(server), coverage(server)["opentil"]["called"]) == ([], {"get_site": 1})
