import pytest

from handlers.vutuv import dialect
from tests.vutuv.support import API, NOBODY, errors, ok, set_state, write
from triptych.kit.auth.rate_limits import RateLimit
from triptych.kit.spec import documents
from triptych.vutuv.members.tokens import SCOPES

FORM = {"Content-Type": "application/x-www-form-urlencoded"}
OPERATIONS = [
    (method, path.removeprefix(API), operation)
    for method, path, operation in documents.operations(documents.shared("vutuv"))
    if path.startswith(API)
]


def test_each_operation_needs_a_token_and_its_scope(server, member):
    holders = {scope: member(scope.replace(":", "_")[:15], [scope]) for scope in SCOPES}
    anonymous = server.client(API)
    assert len(OPERATIONS) == 82
    for method, template, operation in OPERATIONS:
        path, needed = template.format(slug="nobody", id=NOBODY), operation["x-scope"]
        assert anonymous.request(method, path).status_code == 401
        for scope, client in holders.items():
            answer = client.request(method, path)
            if scope in (needed, needed.replace(":read", ":write")):
                assert answer.status_code == 404 if "{" in template else answer.status_code != 403
            else:
                problem = ok(answer, 403)
                assert (problem["title"], problem["required_scope"]) == ("Missing scope", needed)


def test_unreadable_and_oversized_bodies_are_refused_on_every_operation(ada, bob):
    sections = {
        "work_experiences": {"title": "Engineer", "organization": "Larkspur"},
        "links": {"value": "example.org"},
        "social_media_accounts": {"provider": "GitHub", "value": "ada"},
        "addresses": {"description": "Office", "country": "Germany"},
        "phone_numbers": {"value": "0341-123456", "number_type": "Work"},
        "languages": {"language_code": "de", "proficiency": "native"},
        "qualifications": {"name": "First Aid"},
        "messengers": {"provider": "Telegram", "value": "quill"},
    }
    ids = {
        section: ada.post(f"/me/{section}", json=sent).json()["entry"]["id"]
        for section, sent in sections.items()
    }
    ids["jobs"] = ada.post("/jobs", json={"title": "Baker"}).json()["id"]
    ids["posts"] = write(ada)["id"]
    ids["conversations"] = ada.post("/users/bob/messages", json={"body": "Hi"}).json()[
        "conversation_id"
    ]
    for method, template, operation in OPERATIONS:
        if "requestBody" in operation:
            path = template.format(
                slug="bob", id=ids.get(template.partition("/{")[0].split("/")[-1])
            )
            assert ok(ada.request(method, path, content=b'{"a":'), 400)["title"] == "Bad request"
            large = b" " * (operation.get("x-max-bytes", 4 * 2**20) + 1)
            assert ok(ada.request(method, path, content=large), 413)["title"] == "File too large"


def test_a_401_tells_its_cause(server, ada):
    def cause(client):
        answer = client.get("/me")
        assert (
            answer.headers["WWW-Authenticate"] == 'Bearer realm="vutuv API", error="invalid_token"'
        )
        assert answer.headers["Content-Type"] == "application/problem+json; charset=utf-8"
        assert answer.headers["Access-Control-Allow-Origin"] == "*"
        assert "X-RateLimit-Limit" not in answer.headers
        return ok(answer, 401)["detail"]

    assert "missing" in cause(server.client(API))
    assert "invalid" in cause(server.client(API, token="vutuv_pat_unknown"))
    for state in ("suspended", "deactivated", "unverified"):
        set_state(server, "ada", state)
        assert state in cause(ada)
    set_state(server, "ada", "frozen")
    server.advance(89 * 86400)
    assert ok(ada.get("/me"))["slug"] == "ada"
    server.advance(86400)
    assert "expired" in cause(ada)


def test_unknown_paths_and_ids_are_one_404_after_the_token_check(server, ada):
    missing = ok(ada.get(f"/posts/{NOBODY}"), 404)
    assert missing["title"] == "Not found"
    for answer in (ada.get("/nothing"), ada.get("/posts/7"), ada.get("/users/ADA")):
        assert ok(answer, 404) == missing
    assert server.client(API).get("/nothing").status_code == 401


