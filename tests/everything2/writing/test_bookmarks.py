from tests.support.everything2 import UNKNOWN


def toggle(client, node_id):
    return client.post(f"/cool/bookmark/{node_id}").json()


def test_a_bookmark_toggles(e2, alice, bob):
    _, tea = e2.writeup(alice)
    added = {"success": 1, "action": "bookmarked", "bookmarked": 1, "message": "Bookmark added"}
    assert toggle(bob, tea) == added
    shown = alice.get(f"/users/{bob.id}").json()["bookmarks"]
    assert shown == [{"node_id": tea, "title": "Tea", "type": "e2node"}]
    removed = {"action": "unbookmarked", "bookmarked": 0, "message": "Bookmark removed"}
    assert toggle(bob, tea) == added | removed
    assert "bookmarks" not in alice.get(f"/users/{bob.id}").json()


def test_refusals_change_nothing(e2, alice, bob, guest):
    writeup, tea = e2.writeup(alice)
    draft = alice.post("/drafts").json()["draft"]["node_id"]
    with e2.unchanged():
        assert toggle(guest, tea)["error"] == "Login required"
        assert toggle(bob, UNKNOWN)["error"] == toggle(bob, draft)["error"] == "Node not found"
        assert toggle(bob, writeup)["error"] == toggle(alice, draft)["error"] == "Cannot bookmark"


def test_an_author_hears_of_anothers_bookmark_unless_they_opt_out(e2, alice, bob, editor):
    writeup, _ = e2.writeup(alice)
    allow = {"node_id": writeup, "param_name": "override_disable_bookmark", "param_value": "1"}
    editor.post("/node_parameter/set", json=allow)
    toggle(alice, writeup)
    toggle(bob, writeup)
    alice.post("/preferences/set", json={"no_bookmarkinformer": 1})
    toggle(editor, writeup)
    (message,) = alice.get("/messages").json()
    assert "bookmarked your writeup [Tea (thing)]" in message["msgtext"]
    assert "bob" not in message["msgtext"]
    assert editor.get(f"/writeups/{writeup}").json()["bookmarked"] == 1
