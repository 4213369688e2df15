def counts(client, **query):
    return [
        (tag["name"], tag["taggings_count"])
        for tag in client.get("/tags", params=query).json()["data"]
    ]


def test_tags_are_trimmed_lowercased_and_not_repeated(write):
    entry = write(tag_names=[" Go ", "go", "Type System", ""])
    assert entry["tag_names"] == ["go", "type system"]
    assert [tag["slug"] for tag in entry["tags"]] == ["go", "type-system"]


def test_counts_follow_changes_and_an_unused_tag_stays(mei, write):
    first, second = write(tag_names=["sql", "go"]), write(tag_names=["sql", "css"])
    assert counts(mei) == [("sql", 2), ("css", 1), ("go", 1)]
    mei.patch(f"/entries/{first['id']}", json={"entry": {"tag_names": ["sql"]}})
    mei.delete(f"/entries/{second['id']}")
    assert counts(mei, sort="alphabetical") == [("css", 0), ("go", 0), ("sql", 1)]
    assert counts(mei, with_entries="true") == [("sql", 1)]


def test_a_category_is_found_by_name_slug_or_id(mei, write):
    id = write(category_name="Back End")["category_id"]
    for way in ({"category_name": "back-end"}, {"category_id": id}, {"category_id": int(id)}):
        assert write(**way)["category"] == {"id": id, "name": "Back End", "slug": "back-end"}
    assert write(category_id=id, category_name="Ignored")["category_id"] == id
    (category,) = mei.get("/categories").json()["data"]
    assert (category["entries_count"], category["position"]) == (5, 0)


def test_another_sites_category_is_refused(site, write):
    entry = {"content": "Hi", "category_id": write(category_name="Mine")["category_id"]}
    assert site("oskar").post("/entries", json={"entry": entry}).status_code == 422


def test_the_taxonomy_holds_all_three_kinds(mei, write):
    entry = write(tag_names=["go"], category_name="Backend", series_name="Go in a week")
    write(series_id=int(entry["series"]["id"]))
    taxonomy = mei.get("/taxonomy").json()
    assert [label["name"] for label in taxonomy["tags"] + taxonomy["categories"]] == [
        "go",
        "Backend",
    ]
    assert [(series["title"], series["entries_count"]) for series in taxonomy["series"]] == [
        ("Go in a week", 2)
    ]


def test_bad_paging_is_refused(mei):
    for path in ("/tags?sort=newest", "/entries/drafts?page=0"):
        assert mei.get(path).status_code == 422