def test_a_wrong_method_is_refused_in_the_format_of_its_path(server, ada):
    assert ok(ada.put("/me"), 405)["title"] == "Method not allowed"
    assert server.client(API).put("/me").status_code == 401
    token, page = server.client().get("/oauth/token"), server.client().post("/ada.json")
    assert (token.status_code, token.json()["error"]) == (405, "invalid_request")
    assert (page.status_code, page.text) == (405, "Method Not Allowed")


def test_head_and_preflight(server, ada):
    head = ada.head("/me")
    assert (head.status_code, head.content) == (200, b"")
    assert head.headers["Content-Type"] == "application/json; charset=utf-8"
    preflight = server.client(API).options("/anything")
    assert preflight.status_code == 204
    assert preflight.headers["Access-Control-Allow-Origin"] == "*"
    assert preflight.headers["Access-Control-Allow-Headers"] == "authorization, content-type"


def test_each_token_has_a_rate_limit_for_each_clock_hour(server, member, monkeypatch):
    server.set_clock("2030-01-01T10:50:00Z")
    ada, bob = member("ada", ["profile:read"]), member("bob")
    assert bob.get("/me").headers["X-RateLimit-Remaining"] == "4999"
    monkeypatch.setattr(dialect, "PER_TOKEN", RateLimit(3, bucket=3600))
    left = [ada.get(path).headers["X-RateLimit-Remaining"] for path in ("/me", "/feed", "/none")]
    assert left == ["2", "1", "0"]
    refused = ada.get("/feed")
    assert ok(refused, 429)["title"] == "Rate limit exceeded"
    assert refused.headers["Retry-After"] == "3600"
    assert "X-RateLimit-Limit" not in refused.headers
    assert bob.get("/me").is_success
    server.advance(600)
    assert ada.get("/me").headers["X-RateLimit-Remaining"] == "2"


@pytest.mark.parametrize("denial", ["denials[][wildcard]", "denials[0][wildcard]"])
def test_a_form_is_taken_in_place_of_json(ada, bob, denial):
    fields = {"body": "Hello", "tags[]": ["one", "two"], denial: "everyone"}
    for extra in ({}, {"files": {"unused": ("a.txt", b"")}}):
        post = ok(ada.post("/posts", data=fields, **extra), 201)
        assert post["tags"] == ["one", "two"]
        assert bob.get(f"/posts/{post['id']}").status_code == 404


def test_a_denial_that_a_form_misspells_does_not_publish_the_post(ada):
    assert (
        ada.post("/posts", data={"body": "Hi", "denials[wildcard]": "everyone"}).status_code == 400
    )
    assert errors(ada.post("/posts", data={"body": "Hi", "denials": "everyone"})).keys() == {
        "denials"
    }


def test_json_sent_as_a_form_an_empty_body_and_unknown_keys(ada):
    assert ok(ada.patch("/me", content='{"nickname": "Q"}', headers=FORM))["nickname"] == "Q"
    assert ok(ada.patch("/me"))["nickname"] == "Q"
    assert ok(ada.patch("/me", json={"slug": "other", "verified": True}))["slug"] == "ada"
    assert errors(ada.patch("/me", json=[])) == {"body": ["is invalid"]}


def test_an_ordered_fault_is_a_problem_document(server, ada):
    server.control("/faults", {"api": "vutuv", "status": 503})
    assert ok(ada.get("/me"), 503)["title"] == "Service unavailable"


def test_any_other_version_is_not_found(server, ada):
    guest, member = server.client(), server.client(headers=ada.headers)
    versions = ("1.0", "1.0/", "1.0/users", "1.0/users/ada/vcard", "1", "2/me", "2.00/me", "2.1/me")
    for path in (*versions, "3.0/me", "v2/entries", "v2.0/me", "v1.0/entries", "1%2E0/users"):
        for method in ("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"):
            assert ok(guest.request(method, f"/api/{path}"), 404)["title"] == "Not found"
        assert member.head(f"/api/{path}").status_code == 404
    others = ("2.0", "2.0/me", "v1/entries", "sessions", "votes", "nothing/1.0")
    statuses = [guest.get(f"/api/{path}").status_code for path in others]
    assert statuses == [401, 401, 401, 200, 405, 405]
