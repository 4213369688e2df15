import pytest

from tests.support.everything2 import UNKNOWN, fail


@pytest.fixture(autouse=True)
def november(server):
    server.set_clock("2031-11-15T09:00:00Z")


@pytest.fixture
def vera(e2):
    return e2.user("vera", votesleft=1)


def vote(client, writeup, weight=1):
    return client.post(f"/vote/writeup/{writeup}", json={"weight": weight}).json()


def close_voting(editor, node_id):
    body = {"node_id": node_id, "param_name": "prevent_vote", "param_value": "1"}
    assert editor.post("/node_parameter/set", json=body).json()["success"]


def test_a_vote_costs_one_and_changing_it_is_free(e2, alice, vera):
    writeup, _ = e2.writeup(alice)
    common = {"success": 1, "writeup_id": writeup, "votes_remaining": 0}
    up = {"weight": 1, "reputation": 1, "upvotes": 1, "downvotes": 0}
    down = {"weight": -1, "reputation": -1, "upvotes": 0, "downvotes": 1}
    assert vote(vera, writeup) == common | up | {"message": "Vote cast successfully"}
    assert vote(vera, writeup, "-1") == common | down | {"message": "Vote changed successfully"}
    shown = vera.get(f"/writeups/{writeup}").json()
    assert (shown["vote"], shown["reputation"]) == (-1, -1)
    assert alice.get(f"/users/{alice.id}").json()["experience"] == 0


def test_refused_votes_change_nothing(e2, alice, bob, vera, guest):
    writeup, tea = e2.writeup(alice)
    vote(vera, writeup)
    cases = [
        (guest, writeup, 1, "You must be logged in to vote"),
        (vera, 0, 2, "Missing or invalid writeup_id"),
        (vera, UNKNOWN, 0, "Vote weight must be 1 (upvote) or -1 (downvote)"),
        (vera, tea, 1, "Writeup not found"),
        (alice, writeup, 1, "You cannot vote on your own writeup"),
        (vera, writeup, 1, "You have already cast this vote"),
        (bob, writeup, 1, "You have no votes remaining"),
    ]
    with e2.unchanged():
        for client, id, weight, error in cases:
            assert vote(client, id, weight) == fail(error)


def test_a_suspension_stops_even_a_change(e2, alice, vera):
    writeup, _ = e2.writeup(alice)
    vote(vera, writeup)
    e2.seed(suspensions=[{"user": "vera", "type": "vote"}])
    assert vote(vera, writeup, -1) == fail("Your voting privileges have been suspended")


@pytest.mark.parametrize("closed", [0, 1], ids=["writeup", "e2node"])
def test_voting_can_be_closed(e2, alice, vera, editor, closed):
    ids = e2.writeup(alice)
    close_voting(editor, ids[closed])
    with e2.unchanged():
        assert vote(vera, ids[0]) == fail("This writeup is closed to voting")
    assert vera.get("/betweenthecracks/search").json()["data"]["writeups"] == []


def test_reputation_runs_month_by_month(server, e2, alice, vera):
    writeup, _ = e2.writeup(alice)
    vote(e2.user("early", votesleft=1), writeup)
    vote(vera, writeup)
    server.set_clock("2032-01-01T00:00:00Z")
    vote(vera, writeup, -1)
    data = vera.get(f"/reputation/votes?writeup_id={writeup}").json()["data"]
    assert data["writeup_id"] == writeup
    keys = ("year", "month", "label", "upvotes", "downvotes", "reputation", "is_january")
    assert [tuple(month[key] for key in keys) for month in data["months"]] == [
        (2031, 11, "11/2031", 1, 0, 1, 0),
        (2031, 12, "12/2031", 1, 0, 1, 0),
        (2032, 1, "01/2032", 1, -1, 0, 1),
    ]


def test_who_sees_the_reputation(e2, alice, editor, admin, guest):
    writeup, tea = e2.writeup(alice)

    def error(client, id):
        return client.get(f"/reputation/votes?writeup_id={id}").json().get("error")

    assert error(alice, writeup) is error(admin, writeup) is None
    assert error(editor, writeup) == error(guest, writeup) == "Access denied"
    assert {error(alice, id) for id in ("", 0, "x")} == {"Invalid writeup ID"}
    assert error(alice, UNKNOWN) == "Writeup not found"
    assert error(alice, tea) == "Node is not a writeup"


def test_neglected_writeups_are_those_still_open_to_the_caller(e2, alice, bob, vera, guest):
    e2.writeup(vera, "Own")
    e2.writeup(alice, "Word", writeuptype="definition")
    for title in ("Voted", "Liked", "Disliked", "Unread"):
        e2.writeup(alice, title)
    votes = [
        ("Voted", "vera", 1),
        ("Liked", "bob", 1),
        ("Liked", "Virgil", 1),
        ("Disliked", "bob", -1),
    ]
    e2.seed(
        votes=[{"writeup": f"{title} (thing)", "user": by, "weight": n} for title, by, n in votes]
    )

    def search(query):
        data = vera.get(f"/betweenthecracks/search?{query}").json()["data"]
        found = {row["title"].split()[0]: row["totalvotes"] for row in data["writeups"]}
        return list(found.items()), data["max_votes"], data["min_rep"]

    every = [("Liked", 2), ("Disliked", 1), ("Unread", 0)]
    assert search("") == search("max_votes=0&min_rep=4") == search("min_rep=x") == (every, 5, None)
    assert search("max_votes=99&min_rep=6") == (every, 10, None)
    assert search("max_votes=1") == (every[1:], 1, None)
    assert search("min_rep=0") == ([every[0], every[2]], 5, 0)
    assert search("min_rep=-3") == (every, 5, -3)
    refused = guest.get("/betweenthecracks/search").json()
    assert refused == fail("You must be logged in to use this feature")
