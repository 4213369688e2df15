"""An entry's page shows all that its `content_html` holds, and no more can happen there."""

from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO
from threading import Thread

import pytest
from PIL import Image
from playwright.sync_api import expect

SHOWCASE, SHOWCASE_ID = "/@mei/retries-need-jitter", "1000000008"
MEIS_TOKEN = "til_de300000000000000000000000000001"


@pytest.fixture
def mei(demo):
    return demo.client("/api/v1", token=MEIS_TOKEN)


@pytest.fixture
def publish(page, mei):
    """Opens the page of a new entry."""

    def publish(content):
        entry = mei.post("/entries", json={"entry": {"content": content, "published": True}})
        page.goto(entry.json()["url"])

    return publish


@pytest.fixture
def elsewhere():
    """Another site, on plain HTTP. It has a picture at every path, and notes what is `asked`."""
    picture = BytesIO()
    Image.new("RGB", (120, 80), "teal").save(picture, "PNG")

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append(self.path)
            self.send_response(200)
            self.end_headers()
            self.wfile.write(picture.getvalue())

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.url = [], f"http://127.0.0.1:{server.server_port}"
        Thread(target=server.serve_forever).start()
        yield server
        server.shutdown()


def style(locator, name):
    return locator.first.evaluate("(element, name) => getComputedStyle(element)[name]", name)


def wait_for_diagrams(page, count):
    expect(page.locator(".diagram img")).to_have_count(count)
    expect(page.locator("iframe")).to_have_count(0)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_demos_entry_shows_everything(page, look, scheme):
    page.emulate_media(color_scheme=scheme)
    page.goto(SHOWCASE)
    wait_for_diagrams(page, 1)
    assert page.get_by_alt_text("A request is sent again").bounding_box()["height"] > 100
    cells = page.locator("tbody tr:first-child td").all()
    assert [style(cell, "textAlign").split("-")[-1] for cell in cells] == [
        "left",
        "center",
        "right",
    ]
    code = page.locator("code.language-go")
    parts = code, *(code.locator(f".{kind}") for kind in ("k", "s", "c1", "mi"))
    assert len({style(part, "color") for part in parts}) == len(parts)
    above, below = (part.bounding_box() for part in page.locator("mfrac > *").all())
    assert above["y"] + above["height"] <= below["y"]
    assert (
        len({style(alert, "borderLeftColor") for alert in page.locator(".markdown-alert").all()})
        == 2
    )
    assert page.locator("li img").evaluate("image => image.naturalWidth") > 0
    page.get_by_text("Watching it happen").click()
    expect(page.locator("kbd").first).to_be_visible()
    expect(page.locator("code.language-worker-log:not(:has(*))")).to_be_visible()
    look(f"showcase-{scheme}", whole=True)


def test_without_scripts_the_page_is_the_content_html(browser, demo, mei):
    html = mei.get(f"/entries/{SHOWCASE_ID}").json()["content_html"]
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(demo.url + SHOWCASE)
        expect(page.locator("code.language-mermaid")).to_be_visible()
        shown = page.locator(".content").inner_html()
        page.set_content(html)
        assert shown.strip() == page.locator("body").inner_html().strip()


def test_links_within_the_page_and_to_a_tag_arrive(page, look):
    page.goto(f"{SHOWCASE}#still-to-do")
    wait_for_diagrams(page, 1)
    expect(page.get_by_role("heading", name="Still to do")).to_be_in_viewport()
    for link, target in (
        (page.get_by_role("link", name="below"), page.get_by_role("heading", name="The loop")),
        (page.locator(".footnote-ref a"), page.get_by_text("thundering herd")),
        (page.locator(".footnote-backref"), page.locator(".footnote-ref")),
    ):
        link.click()
        expect(target).to_be_in_viewport()
    page.get_by_role("link", name="#concurrency").click()
    expect(page.get_by_role("heading", level=2)).to_have_count(2)
    look("tag")


def test_the_sites_theme_beats_the_readers(page, mei):
    def looks(scheme):
        page.emulate_media(color_scheme=scheme)
        page.goto(SHOWCASE)
        wait_for_diagrams(page, 1)
        is_dark = "%231d2c38" in page.locator(".diagram img").get_attribute("src")
        return is_dark, style(page.locator("pre .k"), "color")

    dark, light = looks("dark"), looks("light")
    assert (dark[0], light[0], dark[1] == light[1]) == (True, False, False)
    page.emulate_media(color_scheme="dark")
    expect(page.locator('.diagram img[src*="%231d2c38"]')).to_have_count(1)
    mei.patch("/site", json={"site": {"theme_mode": "dark"}}).raise_for_status()
    assert looks("light") == dark


