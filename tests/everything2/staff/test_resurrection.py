import pytest

from tests.support.everything2 import UNKNOWN, fail


def delete(admin, *ids):
    for id in ids:
        assert admin.post(f"/nodes/{id}/action/delete").json() == {"deleted": id}


def resurrect(admin, id, **fields):
    return admin.post("/resurrect/node", json={"node_id": id, **fields}).json()


@pytest.mark.parametrize(
    ("kind", "fields"),
    [
        ("users", {"motto": "Mine", "level": 3, "GP": 7, "costume": "Ghost"}),
        ("usergroups", {"doctext": "Ours", "owner": "alice"}),
        ("documents", {"doctext": "Thé", "author": "alice"}),
        ("e2nodes", {}),
        ("writeups", {"author": "alice", "notnew": True}),
        ("drafts", {"author": "alice", "status": "review"}),
        ("polls", {"status": "current"}),
        ("categories", {"owner": "alice"}),
        ("rooms", {"locked": True}),
    ],
)
def test_a_node_of_each_type_returns_as_it_was(e2, alice, admin, kind, fields):
    (id,) = e2.seed(**{kind: [{"title": "Tea", **fields}]})[kind].values()
    parameter = {"node_id": id, "param_name": "disable_cool", "param_value": "1"}
    admin.post("/node_parameter/set", json=parameter)
    before, display = e2.snapshot(), admin.get(f"/nodes/{id}").json()
    delete(admin, id)
    assert admin.get(f"/nodes/{id}").status_code != 200
    answer = resurrect(admin, id)
    assert (answer["title"], answer["e2nodeAttached"]) == (display["title"], kind == "writeups")
    assert admin.get(f"/nodes/{id}").json() == display
    changed = {table for table, rows in e2.snapshot().items() if rows != before[table]}
    assert changed == ({"everything2_users"} if kind == "users" else set())  # The session key.
    assert resurrect(admin, id)["existingTitle"] == display["title"]


def test_a_writeup_has_its_reception_and_goes_last_in_its_e2node(e2, alice, bob, admin):
    (writeup, e2node), (other, _) = e2.writeup(alice), e2.writeup(bob, writeuptype="idea")
    given = [{"writeup": "Tea (thing)", "user": "bob"}]
    e2.seed(votes=given, cools=given, bookmarks=[{"node": "Tea", "user": "bob"}])
    delete(admin, writeup)
    admin.post("/e2nodes/bulk-rename", json={"renames": [{"from": "Tea", "to": "Chai"}]})
    assert resurrect(admin, writeup)["title"] == "Chai (thing)"
    first, last = alice.get(f"/e2nodes/{e2node}").json()["group"]
    assert (first["node_id"], last["reputation"], last["cools"]) == (other, 1, [bob.ref])
    assert alice.get(f"/users/{alice.id}").json()["numwriteups"] == 1
    delete(admin, writeup, other, e2node)
    assert resurrect(admin, other)["e2nodeAttached"] is False
    successor = e2.seed(e2nodes=[{"title": "chai"}])["e2nodes"]["chai"]
    assert resurrect(admin, writeup)["e2nodeAttached"] is True
    assert alice.get(f"/writeups/{writeup}").json()["parent"]["node_id"] == successor


def test_a_user_logs_in_anew_and_has_lost_their_groups(e2, admin):
    ada = e2.user("ada", roles=["editor"])
    writeup, _ = e2.writeup(ada)
    delete(admin, ada.id, writeup)
    resurrect(admin, ada.id)
    assert ada.get("/sessions").json()["display"]["is_guest"] == 1
    session = e2.log_in("ada").get("/sessions").json()
    assert ("powers" in session["display"], "numwriteups" in session["user"]) == (False, False)


def test_what_happened_meanwhile_is_respected(e2, alice, admin):
    seed = {
        "drafts": [{"title": "Notes", "author": "alice"}],
        "polls": [{"title": "Old", "status": "current"}],
        "usergroups": [{"title": "poets", "owner": "ada", "members": ["alice"]}],
    }
    ada, ids = e2.user("ada"), e2.seed(**seed)
    draft, poll, group = ids["drafts"]["Notes"], ids["polls"]["Old"], ids["usergroups"]["poets"]
    alice.delete(f"/drafts/{draft}")
    admin.post("/polls/delete", json={"poll_id": poll})
    delete(admin, group, ada.id)
    e2.seed(drafts=seed["drafts"], polls=[{"title": "New", "status": "current"}])
    titles = [resurrect(admin, id)["title"] for id in (draft, poll, group)]
    assert titles == ["Notes (1)", "Old", "poets"]
    (closed,) = admin.get("/polls/list", params={"status": "closed"}).json()["polls"]
    assert closed["poll_id"] == poll
    assert "group" not in admin.get(f"/usergroups/{group}").json()


def test_refusals_change_nothing(e2, server, admin):
    titles = [{"title": "Kept"}, {"title": "Taken"}]
    deletions = [{"node": item["title"], "type": "document"} for item in titles]
    kept, taken = e2.seed(documents=titles, deletions=deletions)["documents"].values()
    e2.seed(documents=[{"title": "TAKEN"}])
    no_copy = fail("There is no copy of this node there")
    with e2.unchanged():
        assert resurrect(admin, "x") == resurrect(admin, 0) == fail("Invalid node ID")
        assert admin.post("/resurrect/node", json=[]).json() == fail("Invalid request data")
        assert resurrect(admin, UNKNOWN) == resurrect(admin, kept, source="heaven") == no_copy
        assert resurrect(admin, taken) == fail("Another node has taken the title 'Taken'")
    server.advance(29 * 86400)
    assert resurrect(admin, kept, source="attic")["source"] == "tomb"
    server.advance(86400)
    assert resurrect(admin, taken) == no_copy
