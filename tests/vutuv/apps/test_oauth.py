"""The app's side is played by Authlib, a client library that knows nothing of this server."""

from concurrent.futures import ThreadPoolExecutor
from urllib.parse import parse_qsl, urlsplit

import pytest
from authlib.integrations.requests_client import OAuth2Session, OAuthError
from authlib.oauth2.rfc7636 import create_s256_code_challenge

from tests.support.servers import CONTROL_TOKEN
from tests.vutuv.browsing import hidden_fields, log_in, logged_in
from tests.vutuv.support import API, ok, set_state
from triptych.vutuv.apps import apps
from triptych.vutuv.members import members

CLIENT = {"client_id": "vutuv_app_digest", "client_secret": "vutuv_sec_digest"}
OTHER_CLIENT = {"client_id": "vutuv_app_other", "client_secret": "vutuv_sec_other"}
CALLBACK = "https://digest.example/callback?from=vutuv"
VERIFIER = "v" * 43
ASKED = {
    "client_id": CLIENT["client_id"],
    "redirect_uri": CALLBACK,
    "scope": "profile:read",
    "code_challenge": create_s256_code_challenge(VERIFIER),
}
QUERY = ASKED | {"response_type": "code", "code_challenge_method": "S256"}
INVALID_GRANT = {"error": "invalid_grant"}


class Flow:
    def __init__(self, server):
        self.server = server
        self.http = server.client("/oauth")

    def code(self, **changes):
        return self.server.control("/vutuv/authorize", {"member": "ada"} | ASKED | changes)["code"]

    def exchange(self, code, **changes):
        proof = {"code": code, "redirect_uri": CALLBACK, "code_verifier": VERIFIER}
        return self.token(**{"grant_type": "authorization_code"} | proof | changes)

    def refresh(self, pair, **changes):
        fields = {"grant_type": "refresh_token", "refresh_token": pair["refresh_token"]}
        return self.token(**fields | changes)

    def token(self, **fields):
        sent = {name: value for name, value in (CLIENT | fields).items() if value is not None}
        return self.http.post("/token", data=sent)

    def pair(self, **changes):
        return ok(self.exchange(self.code(**changes)))

    def revoke(self, token, **changes):
        return self.http.post("/revoke", data=CLIENT | {"token": token} | changes)

    def me(self, pair):
        return self.server.client(API, token=pair["access_token"]).get("/me")

    def change_app(self, change):
        with self.server.service.database.transaction(write=True) as db:
            change(db, apps.named(db, CLIENT["client_id"]))


@pytest.fixture
def flow(server, ada):
    app = {"name": "<b>Digest</b>", "owner": "ada", "redirect_uris": [CALLBACK]}
    server.seed(vutuv={"apps": [app | CLIENT, app | OTHER_CLIENT]})
    return Flow(server)


def test_a_client_library_gets_refreshes_and_revokes_tokens(server, flow):
    browser, endpoint = server.client(), f"{server.url}/oauth"
    with OAuth2Session(
        **CLIENT,
        scope="profile:read posts:write",
        redirect_uri=CALLBACK,
        code_challenge_method="S256",
        token_endpoint_auth_method="client_secret_post",
        revocation_endpoint_auth_method="client_secret_post",
    ) as app:
        app.trust_env = False
        url, state = app.create_authorization_url(f"{endpoint}/authorize", code_verifier=VERIFIER)
        login = browser.get(url).headers["location"]
        assert login.startswith("/login?")
        page = browser.get(log_in(browser, "ada", at=login).headers["location"])
        assert "&lt;b&gt;Digest&lt;/b&gt;" in page.text
        assert "posts:write" in page.text
        assert "frame-ancestors 'none'" in page.headers["content-security-policy"]
        back = browser.post("/oauth/authorize", data=hidden_fields(page) | {"decision": "allow"})
        assert back.headers["location"].startswith(f"{CALLBACK}&code=vutuv_ac_")

        first = app.fetch_token(
            f"{endpoint}/token",
            authorization_response=back.headers["location"],
            state=state,
            code_verifier=VERIFIER,
        )
        assert (first["scope"], first["expires_in"]) == ("profile:read posts:write", 7200)
        assert app.get(f"{server.url}{API}/me").json()["slug"] == "ada"
        assert app.get(f"{server.url}{API}/conversations").status_code == 403

        second = app.refresh_token(f"{endpoint}/token")
        assert second["refresh_token"] != first["refresh_token"]
        assert app.get(f"{server.url}{API}/feed").status_code == 200

        assert app.revoke_token(f"{endpoint}/revoke").status_code == 200
        assert app.get(f"{server.url}{API}/me").status_code == 401
        with pytest.raises(OAuthError, match="invalid_grant"):
            app.refresh_token(f"{endpoint}/token")


def test_denying_sends_back_an_error_and_the_state(server, flow):
    browser, state = logged_in(server, "ada"), '"><ä &='
    page = browser.get("/oauth/authorize", params=QUERY | {"state": state})
    back = browser.post("/oauth/authorize", data=hidden_fields(page) | {"decision": "deny"})
    assert back.status_code == 302
    sent = dict(parse_qsl(urlsplit(back.headers["location"]).query))
    assert sent == {"from": "vutuv", "error": "access_denied", "state": state}
    assert flow.pair(scope="posts:read")["scope"] == "posts:read"


