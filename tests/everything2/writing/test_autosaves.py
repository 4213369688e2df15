import pytest

from tests.support.everything2 import UNKNOWN


@pytest.fixture
def draft(alice):
    return alice.post("/drafts", json={"title": "Tides"}).json()["draft"]["node_id"]


def save(client, node_id, doctext):
    return client.post("/autosave", json={"node_id": node_id, "doctext": doctext})


def texts(client, node_id):
    return [
        version["doctext"] for version in client.get(f"/autosave/{node_id}").json()["autosaves"]
    ]


def refusal(answer):
    return answer.status_code, answer.json()["error"]


def test_saving_keeps_the_text_that_it_replaces(alice, draft):
    saved = {"success": 1, "saved": 1, "save_type": "auto"}
    assert save(alice, draft, "one").json() == saved
    assert save(alice, str(draft), "one").json() == saved | {"saved": 0, "message": "no_changes"}
    version = save(alice, draft, "").json()["autosave_id"]
    (kept,) = alice.get(f"/autosave/{draft}").json()["autosaves"]
    assert (kept["autosave_id"], kept["doctext"], kept["save_type"]) == (version, "one", "auto")
    assert alice.get(f"/drafts/{draft}").json()["draft"]["doctext"] == ""


def test_each_user_keeps_their_last_twenty(alice, editor, draft):
    save(alice, draft, "first")
    save(editor, draft, "edited")
    for number in range(23):
        save(alice, draft, str(number))
    assert texts(alice, draft) == [str(number) for number in range(21, 1, -1)]
    assert texts(editor, draft) == ["first"]
    assert texts(alice, UNKNOWN) == []


def test_history_outlines_for_the_author_alone(alice, editor, draft):
    save(alice, draft, "é" * 150)
    save(alice, draft, "short")
    (version,) = alice.get(f"/autosave/{draft}/history").json()["versions"]
    assert (version["content_length"], version["preview"]) == (300, "é" * 100)
    for answer in (
        editor.get(f"/autosave/{draft}/history"),
        alice.get(f"/autosave/{UNKNOWN}/history"),
    ):
        assert refusal(answer) == (403, "permission_denied")
        assert answer.json()["message"] == "You can only view history for your own drafts"


def test_restoring_keeps_both_texts(alice, draft):
    save(alice, draft, "one")
    version = save(alice, draft, "two").json()["autosave_id"]
    for _ in range(2):
        restored = alice.post(f"/autosave/{version}/restore").json()
        assert restored == {"success": 1, "restored_from": version, "node_id": draft}
    assert alice.get(f"/drafts/{draft}").json()["draft"]["doctext"] == "one"
    kept = alice.get(f"/autosave/{draft}").json()["autosaves"]
    assert [(version["doctext"], version["save_type"]) for version in kept] == [
        ("two", "manual"),
        ("one", "auto"),
    ]


def test_restoring_the_oldest_of_twenty_keeps_both_texts(e2, alice):
    versions = [{"doctext": str(number)} for number in range(20)]
    full = {"title": "Full", "author": "alice", "doctext": "last", "versions": versions}
    draft = e2.seed(drafts=[full])["drafts"]["Full"]
    oldest = alice.get(f"/autosave/{draft}").json()["autosaves"][-1]["autosave_id"]
    assert alice.post(f"/autosave/{oldest}/restore").status_code == 200
    assert texts(alice, draft) == ["last", *map(str, range(19, 1, -1)), "0"]
    save(alice, draft, "next")
    assert texts(alice, draft) == ["0", "last", *map(str, range(19, 1, -1))]


def test_versions_are_closed_while_the_node_is(e2, alice, editor, admin, draft):
    writeup, _ = e2.writeup(alice, doctext="public")
    save(alice, draft, "one")
    version = save(editor, draft, "two").json()["autosave_id"]
    save(editor, writeup, "edited")
    editor.post("/usergroups/923653/action/leave")
    assert (texts(editor, draft), texts(editor, writeup)) == ([], ["public"])
    with e2.unchanged():
        for answer in (
            editor.get(f"/autosave/{draft}/history"),
            editor.post(f"/autosave/{version}/restore"),
            editor.delete(f"/autosave/{version}"),
        ):
            assert refusal(answer) == (403, "permission_denied")
    alice.post(f"/admin/writeup/{writeup}/remove")
    assert texts(editor, writeup) == []
    admin.post("/usergroups/923653/action/adduser", json=[editor.id])
    assert (texts(editor, draft), texts(editor, writeup)) == (["one"], ["public"])


def test_a_version_is_deleted_by_its_saver_or_an_admin(e2, alice, editor, admin, draft):
    save(alice, draft, "one")
    first, second = (save(alice, draft, text).json()["autosave_id"] for text in ("two", "three"))
    with e2.unchanged():
        assert refusal(editor.delete(f"/autosave/{first}")) == (403, "permission_denied")
        assert refusal(admin.post(f"/autosave/{first}/restore")) == (403, "permission_denied")
    assert alice.delete(f"/autosave/{first}").json() == {"success": 1, "deleted": first}
    assert admin.delete(f"/autosave/{second}").status_code == 200
    assert texts(alice, draft) == []


def test_history_follows_a_draft_out_of_existence(alice, draft):
    alice.put(f"/drafts/{draft}", json={"doctext": "one"})
    alice.delete(f"/drafts/{draft}")
    assert texts(alice, draft) == []


def test_any_node_with_text_can_be_saved(e2, alice):
    writeup, e2node = e2.writeup(alice, doctext="old")
    assert save(alice, writeup, "new").json()["saved"] == 1
    assert alice.get(f"/writeups/{writeup}").json()["doctext"] == "new"
    assert refusal(save(alice, e2node, "new")) == (404, "node_not_found")


def test_refusals_change_nothing(e2, alice, bob, draft):
    with e2.unchanged():
        assert refusal(save(bob, draft, "mine")) == (403, "permission_denied")
        assert refusal(save(alice, UNKNOWN, "x")) == (404, "node_not_found")
        for id in (0, -1, "abc", None):
            assert refusal(save(alice, id, "x")) == (400, "invalid_node_id")
        assert refusal(alice.post("/autosave", json={"node_id": draft})) == (400, "invalid_doctext")
        assert refusal(alice.post("/autosave", content="{")) == (400, "invalid_json")
        for path in ("/autosave/0", "/autosave/abc/history"):
            assert refusal(alice.get(path)) == (400, "invalid_node_id")
        for id, expected in [("abc", (400, "invalid_id")), (UNKNOWN, (404, "not_found"))]:
            assert refusal(alice.delete(f"/autosave/{id}")) == expected
            assert refusal(alice.post(f"/autosave/{id}/restore")) == expected
        assert alice.get("/autosave/1/restore").status_code == 405
