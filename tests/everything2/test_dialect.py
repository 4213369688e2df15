import json

import pytest

from handlers.everything2 import dialect
from tests.support.everything2 import outcome
from triptych.kit.auth.rate_limits import RateLimit

FORM = {"Content-Type": "application/x-www-form-urlencoded"}


@pytest.fixture
def raw(server):
    """For answers that belong to no operation, or that any operation may give."""
    return server.client("/api", checked=False)


@pytest.mark.parametrize(
    ("accept", "expected"),
    [
        ("*/*", (200, {"version": 3})),
        ("application/vnd.e2.v3+json", (200, {"version": 3})),
        ("text/html, application/vnd.e2.v2", (200, {"v": 2})),
        ("application/vnd.e2.v2+json, application/vnd.e2.v3+json", (200, {"v": 2})),
        ("application/vnd.e2.v1+json", (410, None)),
        ("application/vnd.e2.v0+json", (400, None)),
        ("application/vnd.e2.v4+json", (400, None)),
        (f"application/vnd.e2.v{'9' * 5000}+json", (400, None)),
    ],
    ids=lambda item: str(item)[:40],
)
def test_version_negotiation(guest, accept, expected):
    assert outcome(guest.get("/tests", headers={"Accept": accept})) == expected


def test_the_version_is_checked_before_login(guest):
    for version, status in ((1, 401), (2, 400)):
        accept = {"Accept": f"application/vnd.e2.v{version}+json"}
        assert outcome(guest.post("/e2nodes/create", headers=accept)) == (status, None)


@pytest.mark.parametrize(
    "route",
    [
        *(
            f"GET /{module}"
            for module in ("", "nodes", "users", "usergroups/", "writeups", "e2nodes")
        ),
        *("POST /nodes/create", "POST /users/create", "GET /teapots", "GET /Sessions"),
        *("GET /nodes/abc", "GET /nodes/-1", "GET /nodes/٣", "GET /nodes/114/", "PUT /nodes/114"),
        *("POST /nodes/x/action/delete", "GET /sessions/create", "HEAD /nodes/1/action/delete"),
    ],
)
def test_what_matches_no_route_is_a_bare_405(raw, route):
    answer = raw.request(*route.split())
    assert outcome(answer) == (405, None)
    assert "content-encoding" not in answer.headers


def test_paths_are_case_sensitive_and_a_module_root_may_end_in_a_slash(server, guest):
    assert server.client(checked=False).get("/API/sessions").status_code == 404
    assert outcome(guest.get("/sessions/")) == outcome(guest.get("/sessions"))


def test_query_parameters_may_be_joined_with_semicolons(guest):
    found = guest.get("/node_search?q=c;scope=usergroups;limit=2;").json()
    assert [match["title"] for match in found["results"]] == ["chanops", "clientdev"]


@pytest.mark.parametrize(
    "sent",
    [
        {"data": {"data": json.dumps({"title": "Thé", "unknown": 1})}},
        {"content": '{"title": "Thé"}'.encode(), "headers": FORM},
        {"content": '{"title": "Thé"}'.encode()},
        {"content": '{"title": "Thé"}'.encode("utf-8-sig"), "headers": FORM},
    ],
)
def test_a_body_is_json_or_the_form_field_data(alice, sent):
    assert alice.post("/e2nodes/create", **sent).json()["title"] == "Thé"


def test_a_form_may_hold_an_array_and_null_is_an_empty_object(e2, admin):
    group = e2.group("poets")
    added = admin.post(f"/usergroups/{group}/action/adduser", data={"data": f'["{admin.id}"]'})
    assert [member["title"] for member in added.json()["group"]] == ["root"]
    assert admin.post(f"/nodes/{group}/action/update", content="null").status_code == 200


def test_only_jsons_own_white_space_is_an_empty_body(e2, admin):
    update = f"/nodes/{e2.group('poets')}/action/update"
    assert [admin.post(update, content=space).status_code for space in (" \r\n", "\x1f")] == [
        200,
        400,
    ]


