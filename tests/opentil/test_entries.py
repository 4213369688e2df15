import re

import pytest


def failing_fields(answer):
    assert answer.status_code == 422
    return sorted(detail["field"] for detail in answer.json()["error"]["details"])


def patch(client, entry, **fields):
    return client.patch(f"/entries/{entry['id']}", json={"entry": fields})


def test_a_new_entry_is_a_public_draft_in_english(server, mei, write):
    entry = write(title="Go interfaces", content="They are *implicit*.")
    assert entry["content_html"] == "<p>They are <em>implicit</em>.</p>\n"
    assert (entry["published"], entry["visibility"], entry["lang"]) == (False, "public", "en")
    assert entry["url"] == f"{server.url}/@mei/go-interfaces"
    assert mei.get(f"/entries/{entry['id']}").json() == entry


def test_every_bad_field_is_named_and_nothing_is_stored(mei, write):
    write(slug="taken")
    bad = {"title": "x" * 201, "lang": "zh", "content": " ", "slug": "taken", "category_id": 77}
    answer = mei.post("/entries", json={"entry": bad | {"tag_names": ["new"]}})
    assert failing_fields(answer) == sorted(bad)
    assert mei.get("/site").json()["entries_count"] == 1
    assert mei.get("/tags").json()["data"] == []


def test_limits_count_characters(mei, write):
    assert len(write(title="語" * 200, content="😀" * 100_000)["content"]) == 100_000
    too_long = mei.post("/entries", json={"entry": {"content": "x" * 100_001}})
    assert failing_fields(too_long) == ["content"]


@pytest.mark.parametrize(
    ("title", "slug"),
    [
        ("Crème brûlée, façile!", "creme-brulee-facile"),
        ("用 Go 写测试", "go"),
        ("snake_case -- stays", "snake_case-stays"),
        ("测试", "til-{id}"),
        (None, "til-{id}"),
    ],
)
def test_the_slug_comes_from_the_title(write, title, slug):
    entry = write(title=title)
    assert entry["slug"] == slug.format(**entry)


def test_a_taken_slug_is_numbered_and_a_new_title_keeps_it(mei, write):
    entries = [write(title="Same") for _ in range(3)]
    assert [entry["slug"] for entry in entries] == ["same", "same-2", "same-3"]
    assert patch(mei, entries[1], title="Other").json()["slug"] == "same-2"
    assert failing_fields(patch(mei, entries[1], slug="same")) == ["slug"]


def test_repeated_content_is_a_conflict_that_holds_the_first_entry(site, mei, write):
    first, body = write(content="Once"), {"entry": {"content": "Once"}}
    answer = mei.post("/entries", json=body)
    assert answer.status_code == 409
    assert answer.json()["error"]["code"] == "duplicate_content"
    assert answer.json()["entry"] == first
    assert answer.json()["url"] == first["url"]
    assert site("oskar").post("/entries", json=body).status_code == 201


@pytest.mark.parametrize(
    "markup",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "<a href='javascript:alert(1)'>x</a>",
        "<iframe src='https://example.org/alert'></iframe>",
    ],
)
def test_html_is_sanitised_and_the_source_kept(write, markup):
    entry = write(content=f"Before\n\n{markup}")
    assert not re.search("<[^>]*(script|iframe|alert)", entry["content_html"])
    assert entry["content"].endswith(markup)


def test_markdown_is_githubs(write):
    html = write(content="~~no~~ www.example.org\n\n- [x] done\n\n|a|\n|-|\n|b|")["content_html"]
    for part in ("<del>no</del>", 'href="http://www.example.org"', 'type="checkbox"', "<td>b</td>"):
        assert part in html


def test_markdown_that_would_swell_past_a_megabyte_is_shown_as_text(write):
    reference = f"<b>\n\n[a]: /{'x' * 10_000}\n\n"
    assert write(content=reference + "[a] " * 3)["content_html"].count("<a ") == 3
    swollen = write(content=reference + "[a] " * 101)["content_html"]
    assert swollen.startswith("<pre>&lt;b&gt;\n\n[a]: /x")


def test_an_excerpt_is_plain_text_of_at_most_200_characters(mei, write):
    write(content="**a < b** " + "word " * 100)
    excerpt = mei.get("/entries").json()["data"][0]["excerpt"]
    assert (len(excerpt), excerpt[:10], excerpt[-3:]) == (200, "a < b word", "...")


def test_attribution_is_read_at_creation_only(mei):
    headers = {"X-OpenTIL-Source": "agent", "X-OpenTIL-Agent": "Quill", "X-OpenTIL-Model": "Q1"}
    entry = mei.post("/entries", json={"entry": {"content": "Hi"}}, headers=headers).json()
    changed = patch(mei, entry, title="New").json()
    assert [changed[key] for key in ("source", "agent_name", "agent_model")] == [*headers.values()]


def test_a_patch_changes_only_what_it_names(mei, write):
    entry = write(title="Old", summary="Short", tag_names=["go"], category_name="Backend")
    changed = patch(mei, entry, content="# New", summary=None, category_id=None).json()
    assert (changed["title"], changed["tag_names"]) == ("Old", ["go"])
    assert (changed["summary"], changed["category"]) == (None, None)
    assert changed["content_html"] == '<h1 id="new">New</h1>\n'


def test_a_refused_patch_changes_nothing(mei, write):
    entry = write(title="Old")
    assert failing_fields(patch(mei, entry, title="New", visibility="secret")) == ["visibility"]
    assert mei.get(f"/entries/{entry['id']}").json() == entry


def test_a_deleted_entry_is_gone_and_its_id_is_not_used_again(mei, write):
    entry = write()
    assert mei.delete(f"/entries/{entry['id']}").json() == {"message": "Entry deleted"}
    assert mei.get(f"/entries/{entry['id']}").status_code == 404
    assert write()["id"] != entry["id"]


@pytest.mark.parametrize(
    "route", ["GET {}", "PATCH {}", "DELETE {}", "POST {}/publish", "POST {}/unpublish"]
)
def test_an_entry_of_another_site_or_a_bad_id_is_not_found(site, write, route):
    oskar = site("oskar")
    for id in (write()["id"], "abc", "-1", "9" * 30):
        method, path = route.format(f"/entries/{id}").split()
        answer = oskar.request(method, path, json={"entry": {}})
        assert (answer.status_code, answer.json()["error"]["code"]) == (404, "not_found")
