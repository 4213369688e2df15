"""A site's entries by tag, and its Atom feed."""

import re
from html import unescape
from urllib.parse import urljoin
from xml.etree import ElementTree

ATOM = {"": "http://www.w3.org/2005/Atom"}
ODD_TAGS = ["c++", "c#", "c", "a/b", "数据库", ".", "..", ".net", "100%", "a&b=c?", "two words"]
HIDDEN = [
    {"published": False},
    {"published": True, "visibility": "private"},
    {"published": True, "visibility": "unlisted"},
    {"published": True, "published_at": "2031-01-01T00:00:00Z"},
]


def linked(page, rel):
    found = re.findall(rf'<a [^>]*?href="([^"]*)" rel="{rel}"', page.text)
    return [urljoin(str(page.url), unescape(link)) for link in found]


def titles(page):
    assert page.status_code == 200
    return re.findall(r"<h2><a [^>]*>([^<]*)", page.text)


def parsed(answer):
    assert answer.headers["Content-Type"] == "application/atom+xml; charset=utf-8"
    return ElementTree.fromstring(answer.content)


def texts(feed, path):
    return [element.text for element in feed.findall(path, ATOM)]


def test_each_tag_leads_to_its_own_entries(server, site, write):
    reader, other = server.client(), site("oskar")
    entry = {"content": "Not Mei's", "tag_names": ["c++"], "published": True}
    other.post("/entries", json={"entry": entry}).raise_for_status()
    for number, tag in enumerate(ODD_TAGS):
        url = write(title=f"No {number}", tag_names=[tag], category_name="c", published=True)["url"]
        (link,) = linked(reader.get(url), "tag")
        page = reader.get(link)
        assert titles(page) == [f"No {number}"], tag
        assert f"#{tag}</h1>" in unescape(page.text)
    assert titles(reader.get("/@MEI/?tag=Two Words")) == ["No 10"]
    for unknown in ("nothing", "%00", "%ff", "+"):
        assert titles(reader.get(f"/@mei?tag={unknown}")) == []
        assert texts(parsed(reader.get(f"/@mei/feed.atom?tag={unknown}")), "entry") == []


def test_only_live_public_entries_show(server, write):
    server.set_clock("2030-01-01T00:00:00Z")
    reader = server.client()
    unknown = reader.get("/@mei?tag=secret").text
    write(title="Open", tag_names=["go"], published=True)
    for fields in HIDDEN:
        write(title="Later", tag_names=["go", "secret"], **fields)
    assert titles(reader.get("/@mei?tag=go")) == ["Open"]
    assert reader.get("/@mei?tag=secret").text == unknown
    for path in ("/@mei/feed.atom", "/@mei/feed.atom?tag=go"):
        assert texts(parsed(reader.get(path)), "entry/title") == ["Open"]
    server.set_clock("2031-06-01T00:00:00Z")
    feed = parsed(reader.get("/@mei/feed.atom"))
    assert texts(feed, "entry/title") == ["Later", "Open"]
    assert texts(feed, "updated") == texts(feed, "entry/updated")[:1] == ["2031-01-01T00:00:00Z"]
    assert reader.get("/@nobody/feed.atom").status_code == 404


def test_a_tag_has_pages_and_the_feed_has_the_newest(server, mei, monkeypatch):
    entry = {"site": "mei", "published": True}
    entries = [
        entry | {"title": f"{n}", "content": f"{n}", "tag_names": ["c++"] if n % 9 else []}
        for n in range(25)
    ]
    server.seed(opentil={"entries": entries})
    reader, tagged = server.client(), [f"{n}" for n in range(24, 0, -1) if n % 9]
    for common_from in (1, 500):  # Rare and common tags have a query each.
        monkeypatch.setattr("triptych.opentil.listings.COMMON_TAG", common_from)
        first = reader.get("/@mei?tag=c%2B%2B")
        second = reader.get(*linked(first, "next"))
        assert (titles(first), titles(second)) == (tagged[:20], tagged[20:])
        assert (linked(second, "prev"), linked(second, "next")) == ([str(first.url)], [])
    newest = texts(parsed(reader.get("/@mei/feed.atom")), "entry/title")
    assert newest == [f"{n}" for n in range(24, 4, -1)]


