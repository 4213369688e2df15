"""A page from a server of its own calls a sandbox."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from tests.support import manual, servers

MEI = {"Authorization": "Bearer til_de300000000000000000000000000001"}
CONTROL = {"Authorization": f"Bearer {servers.CONTROL_TOKEN}"}
LOGIN = {"username": "marlow", "passwd": "correct-horse"}
FETCH = """async ([url, { json, headers, ...options }]) => {
  const sent = json && { method: "POST", body: JSON.stringify(json) };
  headers = { ...headers, ...(json && { "Content-Type": "application/json" }) };
  const answer = await fetch(url, { ...sent, headers, ...options }).catch(() => null);
  return answer && {
    status: answer.status, headers: Object.fromEntries(answer.headers), text: await answer.text()
  };
}"""


@pytest.fixture
def port(tmp_path):
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as app:
        threading.Thread(target=app.serve_forever, daemon=True).start()
        yield app.server_port
        app.shutdown()


@pytest.fixture
def fetch(browser, tmp_path, port, host, allowed):
    """Gives None where the browser keeps the answer from the page."""
    origins = [allowed.format(page=f"http://{host}:{port}")]
    with (
        servers.on_thread(tmp_path / "data", demo=True, cors_origins=origins) as server,
        browser.new_context() as context,
    ):
        page = context.new_page()
        page.goto(f"http://{host}:{port}/")
        yield lambda path, **options: page.evaluate(FETCH, [server.url + path, options])


# The sandbox is at 127.0.0.1, so the first is the same site and the second another.
@pytest.mark.parametrize("host", ["127.0.0.1", "localhost"])
@pytest.mark.parametrize("allowed", ["{page}"])
def test_a_named_origin_calls_every_api_and_logs_in(fetch):
    fault = {"api": "opentil", "status": 429, "headers": {"Retry-After": "7"}}
    assert fetch("/_control/faults", headers=CONTROL, json=fault)["status"] == 204
    create = partial(fetch, "/api/v1/entries", headers=MEI, json={"entry": {"content": "Hi"}})
    assert create()["headers"]["retry-after"] == "7"
    assert create()["headers"]["x-ratelimit-remaining"] == "4999"
    assert fetch("/api/2.0/feed", credentials="include")["status"] == 401
    assert fetch("/_control/requests", headers=CONTROL, method="DELETE")["status"] == 204
    assert fetch("/api/sessions/create", json=LOGIN, credentials="include")["status"] == 200
    assert "marlow" in fetch("/api/sessions", credentials="include")["text"]
    assert fetch("/api/sessions/delete", method="POST", credentials="include")["status"] == 200
    assert "marlow" not in fetch("/api/sessions", credentials="include")["text"]


@pytest.mark.parametrize(("host", "allowed"), [("127.0.0.1", "*")])
def test_any_origin_may_call_but_never_with_cookies(fetch):
    assert fetch("/api/v1/site", headers=MEI)["status"] == 200
    assert fetch("/api/sessions", credentials="include") is None
    assert fetch("/api/sessions/create", json=LOGIN)["status"] == 403


@pytest.mark.parametrize(("host", "allowed"), [("localhost", "http://localhost:1")])
def test_an_origin_that_is_not_named_reads_nothing(fetch):
    assert fetch("/api/v1/site", headers=MEI) is None
    assert fetch("/_control/clock", headers=CONTROL) is None
    assert fetch("/api/sessions") is None


def test_the_page_in_the_docs_logs_in(browser, tmp_path, port):
    (snippet,) = manual.blocks(servers.ROOT / "docs/sandbox.md", "html")
    origin = f"http://localhost:{port}"
    with (
        servers.on_thread(tmp_path / "data", demo=True, cors_origins=[origin]) as server,
        browser.new_context() as context,
    ):
        (tmp_path / "index.html").write_text(snippet.replace("http://127.0.0.1:8000", server.url))
        page = context.new_page()
        page.goto(origin)
        expect(page.locator("body")).to_have_text("Hello, marlow")
