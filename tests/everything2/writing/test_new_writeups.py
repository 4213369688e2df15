from tests.support.everything2 import UNKNOWN, outcome


def ids(client, query=""):
    return [row["node_id"] for row in client.get(f"/newwriteups/{query}").json()]


def test_an_item(e2, alice, guest):
    writeup, tea = e2.writeup(alice, writeuptype="how-to")
    item = {
        "node_id": writeup,
        "title": "Tea (how-to)",
        "writeuptype": "how-to",
        "author": alice.ref,
        "parent": {"node_id": tea, "title": "Tea", "type": "e2node"},
        "is_log": False,
        "is_junk": False,
        "notnew": False,
    }
    assert guest.get("/newwriteups").json() == [item]
    assert alice.get("/newwriteups").json() == [item | {"hasvoted": False}]
    voter = e2.user("vera", votesleft=1)
    voter.post(f"/vote/writeup/{writeup}", json={"weight": 1})
    assert voter.get("/newwriteups").json() == [item | {"hasvoted": True}]


def test_only_members_choose_the_limit(e2, alice, guest):
    seeded = e2.seed(writeups=[{"title": f"T{n}", "author": "alice"} for n in range(45)])
    newest = sorted(seeded["writeups"].values(), reverse=True)
    for query, size in [
        ("", 15),
        ("?limit=3", 3),
        ("?limit=99", 40),
        ("?limit=0", 15),
        ("?limit=x", 15),
    ]:
        assert ids(alice, query) == newest[:size]
        assert ids(guest, query) == newest[:15]


def test_logs_are_known_by_their_titles(e2, alice):
    logs = {"march 5, 2024": True, "My Dream Log: owls": True, "Root log: May": True}
    logs |= {"On March 5, 2024": False, "Catalog: teas": False}
    e2.seed(writeups=[{"title": title, "author": "alice"} for title in logs])
    assert {
        row["parent"]["title"]: row["is_log"] for row in alice.get("/newwriteups").json()
    } == logs


def test_only_editors_see_junk(e2, alice, editor):
    writeup, _ = e2.writeup(alice)
    votes = [{"writeup": "Tea (thing)", "user": f"u{n}", "weight": -1} for n in range(9)]
    e2.seed(users=[{"title": vote["user"]} for vote in votes], votes=votes[:8])
    assert ids(alice) == [writeup]
    e2.seed(votes=votes[8:])
    assert ids(alice) == []
    assert editor.get("/newwriteups").json()[0]["is_junk"] is True
    hidden, _ = e2.writeup(alice, notnew=True)
    editor.post("/preferences/set", json={"nw_nojunk": 1})
    assert ids(editor) == [hidden]


def test_editors_hide_and_show(e2, alice, editor):
    writeup, _ = e2.writeup(alice)
    path = f"/hidewriteups/{writeup}/action"
    for send in (editor.post, editor.get):
        assert send(f"{path}/hide").json() == {"node_id": writeup, "notnew": True}
        assert ids(alice) == []
        assert editor.get("/newwriteups").json()[0]["notnew"] is True
        assert send(f"{path}/show").json() == {"node_id": writeup, "notnew": False}
        assert ids(alice) == [writeup]


def test_every_refusal_to_hide_is_a_401(e2, alice, editor):
    writeup, tea = e2.writeup(alice)
    with e2.unchanged():
        for client, id in [(alice, writeup), (editor, tea), (editor, UNKNOWN)]:
            for action in ("hide", "show"):
                assert outcome(client.post(f"/hidewriteups/{id}/action/{action}")) == (401, None)


def test_a_member_may_hide_an_author(e2, alice, bob):
    writeup, _ = e2.writeup(alice)
    bob.post("/userinteractions/create", json={"username": "alice", "block_messages": 1})
    assert ids(bob) == [writeup]
    bob.post("/userinteractions/create", json={"username": "alice", "hide_writeups": 1})
    assert (ids(bob), ids(alice)) == ([], [writeup])
