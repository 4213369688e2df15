from tests.support.everything2 import UNKNOWN, fail, outcome
from tests.support.talk import ignore, queries, send, texts


def entry(client, hide, block):
    return client.ref | {"hide_writeups": hide, "block_messages": block}


def test_ignoring_stops_new_messages_only(alice, bob):
    send(alice, "bob", "Before")
    for body in ({"ignore": "ALICE", "ignore_id": bob.id}, {"ignore_id": str(alice.id)}):
        assert bob.post("/messageignores/create", json=body).json() == alice.ref
    send(alice, "bob", "During")
    assert bob.get("/messageignores").json() == [alice.ref]
    assert bob.get(f"/messageignores/{alice.id}").json() == alice.ref
    assert outcome(alice.get(f"/messageignores/{bob.id}")) == (404, None)
    for _ in range(2):
        assert bob.post(f"/messageignores/{alice.id}/delete").json() == [alice.id]
    send(alice, "bob", "After")
    assert texts(bob) == ["After", "Before"]


def test_every_route_of_delete(alice, bob):
    for method in ("GET", "POST", "DELETE"):
        for ending in ("delete", "action/delete"):
            ignore(bob, "alice")
            assert bob.request(method, f"/messageignores/{alice.id}/{ending}").json() == [alice.id]
            assert bob.get("/messageignores").json() == []


def test_unknown_nodes(e2, alice):
    with e2.unchanged():
        for body in ({}, {"ignore": "nobody"}, {"ignore_id": UNKNOWN}, {"ignore": 5}):
            assert outcome(alice.post("/messageignores/create", json=body)) == (400, None)
        assert outcome(alice.post(f"/messageignores/{UNKNOWN}/delete")) == (404, None)


def test_a_drafts_title_stays_private(alice, bob):
    id = alice.post("/drafts", json={"title": "Secret"}).json()["draft"]["node_id"]
    assert outcome(bob.post("/messageignores/create", json={"ignore_id": id})) == (400, None)


def test_lists_are_by_id_and_cost_the_same(e2, server, alice):
    paths = ("/messageignores", "/userinteractions")
    ignore(alice, "Virgil")
    few = [queries(alice, server, path) for path in paths]
    for name in ("EDB", "Klaproth", "gods"):
        ignore(alice, name)
    titles = [ignored["title"] for ignored in alice.get("/messageignores").json()]
    assert titles == ["gods", "EDB", "Klaproth", "Virgil"]
    assert [queries(alice, server, path) for path in paths] == few


def test_the_two_switches(alice, bob):
    path = f"/userinteractions/{bob.id}"
    assert alice.get(path).json() == fail("Not found")
    hidden = alice.post("/userinteractions/create", json={"username": "bob", "hide_writeups": True})
    assert hidden.json() == {"success": 1, **entry(bob, 1, 0)}
    assert send(bob, "alice").json() == {"successes": 1}
    blocked = alice.post("/userinteractions/create", json={"node_id": bob.id, "block_messages": 1})
    assert blocked.json() == {"success": 1, **entry(bob, 0, 1)}
    assert alice.get(path).json() == {"success": 1, **entry(bob, 1, 1)}
    assert alice.get("/messageignores").json() == [bob.ref]
    alice.post(f"/messageignores/{bob.id}/delete")
    assert alice.get("/userinteractions/").json() == {"blocked_users": [entry(bob, 1, 0)]}
    updated = alice.post(f"{path}/action/update", json={"block_messages": "1"}).json()
    assert updated == alice.get(path).json() == {"success": 1, **entry(bob, 0, 1)}
    for url in (path, f"/userinteractions/{UNKNOWN}"):
        removed = alice.delete(f"{url}/action/delete").json()
        assert removed == {"success": 1, "message": "User interaction removed"}
    assert alice.get("/userinteractions").json() == {"blocked_users": []}


def test_switches_are_only_for_users_and_groups(e2, alice):
    on = {"hide_writeups": 1}
    with e2.unchanged():
        for target in ({}, {"username": "nobody"}, {"node_id": 262}):
            answer = alice.post("/userinteractions/create", json=target | on)
            assert answer.json() == fail("User not found")
        answer = alice.post("/userinteractions/262/action/update", json=on)
        assert answer.json() == fail("User not found")
