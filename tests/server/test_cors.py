import pytest

from tests.sandbox.support import MEI, TOKEN, journal

PAGE, OTHER = "http://localhost:5173", "http://localhost:5174"
LOGIN = {"username": "odile", "passwd": "correct-horse"}


def preflight(server, path, origin):
    asked = {"Access-Control-Request-Method": "PATCH", "Access-Control-Request-Headers": "x-own"}
    return server.client(checked=False).options(path, headers={"Origin": origin} | asked)


def permission(answer):
    names = ("Access-Control-Allow-Origin", "Access-Control-Allow-Credentials")
    return tuple(map(answer.headers.get, names))


def log_in(server, origin, site="same-site"):
    headers = {"Origin": origin, "Sec-Fetch-Site": site}
    return server.client().post("/api/sessions/create", json=LOGIN, headers=headers)


@pytest.fixture
def with_origins(start):
    def with_origins(*origins):
        server = start(cors_origins=origins)
        user = {"title": "odile", "passwd": "correct-horse"}
        server.seed(opentil={"sites": [MEI]}, everything2={"users": [user]})
        return server

    return with_origins


def test_a_named_origin_may_call_every_api_with_cookies(with_origins):
    server = with_origins(PAGE)
    for path in ("/api/v1/site", "/api/sessions", "/api/2.0/feed", "/ada.json", "/_control/clock"):
        asked = preflight(server, path, PAGE)
        assert (asked.status_code, permission(asked)) == (204, (PAGE, "true"))
        assert asked.headers["Access-Control-Allow-Headers"] == "x-own"
        assert "PATCH" in asked.headers["Access-Control-Allow-Methods"]
        answer = server.client().get(path, headers={"Origin": PAGE})
        assert permission(answer) == (PAGE, "true")
        assert "Origin" in answer.headers["Vary"]
        exposed = set(answer.headers["Access-Control-Expose-Headers"].split(", "))
        assert exposed >= {"Retry-After", "Location", "Link", "X-RateLimit-Remaining"}
    assert [call["method"] for call in journal(server)] == ["GET"] * 4
    assert server.client().get("/api/v1/site").headers["X-RateLimit-Remaining"] == "58"


def test_other_origins_and_pages_get_no_permission(with_origins):
    server = with_origins(PAGE)
    assert permission(preflight(server, "/api/v1/site", OTHER)) == (None, None)
    for path, origin in (("/api/v1/site", OTHER), ("/api/v1/site", "null"), ("/device", PAGE)):
        assert permission(server.client().get(path, headers={"Origin": origin})) == (None, None)
    vutuv = server.client().get("/api/2.0/feed", headers={"Origin": OTHER})
    assert permission(vutuv) == ("*", None)


def test_only_a_named_origin_passes_the_cross_site_guard(with_origins):
    server = with_origins(PAGE, "*")
    for origin in (OTHER, "*"):
        refused = log_in(server, origin)
        assert (refused.status_code, permission(refused)) == (403, ("*", None))
    assert "SameSite=Strict" in log_in(server, PAGE).headers["Set-Cookie"]
    cookie = log_in(server, PAGE, "cross-site").headers["Set-Cookie"]
    assert cookie.endswith("SameSite=None; Secure; Partitioned")


def test_a_page_can_read_an_ordered_fault_and_its_headers(with_origins):
    server = with_origins("*")
    server.control("/faults", {"api": "opentil", "body": "no", "headers": {"X-Own": "1"}})
    answer = server.client(token=TOKEN, checked=False).get("/api/v1/site", headers={"Origin": PAGE})
    assert (answer.status_code, permission(answer)) == (503, ("*", None))
    assert answer.headers["Access-Control-Expose-Headers"].endswith("X-Own")


def test_a_plain_server_takes_the_option_too(start):
    server = start(sandbox=False, cors_origins=[PAGE])
    assert permission(preflight(server, "/api/v1/site", PAGE)) == (PAGE, "true")
