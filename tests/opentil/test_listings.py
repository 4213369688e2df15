import pytest


def titles(client, path="/entries", **query):
    return [entry["title"] for entry in client.get(path, params=query).json()["data"]]


@pytest.fixture
def shelf(write):
    return {
        "old": write(title="Old 100%", published=True, published_at="2020-01-01T00:00:00Z"),
        "live": write(title="Straße", published=True, tag_names=["Go"], category_name="Backend"),
        "draft": write(title="Draft", tag_names=["go", "sql"]),
        "later": write(title="Later", published=True, published_at="2999-01-01T00:00:00Z"),
    }


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ({}, ["Later", "Draft", "Straße", "Old 100%"]),
        ({"status": "published"}, ["Straße", "Old 100%"]),
        ({"status": "draft"}, ["Draft"]),
        ({"status": "scheduled"}, ["Later"]),
        ({"q": "STRASSE"}, ["Straße"]),
        ({"q": "%"}, ["Old 100%"]),
        ({"tag": "go"}, ["Draft", "Straße"]),
        ({"tag": "go", "status": "draft"}, ["Draft"]),
        ({"tag": "unknown"}, []),
        ({"uncategorized": "true"}, ["Later", "Draft", "Old 100%"]),
    ],
)
def test_filters_choose_the_entries_and_the_total(mei, shelf, query, expected):
    page = mei.get("/entries", params=query).json()
    assert [entry["title"] for entry in page["data"]] == expected
    assert page["meta"]["total_count"] == len(expected)


def test_a_common_tag_filters_alike(mei, shelf, monkeypatch):
    monkeypatch.setattr("triptych.opentil.listings.COMMON_TAG", 1)
    assert titles(mei, tag="go") == ["Draft", "Straße"]


def test_a_category_filters_by_id(mei, shelf):
    assert titles(mei, category_id=shelf["live"]["category_id"]) == ["Straße"]


def test_another_site_sees_none_of_them(site, shelf):
    assert titles(site("oskar")) == []


def test_pages_cover_the_list_once(mei, shelf):
    pages = [titles(mei, page=page, per_page=3) for page in (1, 2, 3)]
    assert pages == [["Later", "Draft", "Straße"], ["Old 100%"], []]
    meta = mei.get("/entries?page=2&per_page=3").json()["meta"]
    assert meta == {"current_page": 2, "total_pages": 2, "total_count": 4, "per_page": 3}


@pytest.mark.parametrize(("asked", "used"), [("1000", 100), ("9" * 40, 100), ("", 20)])
def test_the_page_size_is_clamped(mei, asked, used):
    assert mei.get("/entries", params={"per_page": asked}).json()["meta"]["per_page"] == used


def test_an_unknown_status_is_refused(mei):
    error = mei.get("/entries?status=lost").json()["error"]
    assert [detail["field"] for detail in error["details"]] == ["status"]


def test_drafts_come_by_their_last_change(mei, write):
    first, _, _ = write(title="First"), write(title="Second"), write(published=True)
    mei.patch(f"/entries/{first['id']}", json={"entry": {"summary": "Changed"}})
    assert titles(mei, "/entries/drafts") == ["First", "Second"]


@pytest.mark.parametrize("path", ["/entries", "/entries/drafts", "/tags", "/taxonomy"])
def test_a_longer_list_takes_no_more_queries(server, mei, write, path):
    def grow(numbers):
        for n in numbers:
            write(tag_names=[f"t{n}"], category_name=f"c{n}", series_name=f"s{n}")
        return server.count_queries(lambda: mei.get(path))

    assert grow(range(1)) == grow(range(1, 6))