@pytest.mark.parametrize(
    "fault",
    [
        {"client_id": "unknown"},
        {"client_id": "\0"},
        {"redirect_uri": "https://digest.example/callback"},
        {"response_type": "token"},
        {"scope": " "},
        {"scope": "profile:read admin"},
        {"code_challenge": "c" * 42},
        {"code_challenge": "c" * 129},
        {"code_challenge_method": "plain"},
    ],
)
def test_a_faulty_request_is_shown_and_never_redirected(server, flow, fault):
    browser = logged_in(server, "ada")
    form = hidden_fields(browser.get("/oauth/authorize", params=QUERY)) | {"decision": "allow"}
    before_login = server.client().get("/oauth/authorize", params=QUERY | fault)
    assert next(iter(fault)) in before_login.text
    for answer in (before_login, browser.post("/oauth/authorize", data=form | fault)):
        assert answer.status_code == 400
        assert answer.headers["content-type"].startswith("text/html")


def test_consent_needs_a_login_and_this_browsers_form(server, flow):
    page = logged_in(server, "ada").get("/oauth/authorize", params=QUERY)
    form = hidden_fields(page) | {"decision": "allow"}
    assert server.client().post("/oauth/authorize", data=form).status_code == 400
    assert logged_in(server, "ada").post("/oauth/authorize", data=form).status_code == 403


@pytest.mark.parametrize(
    ("fault", "status", "error"),
    [
        ({"grant_type": None, "client_id": None}, 400, "unsupported_grant_type"),
        ({"grant_type": "password", "client_secret": "wrong"}, 400, "unsupported_grant_type"),
        ({"client_id": "unknown"}, 401, "invalid_client"),
        ({"client_secret": None}, 401, "invalid_client"),
        ({"client_secret": OTHER_CLIENT["client_secret"]}, 401, "invalid_client"),
        ({"code_verifier": "\0"}, 400, "invalid_request"),
        ({"code_verifier": "v" * 2**22}, 413, "invalid_request"),
        (OTHER_CLIENT, 400, "invalid_grant"),
    ],
)
def test_a_refusal_before_the_code_is_read_does_not_spend_it(flow, fault, status, error):
    code = flow.code()
    refused = flow.exchange(code, **fault)
    assert ok(refused, status) == {"error": error}
    assert refused.headers["cache-control"] == "no-store"
    ok(flow.exchange(code))


@pytest.mark.parametrize(
    "fault",
    [{"code_verifier": "w" * 43}, {"code_verifier": None}, {"redirect_uri": f"{CALLBACK}2"}],
)
def test_a_failed_exchange_spends_the_code(flow, fault):
    code = flow.code()
    assert ok(flow.exchange(code, **fault), 400) == INVALID_GRANT
    assert ok(flow.exchange(code), 400) == INVALID_GRANT


def test_a_code_used_twice_revokes_the_grants_tokens(flow):
    earlier, code = flow.pair(), flow.code()
    pair = ok(flow.exchange(code))
    assert ok(flow.exchange(code), 400) == INVALID_GRANT
    for dead in (earlier, pair):
        assert "revoked" in ok(flow.me(dead), 401)["detail"]
        assert ok(flow.refresh(dead), 400) == INVALID_GRANT


def test_only_one_of_several_simultaneous_exchanges_wins(flow):
    with ThreadPoolExecutor(6) as pool:
        answers = pool.map(flow.exchange, [flow.code()] * 6)
    assert sorted(answer.status_code for answer in answers) == [200, *[400] * 5]


def test_a_rotated_refresh_token_is_taken_for_stolen(flow):
    first = flow.pair()
    second = ok(flow.refresh(first))
    assert ok(flow.refresh(first, **OTHER_CLIENT), 400) == INVALID_GRANT
    ok(flow.me(first))
    ok(flow.me(second))
    assert ok(flow.refresh(first), 400) == INVALID_GRANT
    ok(flow.me(second), 401)
    assert ok(flow.refresh(second), 400) == INVALID_GRANT
    ok(flow.me(flow.pair()))


def test_each_secret_has_its_life(server, flow):
    early, late, pair, idle = flow.code(), flow.code(), flow.pair(), flow.pair()
    server.advance(540)
    ok(flow.exchange(early))
    server.advance(60)
    assert ok(flow.exchange(late), 400) == INVALID_GRANT
    ok(flow.me(pair))
    server.advance(6600)
    assert "expired" in ok(flow.me(pair), 401)["detail"]
    server.advance(89 * 86400)
    assert "invalid" in ok(flow.me(pair), 401)["detail"]  # It has been swept.
    ok(flow.me(ok(flow.refresh(pair))))
    server.advance(86400)
    assert ok(flow.refresh(idle), 400) == INVALID_GRANT


