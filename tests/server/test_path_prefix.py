"""A service that is published under a path, behind a proxy that strips it."""

import re
from html import unescape
from urllib.parse import urlencode, urljoin

import pytest

from tests.vutuv.apps.test_oauth import QUERY
from tests.vutuv.browsing import hidden_fields, log_in

PUBLIC = "http://example.org/apis"
LINK = re.compile(r'\b(?:href|src|action|data-document|data-base-path)="([^"]*)"')


@pytest.fixture
def server(start):
    return start(public_url=PUBLIC, demo=True)


def own_links(url, answer):
    found = LINK.findall(answer.text) if "html" in answer.headers.get("Content-Type", "") else []
    found += re.findall("<(.*?)>", answer.headers.get("Link", ""))
    found += filter(None, map(answer.headers.get, ("Location", "Content-Location")))
    links = (urljoin(url, unescape(href)).partition("#")[0] for href in found)
    return {link for link in links if link.startswith("http://example.org/")}


def test_no_link_of_any_page_leaves_the_path(server):
    browser = server.client(checked=False)
    app = {"client_id": "vutuv_app_demo", "redirect_uri": "http://localhost:9000/callback"}
    fields = {"username": "wren", "password": "hush", "email": "wren@example.org"}
    browser.post("/api/signup", json=fields)
    (mail,) = server.controller().get("/mail").json()["messages"]
    starts = ["/", "/device", "/@mei", "/ada", "/a/b/c/d/e/f", "/logout"]
    starts.append(f"/oauth/authorize?{urlencode(QUERY | app)}")
    waiting = {re.search(r"http://\S+", mail["text"])[0], *(PUBLIC + start for start in starts)}
    seen = set()
    while waiting:
        seen.add(url := waiting.pop())
        assert url.startswith(f"{PUBLIC}/") or url == PUBLIC
        links = own_links(url, browser.get(url.removeprefix(PUBLIC)))
        waiting |= {link for link in links - seen if "next=" not in link or "oauth" in url}
    assert {f"{PUBLIC}{path}" for path in ("/docs/vutuv", "/llms.txt", "/ada/posts")} <= seen
    negotiated = browser.get("/ada", headers={"Accept": "text/plain"})
    assert negotiated.headers["Content-Location"] == "/apis/ada.txt"


def test_logging_in_and_out_stays_under_the_path(server):
    browser = server.client()
    assert log_in(browser, "ada").headers["Location"] == "/apis/ada"
    assert (
        log_in(browser, "ada", at="/login?next=/ada/tags").headers["Location"] == "/apis/ada/tags"
    )
    out = browser.post("/logout", data=hidden_fields(browser.get("/logout")))
    assert out.headers["Location"] == "/apis/login"


def test_the_documents_oauth_urls_have_the_path(server):
    document = server.client().get("/openapi/vutuv.json").json()
    flow = document["components"]["securitySchemes"]["oauth"]["flows"]["authorizationCode"]
    assert urljoin(document["servers"][0]["url"], flow["tokenUrl"]) == f"{PUBLIC}/oauth/token"
    assert flow["authorizationUrl"] == "/apis/oauth/authorize"
