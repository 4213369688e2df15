import pytest

from tests.support.everything2 import UNKNOWN, fail, outcome
from triptych.everything2.core import builtin


@pytest.fixture
def poets(e2, alice, bob):
    """Alice owns it, and Bob is in it."""
    return e2.group("poets", alice, bob, owner="alice")


def act(client, group, action, body=None):
    return client.post(f"/usergroups/{group}/action/{action}", json=body)


def titles(answer):
    return [member["title"] for member in answer.json()["group"]]


def refused(error, status=200):
    return status, fail(error, False)


def test_an_admin_creates_an_empty_group(e2, admin):
    made = admin.post("/usergroups/create", json={"title": "poets", "doctext": "Verse"}).json()
    assert made.items() >= {"title": "poets", "doctext": "Verse", "author": admin.ref}.items()
    assert "group" not in made
    with e2.unchanged():
        for body in ({}, {"title": " "}, {"title": "x" * 241}):
            assert outcome(admin.post("/usergroups/create", json=body)) == (400, None)
        taken = admin.post("/usergroups/create", json={"title": "POETS"})
        assert outcome(taken) == (409, {"error": "A node with this title already exists"})


def test_adding_appends_users_and_groups_and_skips_the_rest(alice, editor, admin, chanop, poets):
    ids = [admin.id, alice.id, UNKNOWN, 250, poets, builtin.EDEV, editor.id, admin.id, chanop.id]
    roster = act(alice, poets, "adduser", ids).json()
    assert roster.items() >= {"node_id": poets, "title": "poets", "type": "usergroup"}.items()
    assert [
        (member["title"], member["flags"], member["is_owner"], member["is_current"])
        for member in roster["group"]
    ] == [
        ("alice", "", 1, 1),
        ("bob", "", 0, 0),
        ("root", "@", 0, 0),
        ("edev", "", 0, 0),
        ("edda", "$", 0, 0),
        ("chan", "+", 0, 0),
    ]


def test_a_staff_group_does_not_show_its_own_sign(admin, editor):
    for group in (builtin.GODS, builtin.CONTENT_EDITORS):
        assert [member["flags"] for member in act(admin, group, "adduser", []).json()["group"]] == [
            ""
        ]


def test_groups_may_contain_each_other(e2, admin, alice, poets):
    act(admin, poets, "adduser", [builtin.CONTENT_EDITORS])
    roster = act(admin, builtin.CONTENT_EDITORS, "adduser", [poets])
    assert titles(roster) == ["poets"]
    assert alice.get("/sessions").json()["display"]["powers"] == ["ed"]


def test_an_editor_cannot_reach_a_role_through_a_nested_group(e2, editor, admin, poets):
    act(admin, builtin.CHANOPS, "adduser", [poets])
    with e2.unchanged():
        assert outcome(act(editor, poets, "adduser", [editor.id])) == (403, None)


def test_removing(e2, alice, bob, editor, poets):
    with e2.unchanged():
        assert outcome(act(editor, poets, "removeuser", [bob.id, alice.id])) == refused(
            "Cannot remove the group owner. Transfer ownership first."
        )
    assert titles(act(editor, poets, "removeuser", [bob.id, UNKNOWN])) == ["alice"]


@pytest.mark.parametrize("action", ["adduser", "removeuser"])
def test_who_may_change_the_members(e2, bob, editor, poets, action):
    with e2.unchanged():
        assert outcome(act(bob, poets, action, [editor.id])) == (403, None)
        assert outcome(act(editor, builtin.GODS, action, [editor.id])) == (403, None)
        assert outcome(act(editor, bob.id, action, [])) == (404, None)
        for body in (None, {"ids": [bob.id]}, ["bob"]):
            assert outcome(act(editor, poets, action, body)) == (400, None)


def test_leaving(guest, alice, editor, poets):
    left = {"success": True, "message": "You have left poets"}
    assert outcome(act(alice, poets, "leave")) == (200, left)
    assert outcome(act(alice, poets, "leave")) == refused("You are not a member of this group", 400)
    assert act(alice, poets, "adduser", [alice.id]).status_code == 403
    assert outcome(act(alice, alice.id, "leave")) == refused("Usergroup not found", 404)
    assert outcome(act(guest, poets, "leave")) == refused("Must be logged in to leave a group", 403)
    assert act(editor, builtin.CONTENT_EDITORS, "leave").status_code == 200
    assert "powers" not in editor.get("/sessions").json()["display"]


def test_reordering_keeps_those_left_out(e2, guest, alice, bob, editor, poets):
    act(alice, poets, "adduser", [editor.id])
    assert titles(act(alice, poets, "reorder", [editor.id] * 2)) == ["edda", "alice", "bob"]
    assert titles(guest.get(f"/usergroups/{poets}")) == ["edda", "alice", "bob"]
    with e2.unchanged():
        stranger = act(alice, poets, "reorder", [bob.id, 999])
        assert outcome(stranger) == refused("Node 999 is not in this group")
        assert outcome(act(alice, poets, "reorder", {})) == refused("Expected array of node IDs")
        assert outcome(act(bob, poets, "reorder", [])) == (403, None)
        assert outcome(act(alice, UNKNOWN, "reorder", [])) == (404, None)