def test_pictures_sizes_and_wide_things_are_as_written(page, look, publish, elsewhere):
    asked, long = [], "+".join("abcdefghij" * 6)
    page.on("request", lambda request: asked.append(request.url))
    publish(
        f"![plain]({elsewhere.url}/a.png) "
        f'<img alt="low" height="40" src="{elsewhere.url}/b.png">\n\n'
        f"{'| column ' * 20}|\n{'|---' * 20}|\n\n"
        f"```\n{long * 2}\n```\n\n$${long}$$\n\nSo ${long}$.\n\n"
        r"$$\begin{aligned} a &= 1 \\ b+c+d &= 2 \end{aligned} \boxed{z}$$"
    )
    sizes = [page.get_by_alt_text(name).bounding_box() for name in ("plain", "low")]
    assert [(size["width"], size["height"]) for size in sizes] == [(120, 80), (60, 40)]
    for wide in ("table", "pre", "math[display=block]", "p:has-text('So')"):
        scroll = "element => (element.scrollLeft = 50, element.scrollLeft)"
        assert page.locator(f".content {wide}").first.evaluate(scroll) == 50, wide
    ends = [cell.bounding_box() for cell in page.locator("mtd:first-child > :last-child").all()]
    assert len({round(box["x"] + box["width"]) for box in ends}) == 1
    assert style(page.locator("menclose"), "borderTopWidth") == "1px"
    assert not [url for url in asked if "diagram" in url]
    look("wide", whole=True)


def test_tables_in_html_are_aligned_as_written(page, publish):
    publish('<div align="center"><table><tr align="right"><th>Head</th></tr></table></div>')
    table, content = (page.locator(part).bounding_box() for part in ("table", ".content"))
    assert table["width"] < content["width"] / 2
    assert table["x"] + table["width"] / 2 == pytest.approx(
        content["x"] + content["width"] / 2, abs=1
    )
    assert style(page.locator("th"), "textAlign").endswith("right")


def test_a_broken_diagram_shows_its_source_and_spoils_no_other(page, look, publish):
    sources = (
        "flowchart LR\n  a -->",
        "sequenceDiagram\n  Ada->>Bo: Hello<br>there",
        "no such kind",
        'pie\n  "Tea": 3\n  "Coffee": 1',
        "flowchart LR\n  a[one&nbsp;two] --> b",
    )
    publish("".join(f"```mermaid\n{source}\n```\n" for source in sources))
    wait_for_diagrams(page, 3)
    expect(page.locator("code:visible")).to_have_text([sources[0], sources[2]])
    look("diagrams", whole=True)


def test_a_diagram_with_its_own_colours_gets_paper_that_suits_them(page, look, publish):
    chart = "flowchart LR\n  a --> b"
    themed = [f"---\nconfig:\n  theme: {theme}\n---\n{chart}" for theme in ("forest", "dark")]
    sources = f"{chart}\n  style a fill:#f9f", *themed, chart
    page.emulate_media(color_scheme="dark")
    publish("".join(f"```mermaid\n{source}\n```\n" for source in sources))
    wait_for_diagrams(page, 4)
    dark = style(page.locator("body"), "backgroundColor")
    papers = [style(image, "backgroundColor") for image in page.locator(".diagram img").all()]
    assert [paper == dark for paper in papers] == [False, False, True, True]
    look("own-colours", whole=True)


def test_a_diagram_cannot_script_restyle_or_fetch(browser, demo, mei, elsewhere):
    """The frame's policy reports what it blocks, which the `page` fixture would call a fault."""
    css = f"}} body, h1 {{ display: none; background: url({elsewhere.url}/css) }}"
    settings = f'{{"securityLevel": "loose", "themeCSS": "{css}"}}'
    source = f"""%%{{init: {settings}}}%%
flowchart LR
  a["<img src='{elsewhere.url}/label' onerror='top.document.title=1'>"] --> b
  click b href "javascript:top.document.title=1"
"""
    content = f'# Mermaid\n\n# Diagram\n\n```mermaid\n{source}```\n```mermaid\npie\n"a": 1\n```'
    entry = {"title": "Calm", "content": content, "published": True}
    url = mei.post("/entries", json={"entry": entry}).json()["url"]
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(url)
        wait_for_diagrams(page, 2)
        page.locator(".diagram img").first.click()
        expect(page.get_by_role("heading", name="Calm")).to_be_visible()
        expect(page.locator("svg, style, .content a")).to_have_count(0)
        assert (page.title(), page.url, elsewhere.asked) == ("Calm", url, [])
    demo.control("/reset")
