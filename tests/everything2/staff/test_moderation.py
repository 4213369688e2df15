import pytest

from tests.support.everything2 import PASSWORD, UNKNOWN, refusal


def act(client, id, action, **body):
    return client.post(f"/admin/writeup/{id}/{action}", json=body)


def notes(editor, id):
    return [note["notetext"] for note in editor.get(f"/nodenotes/{id}").json()["notes"]]


@pytest.mark.parametrize(
    ("author", "remover", "reason", "status", "note"),
    [
        ("alice", "alice", "Shy", "private", "Returned to drafts by author"),
        ("alice", "edda", "Spam", "removed", "Removed: Spam"),
        ("edda", "edda", "", "private", "Returned to drafts"),
    ],
)
def test_a_removed_writeup_is_a_draft_again(
    e2, bob, alice, editor, author, remover, reason, status, note
):
    author, remover = ({"alice": alice, "edda": editor}[name] for name in (author, remover))
    id, parent = e2.writeup(author)
    assert act(remover, id, "remove", reason=reason).json()["node_id"] == id
    draft = author.get(f"/drafts/{id}").json()["draft"]
    assert (draft["title"], draft["status"]) == ("Tea (thing)", status)
    assert notes(editor, parent) == [note]
    assert "group" not in bob.get(f"/e2nodes/{parent}").json()
    assert "numwriteups" not in bob.get(f"/users/{author.id}").json()
    for path in (f"/nodes/{id}", "/nodes/lookup/draft/Tea (thing)"):
        assert [client.get(path).status_code for client in (bob, author, editor)] == [403, 200, 200]


def test_a_removed_writeup_has_its_bookmarks_and_votes_again(e2, alice, editor):
    id, parent = e2.writeup(alice)
    fan = e2.user("fan", votesleft=1, cools=1)
    allow = {"node_id": id, "param_name": "override_disable_bookmark", "param_value": 1}
    editor.post("/node_parameter/set", json=allow)
    fan.post(f"/vote/writeup/{id}", json={"weight": 1})
    fan.post(f"/cool/writeup/{id}")
    assert fan.post(f"/cool/bookmark/{id}").json()["bookmarked"] == 1
    act(alice, id, "remove")
    alice.post(f"/drafts/{id}/publish", json={"parent_e2node": parent, "wrtype_writeuptype": 250})
    shown = fan.get(f"/writeups/{id}").json()
    assert (shown["bookmarked"], shown["upvotes"], shown["cools"]) == (1, 1, [fan.ref])


def test_refusals_about_a_writeup(e2, alice, bob, admin):
    id, parent = e2.writeup(alice)
    with e2.unchanged():
        assert refusal(act(bob, id, "remove")) == (403, "Access denied")
        assert refusal(act(admin, id, "remove", reason=" ")) == (400, "Reason required")
        assert refusal(act(admin, id, "remove_vote")) == (400, "No vote found")
        assert refusal(act(admin, id, "remove_cool")) == (400, "No C! found")
        for action in ("remove", "insure", "remove_vote", "remove_cool"):
            assert refusal(act(admin, parent, action)) == (404, "Writeup not found")


def test_insurance_toggles(e2, alice, editor):
    id, parent = e2.writeup(alice)
    by = {"node_id": editor.id, "title": "edda"}
    assert (
        act(editor, id, "insure").json().items() >= {"action": "insured", "insured_by": by}.items()
    )
    assert editor.get(f"/writeups/{id}").json().items() >= {"insured": 1, "insured_by": by}.items()
    lifted = {"success": 1, "message": "Writeup uninsured", "node_id": id, "action": "uninsured"}
    assert act(editor, id, "insure").json() == lifted
    assert notes(editor, parent) == ["Insured", "Uninsured"]


@pytest.mark.parametrize("weight", [1, -1])
def test_an_admin_takes_back_a_vote_and_a_cool(e2, alice, weight):
    id, _ = e2.writeup(alice)
    admin = e2.user("root", roles=["admin"], votesleft=1, cools=1)
    before = admin.get("/sessions").json()["display"], alice.get(f"/writeups/{id}").json()
    admin.post(f"/vote/writeup/{id}", json={"weight": weight})
    admin.post(f"/cool/writeup/{id}")
    assert act(admin, id, "remove_vote").json()["vote_removed"] == weight
    assert act(admin, id, "remove_cool").json()["message"] == "C! removed"
    assert (admin.get("/sessions").json()["display"], alice.get(f"/writeups/{id}").json()) == before
    assert admin.get("/user_search?username=alice").json()["writeups"][0]["cools"] == 0
    assert admin.get(f"/users/{admin.id}").json()["numcools"] == 0
    assert admin.get(f"/users/{alice.id}").json()["experience"] == 20


def test_locking_an_account(guest, alice, admin):
    def switch(action, id=alice.id):
        return admin.post(f"/admin/user/{id}/{action}").json()

    draft = alice.post("/drafts", json={"title": "Tea"}).json()["draft"]["node_id"]
    alice.put(f"/drafts/{draft}", json={"status": "review"})
    assert alice.post("/chatter/create", json={"message": "Hello"}).json()["success"] == 1
    by = {"node_id": admin.id, "title": "root"}
    assert switch("unlock")["error"] == "Not locked"
    assert switch("lock")["locked_by"] == by
    assert switch("lock")["error"] == "Already locked"
    assert switch("lock", UNKNOWN)["error"] == switch("unlock", 114)["error"] == "User not found"
    assert alice.get("/sessions").json() == {"display": {"is_guest": 1}}
    login = {"username": "alice", "passwd": PASSWORD}
    assert guest.post("/sessions/create", json=login).status_code == 403
    assert admin.get("/chatter").json() == []
    assert switch("unlock")["previously_locked_by"] == by
    assert alice.get(f"/drafts/{draft}").json()["draft"]["status"] == "findable"
