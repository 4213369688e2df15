import pytest

from tests.support.everything2 import UNKNOWN, fail, outcome


def start(client, title="Tides", **fields):
    return client.post("/drafts", json={"title": title, **fields}).json()["draft"]


def titles(answer):
    return [draft["title"] for draft in answer.json()["drafts"]]


def test_a_draft_is_created_read_and_deleted(server, alice):
    server.set_clock("2031-03-02T09:15:00Z")
    created = start(alice, doctext="<p>Ebb</p>")
    id = created["node_id"]
    assert created == {"node_id": id, "title": "Tides", "status": "private"}
    draft = alice.get(f"/drafts/{id}").json()["draft"]
    assert draft.pop("createtime").startswith("2031-03-02 09:1")
    assert draft == created | {"doctext": "<p>Ebb</p>"}
    deleted = {"success": 1, "message": "Draft deleted successfully", "draft_id": id}
    assert alice.delete(f"/drafts/{id}").json() == deleted
    assert outcome(alice.get(f"/drafts/{id}")) == (404, fail("not_found"))


def test_titles_are_cleaned_and_numbered_for_each_author(alice, bob):
    sent = [" [Tides]  <now> ", "tides NOW", "Tides now", "?", ""]
    assert [start(alice, title)["title"] for title in sent] == [
        "Tides now",
        "tides NOW (1)",
        "Tides now (2)",
        "untitled draft",
        "untitled draft (1)",
    ]
    assert start(bob, "Tides now")["title"] == "Tides now"
    assert bob.post("/drafts").json()["draft"]["title"] == "untitled draft"


def test_a_long_title_makes_room_for_its_number(alice):
    assert [start(alice, "x" * 240)["title"][-5:] for _ in range(3)] == ["xxxxx", "x (1)", "x (2)"]
    assert {len(title) for title in titles(alice.get("/drafts"))} == {240}


def test_the_list_pages_newest_first_and_clamps(alice, bob):
    start(bob)
    for title in "abc":
        start(alice, title)
    page = alice.get("/drafts?limit=1&offset=1").json()
    (item,) = page["drafts"]
    assert (item["title"], item["status_title"], item["publication_status"]) == (
        "b",
        "private",
        2035425,
    )
    assert page["pagination"] == {"limit": 1, "offset": 1, "total": 3, "has_more": True}
    clamped = alice.get("/drafts?limit=500&offset=-4")
    assert titles(clamped) == ["c", "b", "a"]
    assert clamped.json()["pagination"] == {
        "limit": 100,
        "offset": 0,
        "total": 3,
        "has_more": False,
    }
    assert titles(alice.get("/drafts?limit=0")) == ["c"]


def test_an_update_reports_what_it_changed(alice):
    start(alice, "Taken")
    id = start(alice)["node_id"]
    changes = {"title": "Taken", "doctext": "new", "status": "findable"}
    assert alice.put(f"/drafts/{id}", json=changes).json() == {
        "success": 1,
        "updated": {"title": "Taken (1)", "doctext": 1, "status": "findable"},
        "draft_id": id,
        "doctext": "new",
    }
    same = {"title": "Taken (1)", "status": "removed"}
    assert alice.post(f"/drafts/{id}", json=same).json()["updated"] == {}
    assert alice.get(f"/drafts/{id}").json()["draft"]["status"] == "findable"
    recased = alice.put(f"/drafts/{id}", json={"title": "TAKEN (1)"})
    assert recased.json()["updated"] == {"title": "TAKEN (1)"}


def test_an_update_keeps_the_old_text_even_if_empty(alice):
    id = start(alice)["node_id"]
    for text in ("one", "one", "two"):
        alice.put(f"/drafts/{id}", json={"doctext": text})
    kept = alice.get(f"/autosave/{id}").json()["autosaves"]
    assert [(version["doctext"], version["save_type"]) for version in kept] == [
        ("one", "manual"),
        ("", "manual"),
    ]


