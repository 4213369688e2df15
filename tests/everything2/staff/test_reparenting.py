from tests.support.everything2 import UNKNOWN, fail


def preview(editor, **query):
    return editor.get("/writeup_reparent", params=query).json()["data"]


def test_the_preview_takes_ids_and_titles(e2, alice, editor):
    id, parent = e2.writeup(alice)
    e2.seed(e2nodes=[{"title": "Chai"}])
    found = preview(editor, old_writeup_id=id, new_e2node_id="chai")
    assert found["old_e2node"]["writeups"] == [found["old_writeup"]]
    filed = {"parent_e2node": parent, "author_title": "alice", "writeuptype": "thing"}
    assert found["old_writeup"].items() >= filed.items()
    assert [found[key]["is_nodeshell"] for key in ("old_e2node", "new_e2node")] == [0, 1]
    assert (found["suggested_parent"], found["errors"]) == (None, [])
    assert preview(editor, old_e2node_id=id, old_writeup_id="x", new_e2node_id=10**30)[
        "errors"
    ] == [
        "Invalid old e2node ID or title",
        "Invalid writeup ID",
        "Invalid new e2node ID or title",
    ]


def test_an_orphan_is_offered_the_e2node_of_its_title(e2, alice, editor):
    id, parent = e2.writeup(alice, "Tea (drink)")
    editor.post(f"/e2nodes/{parent}/action/delete")
    e2.seed(e2nodes=[{"title": "Tea (drink)"}])
    found = preview(editor, old_writeup_id=id)
    assert (found["old_e2node"], found["suggested_parent"]["title"]) == (None, "Tea (drink)")


def test_moving_retitles_files_last_and_tells_the_author(e2, guest, alice, editor):
    id, old = e2.writeup(alice, writeuptype="idea")
    resident, new = e2.writeup(editor, "Chai")
    body = {"new_e2node_id": "Chai", "writeup_ids": [id, UNKNOWN, resident]}
    done = editor.post("/writeup_reparent/reparent", json=body).json()
    moved, unknown, stayed = done["results"]
    assert moved == {
        "success": 1,
        "writeup_id": id,
        "old_title": "Tea (idea)",
        "new_title": "Chai (idea)",
        "old_parent_node_id": old,
        "new_parent_node_id": new,
        "author_id": alice.id,
        "author_title": "alice",
        "already_in_nodegroup": 0,
        "writeuptype": "idea",
    }
    assert unknown == fail("Invalid writeup ID") | {"writeup_id": UNKNOWN}
    assert (stayed["already_in_nodegroup"], done["moved_count"]) == (1, 2)
    assert [writeup["node_id"] for writeup in done["new_e2node"]["writeups"]] == [resident, id]
    assert "group" not in guest.get(f"/e2nodes/{old}").json()
    (message,) = alice.get("/messages").json()
    assert message["author_user"] == editor.ref
    assert "Tea (idea)" in message["msgtext"]
    assert "[Chai]" in message["msgtext"]


def test_a_refused_move(e2, alice, editor):
    id, parent = e2.writeup(alice)
    with e2.unchanged():
        for body, error in (
            ([], "Invalid JSON in request body"),
            ({"writeup_ids": []}, "new_e2node_id is required"),
            ({"new_e2node_id": parent}, "writeup_ids array is required and must not be empty"),
            ({"new_e2node_id": id, "writeup_ids": [id]}, "Invalid destination e2node"),
        ):
            assert editor.post("/writeup_reparent/reparent", json=body).json() == fail(error)
