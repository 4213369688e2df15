"""What a page may load. checks/browser/test_entry_page.py sees it in Chromium."""

import re
from hashlib import sha256

from triptych.server.site import diagrams

DIAGRAM = "```mermaid\nflowchart LR\n  a --> b\n```"
# Of `dist/mermaid.min.js` in the archive that `npm pack mermaid@11.16.0` fetches.
MERMAID_SHA256 = "74d7c46dabca328c2294733910a8aa1ed0c37451776e8d5295da38a2b758fb9b"


def policy_of(answer):
    return dict(
        part.split(" ", 1) for part in answer.headers["Content-Security-Policy"].split("; ")
    )


def test_only_an_entry_shows_pictures_from_elsewhere(server, write):
    server.seed(vutuv={"members": [{"slug": "ada"}]})
    reader = server.client()
    assert {"http:", "https:"} < {
        *policy_of(reader.get(write(published=True)["url"]))["img-src"].split()
    }
    for path in ("/@mei", "/ada", "/ada/posts"):
        page = reader.get(path).raise_for_status()
        assert policy_of(page)["img-src"] == f"'self' data: {server.url}/"


def test_any_public_url_is_one_source_of_the_policy(start):
    server = start(public_url="https://example.org/笔记;1")
    server.seed(opentil={"sites": [{"username": "mei"}]})
    sources = policy_of(server.client().get("/@mei").raise_for_status())["img-src"]
    assert sources == "'self' data: https://example.org/%E7%AC%94%E8%AE%B0%3B1/"


def test_only_a_page_with_a_diagram_runs_a_script(server, write, monkeypatch):
    reader = server.client()
    mention = write(content='`<code class="language-mermaid">`', published=True)["url"]
    drawing = write(content=DIAGRAM, published=True)["url"]

    def scripts(url):
        page = reader.get(url)
        assert "unsafe" not in page.headers["Content-Security-Policy"]
        return page.text.count("<script"), policy_of(page).get("script-src")

    assert (scripts(mention), scripts(drawing)) == ((0, None), (1, "'self'"))
    monkeypatch.setattr(diagrams, "_bundle", lambda: None)
    assert scripts(drawing) == (0, None)
    assert reader.get("/docs/diagrams/mermaid.js").status_code == 404


def test_mermaid_comes_from_here_into_a_sandbox(server):
    reader = server.client()
    frame = reader.get("/docs/diagrams/frame")
    assert policy_of(frame).items() >= {("sandbox", "allow-scripts"), ("default-src", "'none'")}
    bundle, _ = re.findall('<script src="(/docs/[^"]+)"', frame.text)
    packed, plain = (
        reader.get(bundle, headers={"Accept-Encoding": c}) for c in ("gzip", "identity")
    )
    assert sha256(plain.content).hexdigest() == MERMAID_SHA256
    assert packed.content == plain.content
    assert packed.num_bytes_downloaded < plain.num_bytes_downloaded / 3