def test_asking_for_review_leaves_one_system_note(alice, editor):
    id = start(alice)["node_id"]
    for _ in range(2):
        alice.put(f"/drafts/{id}", json={"status": "review"})
    (note,) = editor.get(f"/nodenotes/{id}").json()["notes"]
    assert (note["notetext"], note["noter_user"]) == ("author requested review", 0)
    assert "noter_username" not in note


def test_editors_read_and_delete_but_only_the_author_writes(e2, alice, bob, editor, admin):
    path = f"/drafts/{start(alice)['node_id']}"
    denied = (403, fail("permission_denied"))
    with e2.unchanged():
        assert outcome(bob.get(path)) == outcome(bob.delete(path)) == denied
        for other in (bob, editor, admin):
            assert outcome(other.put(path, json={"doctext": "mine"})) == denied
    assert editor.get(path).status_code == editor.delete(path).status_code == 200


@pytest.mark.parametrize("method", ["GET", "PUT", "DELETE"])
def test_bad_ids(alice, guest, method):
    def ask(client, id):
        return outcome(client.request(method, f"/drafts/{id}", json={"doctext": ""}))

    assert ask(alice, "abc") == ask(alice, 0) == (400, fail("invalid_id"))
    assert ask(alice, UNKNOWN) == ask(alice, alice.id) == (404, fail("not_found"))
    assert ask(guest, UNKNOWN) == (401, None)


def test_bad_bodies_change_nothing(e2, alice):
    path = f"/drafts/{start(alice)['node_id']}"
    with e2.unchanged():
        for body in ("{", "[]", '{"title": 5}', '{"title": "%s"}' % ("x" * 241)):
            assert outcome(alice.post("/drafts", content=body)) == (400, fail("invalid_json"))
        for body in ("{", "{}", '{"other": 1}', '{"title": "New", "doctext": []}'):
            assert outcome(alice.put(path, content=body)) == (400, fail("invalid_json"))


def test_search_looks_at_own_titles_and_texts_in_any_case(alice, bob):
    start(bob, "Été")
    for title, text in [("ÉTÉ", ""), ("Other", "un bel Été"), ("100%", "a_b"), ("1000", "axb")]:
        start(alice, title, doctext=text)

    def search(q, **more):
        return alice.get("/drafts/search", params={"q": q, **more})

    assert titles(search(" été ")) == titles(search("été", limit=0)) == ["Other", "ÉTÉ"]
    assert search(" été ").json()["query"] == "été"
    assert titles(search("été", limit=1)) == ["Other"]
    assert titles(search("0%")) == titles(search("a_b")) == ["100%"]
    too_short = "Search query too short (minimum 2 characters)"
    assert search(" e ").json() == {"success": 1, "drafts": [], "message": too_short}
    assert alice.get("/drafts/search").json()["message"] == too_short


def test_a_search_reaches_the_oldest_of_many_drafts(e2, alice):
    marked = (0, 19, 20, 69, 70, 119)
    e2.seed(
        drafts=[
            {"title": f"Note {n}", "author": "alice", "doctext": "Oolong" if n in marked else ""}
            for n in range(120)
        ]
    )
    found = alice.get("/drafts/search?q=oolong")
    assert titles(found) == [f"Note {n}" for n in reversed(marked)]


def test_a_search_of_anothers_drafts_finds_those_that_the_caller_may_read(e2, alice, bob, editor):
    names = "alice", "bob", "edda"
    e2.seed(drafts=[{"title": f"Tides of {name}", "author": name} for name in names])
    for client, other_user, expected in [
        (editor, "alice", ["Tides of alice"]),
        (editor, " ALICE ", ["Tides of alice"]),
        (editor, "", ["Tides of edda"]),
        (editor, "nobody", []),
        (editor, "Content Editors", []),
        (alice, "alice", ["Tides of alice"]),
        (bob, "alice", []),
    ]:
        found = client.get("/drafts/search", params={"q": "tides", "other_user": other_user})
        assert titles(found) == expected
