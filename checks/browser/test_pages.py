"""The pages that the APIs' own users see."""

from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

DEVICE_GRANT = "urn:ietf:params:oauth:grant-type:device_code"
# The pair of RFC 7636, appendix B.
VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"
CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM"


def log_in(page, username, password="correct-horse"):
    page.get_by_label("Username").fill(username)
    page.get_by_label("Password").fill(password)
    button = page.get_by_role("button", name="Log in")
    assert button.bounding_box()["height"] >= 44, "Too small for a thumb"
    button.click()


@pytest.mark.parametrize(("decision", "status"), [("Approve", 200), ("Deny", 400)])
def test_the_device_page(page, look, demo, decision, status):
    api = demo.client("/api/v1")
    code = api.post("/oauth/device/code", json={}).json()
    page.goto(code["verification_uri"])
    page.get_by_label("Code").fill(code["user_code"].lower())
    log_in(page, "mei", "wrong")
    expect(page.get_by_role("alert")).to_be_visible()
    look("device-login")
    log_in(page, "mei")
    expect(page.get_by_role("main")).to_contain_text(code["user_code"])
    look("device-consent")
    page.get_by_role("button", name=decision).click()
    expect(page.get_by_role("main")).to_contain_text("You can close this page")
    poll = {"device_code": code["device_code"], "grant_type": DEVICE_GRANT}
    assert api.post("/oauth/device/token", json=poll).status_code == status


def test_the_consent_page(page, look, demo):
    client = {"client_id": "vutuv_app_reader", "client_secret": "vutuv_sec_reader"}
    callback = f"{demo.url}/"
    demo.seed(
        vutuv={"apps": [{"name": "Reader", "owner": "ada", "redirect_uris": [callback]} | client]}
    )
    query = {
        "response_type": "code",
        "client_id": client["client_id"],
        "redirect_uri": callback,
        "scope": "profile:read posts:write",
        "state": "xyz",
        "code_challenge": CHALLENGE,
        "code_challenge_method": "S256",
    }

    def decide(decision):
        page.get_by_role("button", name=decision).click()
        page.wait_for_url(f"{callback}?*")
        return page.evaluate("Object.fromEntries(new URLSearchParams(location.search))")

    page.goto(f"/oauth/authorize?{urlencode(query)}")
    look("oauth-login")
    log_in(page, "bo_l")
    expect(page.get_by_role("heading")).to_have_text("Allow Reader?")
    look("oauth-consent")
    assert decide("Deny").items() >= {"error": "access_denied", "state": "xyz"}.items()

    page.goto(f"/oauth/authorize?{urlencode(query)}")
    form = {"code": decide("Allow")["code"], "code_verifier": VERIFIER, "redirect_uri": callback}
    grant = demo.client().post(
        "/oauth/token", data={"grant_type": "authorization_code"} | form | client
    )
    bo = demo.client(token=grant.json()["access_token"])
    assert bo.get("/api/2.0/me").json()["slug"] == "bo_l"


@pytest.mark.parametrize(
    ("name", "path", "heading"),
    [
        ("site", "/@mei", "Mei's TIL"),
        ("entry", "/@mei/a-covering-index-never-touches-the-table", "A covering index"),
        ("profile", "/ada", "Ada Quill"),
        ("archive", "/ada/posts", "Ada Quill"),
        ("missing", "/docs/nothing", "Not Found"),
    ],
)
def test_a_public_page_fits(page, look, name, path, heading):
    page.goto(path)
    expect(page.get_by_role("heading", level=1)).to_contain_text(heading)
    look(name)
