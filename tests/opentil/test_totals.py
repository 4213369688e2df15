"""A list's total comes from stored counts, which must agree with the entries themselves."""

import random
from itertools import product

import pytest

DEMO_TOKEN = "til_de300000000000000000000000000001"
TIMES = {"published": "2020-01-01T00:00:00Z", "scheduled": "2999-01-01T00:00:00Z"}


def status_of(entry):
    if not entry["published"]:
        return "draft"
    return "scheduled" if entry["published_at"] > "2900" else "published"


def assert_every_filter_agrees(client):
    entries = client.get("/entries?per_page=100").json()["data"]
    tags = sorted({name for entry in entries for name in entry["tag_names"]})[:2]
    categories = sorted({entry["category_id"] or "none" for entry in entries})
    assert tags
    for status, tag, category in product(
        (None, "draft", *TIMES), (None, *tags), (None, *categories)
    ):
        expected = [
            entry["id"]
            for entry in entries
            if status in (None, status_of(entry))
            and tag in (None, *entry["tag_names"])
            and category in (None, entry["category_id"] or "none")
        ]
        query = {"status": status, "tag": tag, "per_page": 100}
        query |= {"uncategorized": True} if category == "none" else {"category_id": category}
        query = {name: value for name, value in query.items() if value}
        page = client.get("/entries", params=query).json()
        assert [entry["id"] for entry in page["data"]] == expected, query
        assert page["meta"]["total_count"] == len(expected), query


@pytest.mark.parametrize("common_from", [1, 500])
def test_totals_follow_every_kind_of_write(mei, write, monkeypatch, common_from):
    monkeypatch.setattr("triptych.opentil.listings.COMMON_TAG", common_from)
    chance = random.Random(common_from)

    def fields():
        return {
            "tag_names": chance.sample(["go", "sql", "vim"], chance.randrange(3)),
            "category_name": chance.choice([None, "Backend", "Tools"]),
            "published": chance.random() < 0.7,
            "published_at": chance.choice(list(TIMES.values())),
        }

    paths = [f"/entries/{write(**fields())['id']}" for _ in range(16)]
    for path in paths[:10]:
        changes = dict(chance.sample(sorted(fields().items()), 2))
        assert mei.patch(path, json={"entry": changes}).is_success
    assert mei.post(f"{paths[10]}/publish").is_success
    assert mei.post(f"{paths[11]}/unpublish").is_success
    assert all(mei.delete(path).is_success for path in paths[::5])
    assert_every_filter_agrees(mei)


def test_a_category_and_no_category_together_match_nothing(mei, write):
    category_id = write(category_name="Tools")["category_id"]
    write()
    page = mei.get("/entries", params={"category_id": category_id, "uncategorized": True}).json()
    assert (page["data"], page["meta"]["total_count"]) == ([], 0)


def test_an_upgrade_counts_what_was_stored_before_there_were_counts(upgraded):
    assert_every_filter_agrees(upgraded.client("/api/v1", token=DEMO_TOKEN))