def test_no_slug_is_hidden(server, write):
    for slug in ("tags", "tag", "feed", "atom", "feed.xml", "feed.atom", "images"):
        url = write(slug=slug, content=f"About {slug}!", published=True)["url"]
        assert f"<p>About {slug}!</p>" in server.client().get(url).text


def test_the_feed_keeps_text_as_text_and_ids_as_they_are(server, site):
    text = "<b>&amp; ]]> \x01\x0b\uffff"
    mei, reader = site("mei", title=text, bio=text, discoverable=False), server.client()
    content = f'[a](other?x=1&y=2) [b](#end) ![c](/c.png) <a href="//[">d</a> `<a href="e">` {text}'
    fields = {"title": text, "summary": text, "tag_names": [text], "content": content}
    entry = mei.post("/entries", json={"entry": fields | {"published": True}}).json()
    answer = reader.get("/@mei/feed.atom")
    feed, shown = parsed(answer), "<b>&amp; ]]> \ufffd\ufffd\ufffd"
    for path in ("title", "subtitle", "entry/title", "entry/summary"):
        assert texts(feed, path) == [shown]
    (html,) = texts(feed, "entry/content")
    assert re.findall('(?:href|src)="([^"]*)"', html)[:3] == [
        f"{server.url}/@mei/other?x=1&amp;y=2",
        f"{entry['url']}#end",
        f"{server.url}/c.png",
    ]
    assert '<code>&lt;a href="e"&gt;</code>' in html
    assert answer.headers["X-Robots-Tag"] == "noindex"

    unchanged = {"If-None-Match": answer.headers["ETag"]}
    assert reader.get("/@mei/feed.atom", headers=unchanged).status_code == 304
    moved = mei.patch(f"/entries/{entry['id']}", json={"entry": {"slug": "moved"}}).json()
    later = parsed(reader.get("/@mei/feed.atom", headers=unchanged))
    assert later.find("entry/link", ATOM).get("href") == moved["url"]
    assert len(set(texts(feed, ".//id"))) == 2
    assert texts(later, ".//id") == texts(feed, ".//id")


def test_long_entries_come_with_their_summaries_alone(server, write):
    for number in range(8):
        write(content=f"{number} " + "界" * 60_000, published=True)
    write(content="&" * 50_000, published=True)
    answer = server.client().get("/@mei/feed.atom")
    entries = parsed(answer).findall("entry", ATOM)
    assert [len(texts(entry, "content")) for entry in entries] == [0, 1, 1, 1, 1, 1, 0, 0, 0]
    assert all(texts(entry, "summary") for entry in entries)
    assert len(answer.content) < 1_100_000


def test_pages_announce_the_feed_below_a_path_prefix(start):
    public = "https://example.org/notes"
    server = start(public_url=public)
    entry = {"site": "mei", "slug": "one", "content": "Hi", "tag_names": ["go"], "published": True}
    server.seed(opentil={"sites": [{"username": "mei"}], "entries": [entry]})
    reader = server.client()
    for path in ("/@mei", "/@mei/one", "/@mei?tag=go"):
        page = reader.get(path).text
        assert 'rel="alternate" type="application/atom+xml" href="/notes/@mei/feed.atom"' in page
        assert '<a href="/notes/@mei/feed.atom' in page
        assert 'href="/notes/@mei?tag=go"' in page
    feed = parsed(reader.get("/@mei/feed.atom"))
    assert [link.get("href") for link in feed.findall(".//link", ATOM)] == [
        f"{public}/@mei{rest}" for rest in ("/feed.atom", "", "/one")
    ]
