"""Every test runs at desktop and phone width, and leaves its pictures in checks/screenshots/."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

SCREENS = {"desktop": {"width": 1280, "height": 800}, "phone": {"width": 375, "height": 740}}
PICTURES = Path(__file__).parents[1] / "screenshots"
ONLY_THIS_MACHINE = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("google-chrome")
    assert chromium, "These checks need chromium or google-chrome on the path"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=[ONLY_THIS_MACHINE])


@pytest.fixture(params=SCREENS)
def screen(request):
    return request.param


@pytest.fixture
def page(browser, demo, screen):
    """Fails the test if a script does, or if anything comes from elsewhere or is blocked."""
    faults = []

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "http://localhost:", "data:", "blob:")):
            faults.append(request.url)

    def note_message(message):
        if message.type == "error" and "status of 4" not in message.text:
            faults.append(message.text)

    with browser.new_context(base_url=demo.url, viewport=SCREENS[screen]) as context:
        context.on("request", note_request)
        context.on("console", note_message)
        context.on("weberror", lambda event: faults.append(str(event.error)))
        yield context.new_page()
    demo.control("/reset")
    assert faults == []


@pytest.fixture
def look(page, screen):
    """Takes a picture, and checks that the page is no wider than the screen."""

    def look(name, whole=False):
        page.screenshot(path=PICTURES / f"{name}-{screen}.png", full_page=whole)
        assert page.evaluate("document.documentElement.scrollWidth") <= SCREENS[screen]["width"]

    return look
