import re

import pytest

from tests.vutuv.support import errors, ok, set_state, write


def claim(client, name):
    return ok(client.post("/me/tags", json={"name": name}), 201)["entry"]


@pytest.mark.parametrize(
    ("name", "slug"),
    [
        ("Größe & Café", "groesse-cafe"),
        ("a, b_c", "a-b-c"),
        ("データ", "データ"),
        ("?/", r"\?/"),
        ("..", r"\.\.\.[0-9a-f]{8}"),
    ],
)
def test_slugs(ada, name, slug):
    tag = claim(ada, name)
    assert tag["name"] == name
    assert re.fullmatch(slug, tag["slug"])
    assert re.fullmatch(r"[\w%.-]+", tag["url"].partition("/tags/")[2], re.ASCII)


def test_profiles_and_posts_share_tags_and_the_first_spelling_wins(ada, bob):
    claim(ada, "Web Design")
    assert claim(bob, "web-design")["name"] == "Web Design"
    assert write(bob, tags="WEB DESIGN, web-design")["tags"] == ["Web Design"]
    again = ada.post("/me/tags", json={"name": "web design"})
    assert errors(again) == {"user_id_tag_id": ["You already have this tag."]}
    assert claim(ada, "C")["slug"] == "c"
    assert re.fullmatch(r"c\.[0-9a-f]{8}", claim(ada, "C#")["slug"])


def test_bad_names(ada):
    for body in ({}, {"name": " "}, {"name": 7}):
        assert ok(ada.post("/me/tags", json=body), 400)["title"] == "Bad request"
    for length, limit in ((61, 60), (256, 255)):
        refused = ada.post("/me/tags", json={"name": "x" * length})
        assert errors(refused) == {"name": [f"should be at most {limit} character(s)"]}


def test_endorsements_order_the_tags_and_go_with_them(server, ada, bob, cyd):
    def listed():
        return [
            (entry["name"], entry["endorsements"])
            for entry in ok(ada.get("/users/ada/tags"))["entries"]
        ]

    zig = claim(ada, "Zig")
    claim(ada, "Awk")
    given = [{"endorser": slug, "member": "ada", "tag": "zig"} for slug in ("bob", "cyd", "cyd")]
    server.seed(vutuv={"endorsements": given})
    assert listed() == [("Zig", 2), ("Awk", 0)]
    set_state(server, "cyd", "suspended")
    assert listed() == [("Zig", 1), ("Awk", 0)]
    assert bob.delete(f"/me/tags/{zig['id']}").status_code == 404
    ok(ada.delete(f"/me/tags/{zig['id']}"), 204)
    assert ok(ada.get("/notifications"))["unread"] == 0
    claim(ada, "Zig")
    assert listed() == [("Awk", 0), ("Zig", 0)]
