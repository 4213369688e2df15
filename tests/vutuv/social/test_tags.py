import re
from itertools import permutations

import pytest

from models.vutuv.tables import Tag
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


def test_tags_that_differ_by_a_sign_stay_apart_in_any_order(server, ada):
    """Each order has a stem of its own, in place of the `C`."""
    web, stems = server.client(), (f"t{number}" for number in range(99))
    orders = [*permutations(("{}", "{}++", "{}#"))]
    orders += [
        pair for form in (".{}", "{}*", "_{}", "{} ☕") for pair in permutations(("{}", form))
    ]
    for order in orders:
        on_profile, on_post, in_seed = (
            [form.format(stem) for form in order] for stem in (next(stems) for _ in range(3))
        )
        made = [claim(ada, name) for name in on_profile]
        assert [ok(web.get(f"{tag['url']}.json"))["name"] for tag in made] == on_profile
        assert [bool(re.search(r"\.[0-9a-f]{8}$", tag["slug"])) for tag in made[1:]] == [True] * (
            len(made) - 1
        )
        assert write(ada, tags=on_post)["tags"] == sorted(on_post)
        slug = f"by-{next(stems)}"
        server.seed(vutuv={"members": [{"slug": slug, "tags": in_seed}]})
        held = ok(ada.get(f"/users/{slug}/tags"))["entries"]
        assert sorted(tag["name"] for tag in held) == sorted(in_seed)


def test_a_slug_still_finds_its_tag_where_no_sign_is_lost(ada, bob):
    for name in ("Node.js", "Café", "C++", "C#", "C++ Builder", "दिल से"):
        tag = claim(ada, name)
        assert claim(bob, "c++" if name == "C++" else tag["slug"])["name"] == name


def test_slugs_keep_vowel_signs_and_tone_marks(server, ada):
    words = ("കവിത", "दिल", "दाल", "दल", "น้ำ", "தமிழ்", "שָׁלוֹם", "ที่" * 60)
    for name, slug in (*zip(words, words, strict=True), ("Tea ❤️", "tea"), ("ශ්‍රී", "ශ්රී")):
        tag = claim(ada, name)
        assert (tag["name"], tag["slug"]) == (name, slug)
        assert ok(server.client().get(f"/tags/{slug}.json"))["name"] == name


def test_a_stored_slug_stays_but_does_not_catch_another_word(server, ada, bob):
    with server.service.database.transaction(write=True) as db:
        db.insert(Tag, name="दिल", name_key="दिल", slug="दल")
    assert claim(ada, "दिल")["slug"] == "दल"
    assert claim(ada, "दल")["slug"].startswith("दल.")


def test_a_seed_endorses_the_tag_that_it_names(server, member, bob, cyd):
    def endorsed(slug):
        entries = ok(bob.get(f"/users/{slug}/tags"))["entries"]
        return {entry["name"]: entry["endorsements"] for entry in entries}

    def endorsing(endorser, slug, tag):
        return {"endorsements": [{"endorser": endorser, "member": slug, "tag": tag}]}

    for slug, names in (("ada", ["C++", "C"]), ("plus", ["C++"]), ("plain", ["C"])):
        member(slug, tags=names)
    # The last two loaded when `C` was `C++`.
    given = ("bob ada c", "bob plus c", "cyd plus C", "cyd plain C++")
    loaded = [server.seed(vutuv=endorsing(*words.split())) for words in given]
    assert [*map(endorsed, ("ada", "plus", "plain"))] == [{"C": 1, "C++": 0}, {"C++": 1}, {"C": 0}]
    assert ["warnings" in answer for answer in loaded] == [False, False, True, True]
    ok(server.controller().post("/seed", json={"vutuv": endorsing("bob", "plain", "C#")}), 422)