@pytest.mark.parametrize(
    "content",
    [b"{", b"[]", b"title=Tea", b"data=%7B", b'{"title": "\\u0000"}', b'{"title": "\xff"}'],
)
def test_a_malformed_body_is_a_bare_400(e2, alice, content):
    with e2.unchanged():
        assert outcome(alice.post("/e2nodes/create", content=content, headers=FORM)) == (400, None)


def test_an_oversized_body_is_a_bare_413(alice):
    assert outcome(alice.post("/e2nodes/create", content=b" " * (4 * 2**20 + 1))) == (413, None)


@pytest.mark.parametrize(
    ("accepted", "encoding"),
    [("gzip", "gzip"), ("br, GZIP;q=0.5", "gzip"), ("gzip;q=0, br", None), ("identity", None)],
)
def test_answers_are_gzipped_on_request(guest, accepted, encoding):
    answer = guest.get("/writeuptypes", headers={"Accept-Encoding": accepted})
    assert answer.headers.get("content-encoding") == encoding
    assert answer.json()["success"] == 1


@pytest.mark.parametrize(
    "headers",
    [
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
        {"Origin": "https://elsewhere.example"},
        {"Origin": "null"},
        {"Referer": "https://elsewhere.example/page"},
        {"Referer": "http://["},
    ],
)
def test_another_site_may_read_but_not_change(e2, admin, headers):
    group, login = e2.group("poets"), {"username": "root", "passwd": "correct-horse"}
    admin.headers.update(headers)
    with e2.unchanged():
        assert outcome(admin.get(f"/nodes/{group}/action/delete")) == (403, None)
        assert outcome(admin.post("/e2nodes/create", json={"title": "Tea"})) == (403, None)
        assert outcome(admin.post("/sessions/create", json=login)) == (403, None)
    assert admin.get(f"/nodes/{group}").status_code == 200


def test_a_version_or_a_site_is_refused_with_the_body_that_the_operation_declares(admin):
    room = {"json": {"room_title": "Parlour"}, "url": "/chatroom/create_room"}
    old = admin.post(**room, headers={"Accept": "application/vnd.e2.v9+json"})
    assert (old.status_code, old.json()["error"]) == (400, "No such version")
    foreign = admin.post(**room, headers={"Sec-Fetch-Site": "cross-site"})
    assert (foreign.status_code, foreign.json()["error"]) == (
        403,
        "Another site may not ask for this",
    )


def test_our_own_pages_may_change_things(server, alice):
    for number, headers in enumerate(({"Sec-Fetch-Site": "same-origin"}, {"Origin": server.url})):
        made = alice.post("/e2nodes/create", json={"title": f"Tea {number}"}, headers=headers)
        assert made.status_code == 200


def test_the_rate_limit_comes_back_in_five_minute_steps(server, guest, alice, bob, monkeypatch):
    assert RateLimit(5000, seconds=3600, bucket=300) == dialect.HOURLY
    monkeypatch.setattr(dialect, "HOURLY", RateLimit(3, bucket=300))

    def statuses(client, count):
        return [client.get("/tests").status_code for _ in range(count)]

    server.set_clock("2099-01-01T10:04:00Z")
    assert statuses(alice, 2) == [200, 200]
    server.set_clock("2099-01-01T10:06:00Z")
    assert statuses(alice, 2) == [200, 429]
    assert statuses(bob, 1) == statuses(guest, 1) == [200]
    server.set_clock("2099-01-01T10:59:00Z")
    assert outcome(alice.get("/tests")) == (429, None)
    server.set_clock("2099-01-01T11:00:00Z")
    assert statuses(alice, 3) == [200, 200, 429]


def test_an_ordered_fault_is_bare(server, guest):
    server.control("/faults", {"api": "everything2", "status": 503})
    assert outcome(guest.get("/users/lookup?username=Virgil")) == (503, None)
