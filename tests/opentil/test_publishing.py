import pytest

NOON = "2030-05-01T12:00:00Z"


@pytest.fixture(autouse=True)
def morning(server):
    server.set_clock("2030-05-01T08:00:00Z")


def test_the_first_publication_is_remembered(server, mei, write):
    path = f"/entries/{write()['id']}"
    first = mei.post(f"{path}/publish").json()
    assert first["published"]
    assert first["published_at"] == first["first_published_at"]
    server.advance(3600)
    draft = mei.post(f"{path}/unpublish").json()
    assert (draft["published"], draft["published_at"]) == (False, None)
    again = mei.post(f"{path}/publish").json()
    assert again["first_published_at"] == first["published_at"] < again["published_at"]


@pytest.mark.parametrize("action", ["publish", "unpublish"])
def test_repeating_changes_nothing(server, mei, write, action):
    path = f"/entries/{write()['id']}/{action}"
    once = mei.post(path).json()
    server.advance(60)
    assert mei.post(path).json() == once


def test_a_scheduled_entry_appears_when_its_time_comes(server, mei, write):
    entry = write(published=True, published_at="2030-05-01T14:00:00+02:00")

    def state():
        site = mei.get("/site").json()
        first = mei.get(f"/entries/{entry['id']}").json()["first_published_at"]
        page = server.client().get(entry["url"]).status_code
        return site["published_entries_count"], site["last_posted_at"], first, page

    assert (entry["published"], entry["published_at"]) == (True, NOON)
    assert state() == (0, None, None, 404)
    server.advance(5 * 3600)
    assert state() == (1, NOON, NOON, 200)


def test_publishing_releases_a_scheduled_entry_now(mei, write):
    entry = write(published=True, published_at=NOON)
    assert mei.post(f"/entries/{entry['id']}/publish").json()["published_at"] < NOON


def test_a_time_without_publishing_leaves_a_draft(write):
    assert write(published_at=NOON)["published_at"] is None


@pytest.mark.parametrize("time", ["soon", "2030-02-31T00:00:00Z", "0001-01-01T00:00:00+14:00"])
def test_an_impossible_time_is_refused(mei, time):
    entry = {"content": "Hi", "published": True, "published_at": time}
    error = mei.post("/entries", json={"entry": entry}).json()["error"]
    assert [detail["field"] for detail in error["details"]] == ["published_at"]
