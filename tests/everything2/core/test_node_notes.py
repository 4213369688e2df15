from tests.support.everything2 import UNKNOWN, outcome


def note(client, node_id, text):
    return client.post(f"/nodenotes/{node_id}/create", json={"notetext": text})


def test_a_writeup_and_its_e2node_share_their_notes(e2, alice, editor):
    writeup, tea = e2.writeup(alice)
    sibling, _ = e2.writeup(editor)
    note(editor, sibling, "sibling")
    note(editor, tea, "<b>topic</b>")
    listed = note(editor, writeup, "own").json()
    on_topic, own = listed.pop("notes")
    assert listed == {
        "node_id": writeup,
        "node_title": "Tea (thing)",
        "node_type": "writeup",
        "count": 2,
    }
    assert own.keys() == {
        *["nodenote_id", "nodenote_nodeid", "notetext", "noter_user", "noter_username", "timestamp"]
    }
    assert (own["notetext"], own["noter_user"], own["noter_username"]) == ("own", editor.id, "edda")
    assert (on_topic["notetext"], on_topic["node_title"], on_topic["node_type"]) == (
        "<b>topic</b>",
        "Tea",
        "e2node",
    )
    assert "author_user" not in on_topic
    of_e2node = editor.get(f"/nodenotes/{tea}").json()["notes"]
    assert [(row["nodenote_nodeid"], row.get("author_user")) for row in of_e2node] == [
        (tea, None),
        (writeup, alice.id),
        (sibling, editor.id),
    ]


def test_editors_delete_their_own_notes_and_admins_any(e2, alice, editor, admin):
    writeup, tea = e2.writeup(alice)
    note(admin, writeup, "theirs")
    theirs, own = (row["nodenote_id"] for row in note(editor, writeup, "own").json()["notes"])
    refused = editor.delete(f"/nodenotes/{writeup}/{theirs}/delete")
    assert outcome(refused) == (403, {"error": "You can only delete your own notes"})
    assert editor.delete(f"/nodenotes/{tea}/{own}/delete").json()["count"] == 1
    own = note(editor, tea, "again").json()["notes"][0]["nodenote_id"]
    left = admin.delete(f"/nodenotes/{writeup}/{own}/delete").json()["notes"]
    assert [row["nodenote_id"] for row in left] == [theirs]


def test_only_admins_delete_the_systems_notes(alice, editor, admin):
    draft = alice.post("/drafts").json()["draft"]["node_id"]
    alice.put(f"/drafts/{draft}", json={"status": "review"})
    id = editor.get(f"/nodenotes/{draft}").json()["notes"][0]["nodenote_id"]
    assert editor.delete(f"/nodenotes/{draft}/{id}/delete").status_code == 403
    assert admin.delete(f"/nodenotes/{draft}/{id}/delete").json()["notes"] == []


def test_subscribed_editors_hear_of_a_note(alice, editor, admin):
    editor.post("/preferences/notifications", json={"notifications": {"1930989": 1}})
    note(admin, alice.id, "Promising")
    (news,) = editor.get("/notifications").json()["notifications"]
    assert news["text"] == "Node note added to [alice]: Promising"


def test_refusals_change_nothing(e2, alice, editor):
    id = note(editor, alice.id, "kept").json()["notes"][0]["nodenote_id"]
    with e2.unchanged():
        cases = [
            (editor.get("/nodenotes/abc"), 400, "Invalid node_id"),
            (editor.get(f"/nodenotes/{UNKNOWN}"), 404, "Node not found"),
            (note(editor, 0, "x"), 400, "Invalid node_id"),
            (note(editor, UNKNOWN, "x"), 404, "Node not found"),
            (note(editor, alice.id, " "), 400, "Note text cannot be empty"),
            (editor.post(f"/nodenotes/{alice.id}/create"), 400, "Missing notetext in request body"),
            (editor.delete(f"/nodenotes/x/{id}/delete"), 400, "Invalid node_id"),
            (editor.delete(f"/nodenotes/{alice.id}/x/delete"), 400, "Invalid note_id"),
            (editor.delete(f"/nodenotes/{UNKNOWN}/{id}/delete"), 404, "Node not found"),
            (editor.delete(f"/nodenotes/{alice.id}/{UNKNOWN}/delete"), 404, "Note not found"),
            (
                editor.delete(f"/nodenotes/{editor.id}/{id}/delete"),
                404,
                "Note not associated with this node",
            ),
        ]
        assert outcome(note(alice, alice.id, "x")) == (401, None)
    for answer, status, error in cases:
        assert outcome(answer) == (status, {"error": error})
