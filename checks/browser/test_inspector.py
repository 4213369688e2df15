import json
import re
import subprocess

import httpx
import pytest
from playwright.sync_api import expect

from tests.support.servers import CONTROL_TOKEN

MEI = "til_de300000000000000000000000000001"
MARKUP = """</pre><img src=x onerror="document.title='ran'"> it's $(id)"""


@pytest.fixture
def mei(demo):
    return demo.client("/api/v1", token=MEI, checked=False)


@pytest.fixture
def inspector(page, demo):
    demo.controller().delete("/coverage")
    page.goto("/_control/inspector")
    page.get_by_label("Control token").fill(CONTROL_TOKEN)
    page.keyboard.press("Enter")
    expect(page.get_by_text("appear here as they arrive")).to_be_visible()
    return page


def rows(page):
    return page.locator("#list > li:visible")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_it_asks_for_the_token_and_keeps_it_over_a_reload(page, look):
    page.goto("/_control/inspector")
    page.get_by_label("Control token").fill("wrong")
    press(page, "Open")
    expect(page.get_by_role("alert")).to_have_text("This is not the control token.")
    look("inspector-token")
    page.get_by_label("Control token").fill(CONTROL_TOKEN)
    press(page, "Open")
    page.reload()
    expect(page.get_by_role("status")).to_have_text("Live")


def test_calls_arrive_are_filtered_and_open(inspector, demo, mei, look):
    demo.control("/clock", {"now": "2030-03-01T09:00:00Z", "frozen": True})
    demo.client().get("/api/2.0/feed")
    demo.client().post(
        "/api/sessions/create", json={"username": "marlow", "passwd": "correct-horse"}
    )
    note = {"title": "Retries", "content": "Try again.", "tagnames": ["http"]}
    mei.post("/entries", json={"entry": note})
    mei.get("/entries?perpage=5")
    demo.control("/faults", {"api": "opentil", "drop": True, "after": True})
    with pytest.raises(httpx.TransportError):
        mei.get("/site")
    demo.control("/faults", {"api": "opentil", "operation": "create_entry", "status": 429})
    expect(rows(inspector)).to_have_count(5)
    expect(rows(inspector).first).to_contain_text("drop")

    created = rows(inspector).filter(has_text="create_entry")
    created.locator("summary").click()
    expect(created.get_by_label("Problems")).to_contain_text("did you mean tag_names?")
    expect(created.locator("pre").nth(1)).to_contain_text('"slug": "retries"')
    expect(inspector.locator("#faults")).to_contain_text("429 · 1 left")
    look("inspector")
    inspector.emulate_media(color_scheme="dark")
    look("inspector-dark")
    with inspector.expect_popup() as popup:
        created.get_by_role("link").click()
    expect(popup.value).to_have_url(f"{demo.url}/docs/opentil/entries#create_entry")
    expect(popup.value.get_by_role("heading", name="Create an entry")).to_be_in_viewport()
    popup.value.close()

    inspector.get_by_label("With problems").check()
    expect(rows(inspector)).to_have_count(3)
    inspector.get_by_label("Filter by API").select_option("OpenTIL")
    expect(rows(inspector)).to_have_count(2)
    inspector.get_by_role("searchbox").fill("get 200")
    expect(rows(inspector)).to_have_text([re.compile("perpage=5")])
    with inspector.expect_download() as download:
        press(inspector, "Download HAR")
    assert len(json.loads(download.value.path().read_text())["log"]["entries"]) == 5
    press(inspector, "Clear calls")
    expect(inspector.get_by_text("0 of 0 calls")).to_be_visible()


def test_recorded_text_stays_text_also_in_the_copied_command(inspector, demo, mei, look):
    inspector.context.grant_permissions(["clipboard-read", "clipboard-write"])
    demo.control("/faults", {"api": "opentil", "body": MARKUP, "headers": {"X-Odd": MARKUP}})
    body = {"entry": {"content": f"{MARKUP}\né", MARKUP: 2**70}}
    mei.post("/entries?<b>[0]='", json=body, headers={"X-Odd": MARKUP, "X-Empty": ""})
    rows(inspector).locator("summary").click()
    press(inspector, "Copy as curl")
    expect(inspector.get_by_role("alert")).to_have_text("Copied.")
    expect(rows(inspector).get_by_text(MARKUP, exact=True)).to_have_count(3)
    expect(rows(inspector)).to_contain_text(str(2**70))
    assert inspector.locator("#list :is(img, b)").count() == 0
    look("inspector-markup")

    command = inspector.evaluate("navigator.clipboard.readText()")
    subprocess.run(["sh", "-c", command], check=True, capture_output=True, timeout=60)
    first, again = demo.controller().get("/requests").json()["requests"]
    for key in ("method", "path", "query", "body"):
        assert again[key] == first[key]
    assert first["headers"].keys() - again["headers"].keys() == {"accept-encoding", "connection"}
    assert again["headers"].items() <= first["headers"].items()
    assert again["status"] == 201


def test_coverage_shows_what_was_called(inspector, mei, look):
    mei.get("/site")
    mei.get("/site")
    press(inspector, "Coverage")
    card = inspector.locator("[data-api=opentil]")
    expect(card.get_by_role("link")).to_have_text(["get_site2"])
    card.get_by_text("Not called").click()
    expect(card.get_by_role("link", name="create_entry")).to_be_visible()
    look("inspector-coverage")
    press(inspector, "Clear coverage")
    expect(card.get_by_role("heading")).to_contain_text("0 of")


def test_the_controls_steer_the_sandbox(inspector, demo, mei, look, screen):
    if screen == "phone":
        press(inspector, "Controls")
    now, notice = inspector.locator("#now"), inspector.get_by_role("alert")
    press(inspector, "Freeze")
    expect(inspector.locator("#ticking")).to_have_text("frozen")
    inspector.get_by_label("New time").fill("soon")
    press(inspector, "Set")
    expect(notice).to_contain_text("now: must be a valid date-time")
    inspector.get_by_label("New time").fill("2030-01-01T00:00:00Z")
    press(inspector, "Set")
    expect(now).to_have_text("2030-01-01 00:00:00 UTC")
    inspector.get_by_label("Name of the snapshot").fill("new-year")
    press(inspector, "Save")
    expect(notice).to_have_text("Saved.")
    press(inspector, "+1 day")
    expect(now).to_have_text("2030-01-02 00:00:00 UTC")
    press(inspector, "Restore new-year")
    expect(now).to_have_text("2030-01-01 00:00:00 UTC")

    inspector.get_by_label("Operation", exact=True).fill("get_site")
    inspector.get_by_label("Status").fill("418")
    inspector.get_by_text("More").click()
    inspector.get_by_label("Headers").fill("Retry-After: 30")
    inspector.get_by_label("Body").fill('{"tea": true}')
    inspector.get_by_label("Forever").check()
    press(inspector, "Add fault")
    expect(inspector.locator("#faults")).to_contain_text("418 · forever")
    answer = mei.get("/site")
    assert (answer.json(), answer.headers["Retry-After"]) == ({"tea": True}, "30")
    look("inspector-controls")
    press(inspector, "Clear faults")
    expect(inspector.locator("#faults")).to_be_empty()
    press(inspector, "Reset to the start")
    expect(inspector.locator("#ticking")).to_have_text("running")
    press(inspector, "Delete new-year")
    expect(inspector.locator("#snapshots")).to_be_empty()
