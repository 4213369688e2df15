import pytest

from tests.support.everything2 import UNKNOWN, fail
from tests.support.talk import queries


@pytest.fixture
def poets(e2, alice, bob):
    return e2.group("poets", alice, bob, owner="alice")


def post(client, group, node):
    return client.post(f"/weblog/{group}", json={"to_node": node}).json()


def linked(client, group, **params):
    return [
        entry["to_node"]
        for entry in client.get(f"/weblog/{group}", params=params).json()["entries"]
    ]


def test_available_groups(e2, guest, alice, admin, poets):
    bakers = e2.group("bakers", alice)
    e2.group("guild", "poets")
    admin.post(f"/usergroups/{poets}/action/weblogify", json={"ify_display": "Versify"})
    assert alice.get("/weblog/available").json()["groups"] == [
        {"node_id": bakers, "title": "bakers"},
        {"node_id": poets, "title": "poets", "ify_display": "Versify"},
    ]
    assert guest.get("/weblog/available").json() == {"success": 1, "groups": []}


def test_an_entry(e2, guest, alice, bob, admin, poets):
    id, _ = e2.writeup(alice, doctext="Steep it.")
    added = {"success": 1, "message": "Entry added to weblog", "weblog_id": poets, "to_node": id}
    assert post(bob, poets, str(id)) == added
    (entry,) = guest.get(f"/weblog/{poets}").json()["entries"]
    assert entry == {
        "to_node": id,
        "title": "Tea (thing)",
        "type": "writeup",
        "doctext": "Steep it.",
        "linkedtime": entry["linkedtime"],
        "linkedby": {"node_id": bob.id, "title": "bob"},
        "author": {"node_id": alice.id, "title": "alice"},
        "author_user": alice.id,
    }
    viewers = (guest, bob, alice, admin)
    assert [client.get(f"/weblog/{poets}").json()["can_remove"] for client in viewers] == [
        0,
        0,
        1,
        1,
    ]
    admin.post(f"/nodes/{bob.id}/action/delete")
    assert guest.get(f"/weblog/{poets}").json()["entries"][0]["linkedby"] is None
    admin.post(f"/nodes/{id}/action/delete")
    assert linked(guest, poets) == []


def test_paging_and_its_cost(e2, server, guest, alice, poets):
    ids = list(e2.seed(documents=[{"title": f"Page {n}"} for n in range(6)])["documents"].values())
    post(alice, poets, ids[0])
    few = queries(guest, server, f"/weblog/{poets}")
    for id in ids[1:]:
        post(alice, poets, id)
    assert (linked(guest, poets), linked(guest, poets, offset=5)) == (ids[:0:-1], ids[:1])
    pages = [guest.get(f"/weblog/{poets}?limit={limit}").json() for limit in (0, 6, 99)]
    assert [(page["limit"], page["has_more"]) for page in pages] == [(1, 1), (6, 0), (20, 0)]
    assert queries(guest, server, f"/weblog/{poets}") == few


def test_removing_and_restoring(e2, guest, alice, bob, editor, poets):
    first, second = e2.writeup(alice)[0], e2.writeup(alice, "Cake")[0]
    post(alice, poets, first)
    post(bob, poets, second)
    path = f"/weblog/{poets}/{first}"
    with e2.unchanged():
        assert guest.delete(path).json() == fail("Must be logged in")
        assert bob.delete(path).json() == editor.delete(path).json() == fail("Permission denied")
    assert alice.delete(path).json() == {"success": 1, "message": "Entry removed"}
    assert alice.delete(path).json() == fail("Entry not found or already removed")
    post(bob, poets, first)
    assert linked(guest, poets) == [second, first]
    assert bob.delete(path).json()["success"] == 1
    assert alice.delete(f"/weblog/{poets}/{second}").json()["success"] == 1
    assert linked(guest, poets) == []


def test_drafts_stay_private(alice, bob, poets):
    id = alice.post("/drafts", json={"title": "Secret"}).json()["draft"]["node_id"]
    assert post(bob, poets, id) == fail("Target node not found")
    assert post(alice, poets, id)["success"] == 1
    assert linked(bob, poets) == []


def test_refusals(e2, guest, alice, editor, poets):
    id, e2node = e2.writeup(alice)
    cake, _ = e2.writeup(alice, "Cake")
    barred = {"node_id": cake, "param_name": "disable_weblog", "param_value": "1"}
    editor.post("/node_parameter/set", json=barred)
    cases = [
        (guest, poets, id, "Must be logged in"),
        (alice, 0, id, "Invalid weblog_id"),
        (alice, UNKNOWN, None, "Usergroup not found"),
        (alice, id, id, "Target is not a usergroup"),
        (alice, poets, None, "Missing to_node parameter"),
        (alice, poets, UNKNOWN, "Target node not found"),
        (alice, poets, e2node, "Target must be a document type"),
        (alice, poets, poets, "Cannot link usergroups to weblogs"),
        (editor, poets, id, "You do not have permission to post to this usergroup"),
        (alice, poets, cake, "This node cannot be posted to weblogs"),
    ]
    with e2.unchanged():
        for client, group, node, error in cases:
            assert post(client, group, node) == fail(error)
        assert guest.get(f"/weblog/{id}").json() == fail("Weblog not found")
        assert alice.delete(f"/weblog/{poets}/0").json() == fail("Invalid weblog_id or to_node")


def test_an_admin_unlinks_any_entry(e2, alice, admin):
    def unlink(**body):
        return admin.post("/usergrouppicks/unlink", json=body).json()

    group, (writeup, _) = e2.group("poets", alice), e2.writeup(alice)
    alice.post(f"/weblog/{group}", json={"to_node": writeup})
    assert unlink(weblog_id="x") == fail("Missing weblog_id")
    assert unlink(weblog_id=group, node_id="-1") == fail("Missing node_id")
    assert [unlink(weblog_id=id, node_id=writeup)["success"] for id in (group, 1)] == [1, 1]
    assert alice.get(f"/weblog/{group}").json()["entries"] == []


def test_the_menu_hides_only_labelled_weblogs(e2, admin):
    def flags(**body):
        assert admin.post("/weblogmenu/update", json=body).json() == {"success": 1}
        stored = admin.get("/developervars").json()
        return {name for name in stored if "weblog" in name} - {"can_weblog"}

    first, second, plain = (e2.group(title, admin) for title in "abc")
    for id in (first, second):
        admin.post(f"/usergroups/{id}/action/weblogify", json={"ify_display": "Post"})
    hidden = {"hidden_weblog", f"hide_weblog_{first}"}
    assert flags(nameifyWeblogs=1, weblogs={first: 0, plain: 0}) == hidden | {"nameifyweblogs"}
    assert flags(nameifyWeblogs=0, weblogs={second: 1}) == hidden
    assert flags(weblogs={first: True}) == set()
    refused = admin.post("/weblogmenu/update", json={"weblogs": []})
    assert refused.json() == fail("Invalid request data")
