from tests.support.everything2 import fail
from tests.support.talk import enter, gp, lines, room

PATHS = [
    *(f"/superbless/{gift}" for gift in ("grant_gp", "grant_xp", "grant_cools", "fiery_hug")),
    "/easter_eggs/bestow",
    "/teddybear/hug",
]


def grant(client, what, *entries):
    users = [{"username": name, "amount": amount} for name, amount in entries]
    return client.post(f"/superbless/{what}", json={"users": users}).json()["results"]


def summary(results):
    return [result.get("error") or result["new_total"] for result in results]


def test_one_failure_does_not_stop_the_others(alice, editor):
    entries = [("ALICE", 10), ("nobody", 1), ("", 1), ("nobody", "x"), ("alice", "-25")]
    first, second, *rest = grant(editor, "grant_gp", *entries)
    assert first == {
        "success": 1,
        "username": "alice",
        "amount": 10,
        "new_total": 10,
        "message": "User alice was given 10 GP",
    }
    assert second == fail("User not found: nobody") | {"username": "nobody"}
    assert (summary(rest), gp(alice)) == (["Invalid GP value: x", -15], -15)


def test_gp_passes_by_those_who_opt_out(alice, editor):
    alice.post("/preferences/set", json={"GPoptout": 1})
    assert summary(grant(editor, "grant_gp", ("alice", 10))) == [0]


def test_experience_and_cools(alice, admin):
    amounts = [("alice", amount) for amount in (1.5, 10**10, None, 40)]
    errors = [f"Invalid XP value: {amount}" for amount in (1.5, 10**10, "")]
    assert summary(grant(admin, "grant_xp", *amounts)) == [*errors, 40]
    results = grant(admin, "grant_cools", ("alice", 0), ("alice", 2))
    assert summary(results) == ["Invalid cools value: 0 (must be positive)", 2]
    session = alice.get("/sessions").json()["display"]
    assert (session["newxp"], session["coolsleft"]) == (40, 2)


def test_eggs(alice, admin):
    answer = admin.post("/easter_eggs/bestow", json={"usernames": ["alice", "alice"]}).json()
    assert summary(answer["results"]) == [1, 2]
    message = alice.get("/messages").json()[0]
    assert message["author_user"]["title"] == "Cool Man Eddie"
    assert "[easter egg]" in message["msgtext"]


def test_bears_hug_in_the_callers_room(e2, alice, admin):
    parlour = room(e2)
    enter(admin, parlour)
    hugged = {
        "success": 1,
        "username": "alice",
        "amount": 2,
        "message": "User alice was given 2 GP",
    }
    answer = admin.post("/teddybear/hug", json={"users": [{"username": "alice"}]}).json()
    assert answer == {"success": 1, "results": [hugged]}
    assert (grant(admin, "fiery_hug", ("alice", None))[0]["amount"], gp(alice)) == (-1, 1)
    bears = ("Fiery Teddy Bear", "Giant Teddy Bear")
    assert lines(alice, room=parlour) == [(bear, "/me hugs alice") for bear in bears]


def test_refusals(e2, guest, chanop, editor, admin):
    body = {"users": [{"username": "root", "amount": 1}]}
    with e2.unchanged():
        for path in PATHS:
            for client in (guest, chanop if path == PATHS[0] else editor):
                assert client.post(path, json=body).status_code == 403
            for bad in ({}, {"users": []}, {"users": "root"}):
                answer = admin.post(path, json=bad)
                assert (answer.status_code, answer.json()["error"]) == (400, "No users provided")