def test_codes_and_refresh_tokens_are_no_bearer_tokens(flow):
    for secret in (flow.code(), flow.pair()["refresh_token"]):
        ok(flow.me({"access_token": secret}), 401)


def test_consent_adds_up_until_the_member_revokes_it(flow):
    flow.pair(scope="posts:read")
    pair, code = flow.pair(), flow.code()
    assert pair["scope"] == "posts:read profile:read"
    flow.change_app(lambda db, app: apps.revoke_grant(db, app, members.named(db, "ada")))
    ok(flow.me(pair), 401)
    assert flow.pair(scope="social:read")["scope"] == "social:read"
    assert ok(flow.exchange(code), 400) == ok(flow.refresh(pair), 400) == INVALID_GRANT


def test_an_access_token_dies_alone_and_only_by_its_own_app(flow):
    pair = flow.pair()
    assert ok(flow.revoke(pair["access_token"], client_secret="wrong"), 401)
    assert ok(flow.revoke("\0"), 400) == {"error": "invalid_request"}
    assert ok(flow.revoke("t" * 2**22), 413) == {"error": "invalid_request"}
    for token in ("unknown", pair["access_token"], pair["refresh_token"]):
        assert ok(flow.revoke(token, **OTHER_CLIENT)) is None
    ok(flow.me(pair))
    ok(flow.revoke(pair["access_token"]))
    ok(flow.me(pair), 401)
    ok(flow.me(ok(flow.refresh(pair))))


def test_a_suspended_app_can_do_nothing(server, flow):
    pair = flow.pair()
    flow.change_app(lambda db, app: db.update(app, suspended=True))
    ok(flow.me(pair), 401)
    assert ok(flow.refresh(pair), 401) == {"error": "invalid_client"}
    assert server.client().get("/oauth/authorize", params=QUERY).status_code == 400


def test_a_suspended_member_gets_no_tokens(server, flow):
    pair = flow.pair()
    set_state(server, "ada", "suspended")
    assert ok(flow.refresh(pair), 400) == INVALID_GRANT


@pytest.mark.parametrize(
    ("fault", "status"),
    [({"member": "nobody"}, 404), ({"member": "off"}, 422), ({"scope": "admin"}, 422)],
)
def test_the_control_api_consents_by_the_pages_rules(server, flow, member, fault, status):
    member("off", state="suspended")
    control = server.client("/_control", token=CONTROL_TOKEN)
    ok(control.post("/vutuv/authorize", json={"member": "ada"} | ASKED | fault), status)


def test_an_outage_is_formatted_in_oauths_way(server, flow):
    server.control("/faults", {"api": "vutuv", "operation": "exchange_token", "status": 503})
    assert ok(flow.exchange(flow.code()), 503) == {"error": "temporarily_unavailable"}


@pytest.mark.parametrize("host", ["127.0.0.1", "[::1]"])
def test_a_loopback_redirect_may_have_any_port_and_differ_in_nothing_else(server, ada, host):
    registered = [f"http://{host}:9000/back", "http://localhost:9000/back", f"https://{host}:9/tls"]
    server.seed(vutuv={"apps": [{"name": "Native", "redirect_uris": registered} | CLIENT]})
    flow, used = Flow(server), f"http://{host}:51004/back"
    ok(flow.exchange(flow.code(redirect_uri=used), redirect_uri=used))
    assert ok(flow.exchange(flow.code(redirect_uri=used), redirect_uri=registered[0]), 400)
    assert flow.code(redirect_uri=f"http://{host}/back")
    for uri in (
        *(
            f"http://{host}:{rest}"
            for rest in ("1/back/", "1/back?a", "1/Back", "1/back#", "1/back\n")
        ),
        *(
            f"http://{host}:{port}/back"
            for port in ("0", "65536", "1@example.org", "1.example.org", "")
        ),
        *(f"https://{host}:1/{path}" for path in ("back", "tls")),
        "http://localhost:1/back",
        "http://127.0.0.2:9000/back",
    ):
        asked = {"member": "ada"} | ASKED | {"redirect_uri": uri}
        assert server.controller().post("/vutuv/authorize", json=asked).status_code == 422, uri


def test_an_apps_host_may_be_in_any_script(server, ada):
    def seed(uri):
        app = {"name": "Digest", "redirect_uris": [uri], "webhooks": [{"url": uri}]} | CLIENT
        return server.controller().post("/seed", json={"vutuv": {"apps": [app]}})

    for hidden in ("https://a\u200b.example/", "https://a.example/\u202e", "https://a.example/ b"):
        ok(seed(hidden), 422)
    uri = "https://उदाहरण.example/zurück"
    assert seed(uri).is_success
    browser = logged_in(server, "ada")
    page = browser.get("/oauth/authorize", params=QUERY | {"redirect_uri": uri})
    sent = browser.post("/oauth/authorize", data=hidden_fields(page) | {"decision": "allow"})
    target, _, code = sent.headers["location"].partition("?code=")
    assert target == "https://xn--p1b6ci4b4b3a.example/zur%C3%BCck"
    ok(Flow(server).exchange(code, redirect_uri=uri))