def test_searching_for_candidates(e2, alice, bob, poets):
    e2.seed(
        users=[{"title": f"{n:02} poet"} for n in range(25)], usergroups=[{"title": "0 Poetry"}]
    )

    def search(q, caller=alice, group=poets):
        return caller.get(f"/usergroups/{group}/action/search", params={"q": q})

    found = [match["title"] for match in search("POET").json()["results"]]
    assert found == ["0 Poetry", *(f"{n:02} poet" for n in range(19))]
    for q in ("p", "bob", "poets", "%%", "__"):
        assert search(q).json() == {"success": True, "results": []}
    assert outcome(search("poet", bob)) == (403, None)
    assert outcome(search("poet", group=UNKNOWN)) == (404, None)


def test_describing(guest, alice, bob, poets):
    for doctext in ("Verse", ""):
        described = act(alice, poets, "description", {"doctext": doctext})
        assert described.json() == {"success": True, "doctext": doctext}
        assert guest.get(f"/usergroups/{poets}").json()["doctext"] == doctext
    assert outcome(act(alice, poets, "description")) == refused("Missing doctext parameter")
    assert outcome(act(bob, poets, "description")) == refused("Permission denied", 403)
    assert outcome(act(alice, UNKNOWN, "description")) == refused("Permission denied", 404)


def test_transferring(e2, guest, alice, bob, editor, poets):
    act(alice, poets, "adduser", [builtin.EDEV])

    def transfer(caller, to, group=poets):
        return act(caller, group, "transfer_ownership", {"new_owner_id": to})

    with e2.unchanged():
        for answer, expected in (
            (transfer(guest, bob.id), refused("Must be logged in", 403)),
            (transfer(editor, bob.id), refused("Only the owner can transfer ownership", 403)),
            (transfer(alice, bob.id, UNKNOWN), refused("Usergroup not found", 404)),
            (transfer(alice, None), refused("Missing new_owner_id parameter")),
            (transfer(alice, editor.id), refused("New owner must be a member of the group")),
            (transfer(alice, builtin.EDEV), refused("New owner must be a user")),
        ):
            assert outcome(answer) == expected
    done = transfer(alice, bob.id).json()
    assert done["message"] == "Ownership transferred to bob"
    assert [member["is_owner"] for member in done["group"]] == [0, 1, 0]
    assert transfer(alice, alice.id).status_code == 403


def test_labelling_the_weblog(admin, poets):
    assert act(admin, poets, "weblogify", {"ify_display": "Versify"}).json() == {
        "success": True,
        "message": "Weblog display set to 'Versify' for poets",
        "ify_display": "Versify",
    }
    assert outcome(act(admin, poets, "weblogify")) == refused("Missing ify_display parameter")
    undone = admin.delete(f"/usergroups/{poets}/action/weblogify").json()
    assert undone == {"success": True, "message": "Weblog ify setting removed from poets"}
    for method in ("POST", "DELETE"):
        answer = admin.request(method, f"/usergroups/{UNKNOWN}/action/weblogify")
        assert outcome(answer) == refused("Usergroup not found", 404)


def test_a_roster_costs_the_same_at_any_length(server, e2, admin, poets):
    def queries():
        path = f"/usergroups/{poets}/action/removeuser?ajaxIdle=1"
        return server.count_queries(lambda: admin.post(path, json=[]))

    few = queries()
    ids = e2.seed(users=[{"title": f"user {n}"} for n in range(30)])["users"]
    assert len(titles(act(admin, poets, "adduser", list(ids.values())))) == 32
    assert queries() == few


def test_the_search_for_candidates_follows_new_renamed_and_deleted_names(e2, admin, poets):
    def found(part):
        answer = admin.get(f"/usergroups/{poets}/action/search", params={"q": part})
        return [(match["title"], match["type"]) for match in answer.json()["results"]]

    seeded = e2.seed(
        users=[{"title": "Zoë Nightingale"}, {"title": "Martingale"}],
        usergroups=[{"title": "martingale"}],
    )
    zoe = seeded["users"]["Zoë Nightingale"]
    assert found("tingale") == [
        ("Martingale", "user"),
        ("martingale", "usergroup"),
        ("Zoë Nightingale", "user"),
    ]
    for part in ("ZOË NIGHTINGALE", "e\u0308"):
        assert found(part) == [("Zoë Nightingale", "user")]
    assert found("Zoe Nightingale") == []
    assert found("teddy b") == [("Fiery Teddy Bear", "user"), ("Giant Teddy Bear", "user")]
    admin.post(f"/admin/node/{zoe}/basicedit", json={"fields": {"title": "Skylark"}})
    assert (found("night"), found("lark")) == ([], [("Skylark", "user")])
    admin.post(f"/users/{zoe}/action/delete")
    assert found("lark") == []
