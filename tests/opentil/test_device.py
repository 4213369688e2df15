import re

import pytest

GRANT = "urn:ietf:params:oauth:grant-type:device_code"


class Device:
    def __init__(self, server, **body):
        self.api = server.client("/api/v1")
        self.code = self.api.post("/oauth/device/code", json=body).json()

    def poll(self):
        body = {"device_code": self.code["device_code"], "grant_type": GRANT}
        return self.api.post("/oauth/device/token", json=body)

    def error(self):
        answer = self.poll()
        assert answer.status_code == 400
        return answer.json()["error"]["code"]


def submit(browser, page, **typed):
    """Sends the page's form as a browser would."""
    action = re.search(r'action="([^"]+)"', page.text)[1]
    fields = dict(re.findall(r'<input [^>]*name="(\w+)" value="([^"]*)"', page.text))
    return browser.post(action, data=fields | typed)


def log_in(browser, device, **typed):
    page = browser.get(
        device.code["verification_uri"], params={"user_code": device.code["user_code"]}
    )
    return submit(browser, page, **{"username": "mei", "password": "correct-horse"} | typed)


@pytest.fixture
def browser(server, mei):
    return server.client()


def test_an_approved_device_gets_a_token_with_the_scopes_shown(server, browser):
    device = Device(server, scopes=["read"])
    consent = log_in(browser, device)
    assert re.findall(r"\w+:entries", consent.text) == ["read:entries"]
    assert device.error() == "authorization_pending"
    assert submit(browser, consent, decision="approve").status_code == 200
    grant = device.poll().json()
    assert grant["scope"] == "read"
    mei = server.client("/api/v1", token=grant["access_token"])
    assert mei.get("/site").json()["username"] == "mei"
    assert mei.patch("/site", json={}).status_code == 403
    assert device.error() == "invalid_grant"


def test_a_denied_device_gets_none(server, browser):
    device = Device(server)
    submit(browser, log_in(browser, device), decision="deny")
    assert device.error() == "invalid_grant"


def test_a_code_may_be_typed_loosely(server, browser):
    device = Device(server)
    typed = device.code["user_code"].lower().replace("-", " ")
    assert "Approve" in log_in(browser, device, user_code=typed).text


@pytest.mark.parametrize("typed", [{"password": "no"}, {"username": "no"}, {"user_code": "no"}])
def test_a_wrong_login_or_code_shows_the_form_again(server, browser, typed):
    page = log_in(browser, Device(server), **typed)
    assert page.status_code == 422
    assert 'role="alert"' in page.text


@pytest.mark.parametrize("forged", ["csrf_token", "ticket", "user_code"])
def test_a_decision_needs_the_very_form_that_was_shown(server, browser, forged):
    device, other = Device(server), Device(server)
    changed = {forged: other.code["user_code"]}
    assert (
        submit(browser, log_in(browser, device), decision="approve", **changed).status_code == 403
    )
    assert device.error() == other.error() == "authorization_pending"


def test_polls_must_keep_their_distance_and_codes_expire(server):
    device = Device(server)
    assert [device.error(), device.error()] == ["authorization_pending", "slow_down"]
    server.advance(device.code["interval"])
    assert device.error() == "authorization_pending"
    server.advance(device.code["expires_in"])
    assert device.error() == "expired_token"


def test_polls_of_a_live_code_are_free(server):
    device = Device(server)
    assert {device.poll().headers["X-RateLimit-Remaining"] for _ in range(3)} == {"59"}


def test_an_unknown_scope_or_grant_type_is_refused(server):
    api = server.client("/api/v1/oauth/device")
    assert api.post("/code", json={"scopes": ["admin"]}).status_code == 422
    assert api.post("/token", json={"device_code": "x", "grant_type": "other"}).status_code == 422


def test_a_sandbox_approves_without_a_browser(server, mei):
    device = Device(server)
    approval = {"user_code": device.code["user_code"], "username": "mei"}
    server.control("/opentil/device", approval)
    assert device.poll().json()["scope"] == "read write"
    assert server.controller().post("/opentil/device", json=approval).status_code == 404
    assert server.controller().post("/opentil/device", json={}).status_code == 422
