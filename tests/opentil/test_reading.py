import pytest


@pytest.mark.parametrize(
    ("fields", "status", "listed"),
    [
        ({"published": True}, 200, True),
        ({"published": True, "visibility": "unlisted"}, 200, False),
        ({"published": True, "visibility": "private"}, 404, False),
        ({"published": False}, 404, False),
    ],
)
def test_who_may_read_an_entry(server, write, fields, status, listed):
    entry, reader = write(title="Findable", **fields), server.client()
    assert reader.get(entry["url"]).status_code == status
    assert ("Findable" in reader.get("/@mei").text) is listed


def test_only_reading_the_page_moves_the_counts(server, mei, write):
    entry = write(published=True)
    for agent in ("one", "one", "two"):
        server.client(headers={"User-Agent": agent}).get(entry["url"])
    server.client().head(entry["url"])
    mei.get(f"/entries/{entry['id']}")
    counts = {"views_count": 3, "unique_views_count": 2}
    assert mei.get(f"/entries/{entry['id']}").json() == entry | counts


def test_an_agents_entry_says_so(server, mei):
    headers = {"X-OpenTIL-Source": "agent", "X-OpenTIL-Agent": "Quill"}
    body = {"entry": {"content": "Hi", "published": True}}
    url = mei.post("/entries", json=body, headers=headers).json()["url"]
    assert "via Quill" in server.client().get(url).text


def test_a_long_site_has_pages(server, mei):
    entries = [{"site": "mei", "content": f"No. {n}.", "published": True} for n in range(21)]
    server.seed(opentil={"entries": entries})
    first, second = (server.client().get(f"/@mei?page={n}").text for n in (1, 2))
    assert ("page=2" in first, "No. 0." in first, "No. 0." in second) == (True, False, True)


@pytest.mark.parametrize("path", ["/@nobody", "/@mei/nothing", "/@mei/images/x/full.png"])
def test_what_is_not_there_is_a_404_page(server, mei, path):
    answer = server.client().get(path)
    assert (answer.status_code, answer.headers["Content-Type"][:9]) == (404, "text/html")
