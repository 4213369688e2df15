from tests.vutuv.support import ok


def ask(client, other):
    return ok(client.post(f"/users/{other.slug}/connection"), 201)["id"]


def status(client, other):
    return ok(client.get(f"/users/{other.slug}/relationship"))["connection"]["status"]


def refusal(client, other):
    return ok(client.post(f"/users/{other.slug}/connection"), 409)["reason"]


def test_accepting_connects_and_follows_both_ways(ada, bob, cyd):
    id = ask(ada, bob)
    assert (status(ada, bob), status(bob, ada)) == ("pending_sent", "pending_received")
    assert refusal(ada, bob) == "already_requested"
    for client in (ada, cyd):
        for answer in ("accept", "decline"):
            assert client.post(f"/connections/{id}/{answer}").status_code == 404
    accepted = ok(bob.post(f"/connections/{id}/accept"))
    assert (accepted["status"], accepted["requested_by_me"]) == ("accepted", False)
    assert accepted["user"]["slug"] == "ada"
    assert refusal(ada, bob) == refusal(bob, ada) == "already_connected"
    assert bob.post(f"/connections/{id}/decline").status_code == 404
    counts = {"followers": 1, "following": 1, "connections": 1, "posts": 0}
    assert ok(ada.get("/me"))["counts"] == ok(bob.get("/me"))["counts"] == counts
    assert cyd.delete(f"/connections/{id}").status_code == 404
    ok(ada.delete(f"/connections/{id}"), 204)
    assert ok(bob.get("/me"))["counts"] == counts | {"connections": 0}


def test_a_mutual_request_accepts_and_the_latest_acceptance_comes_first(ada, bob, cyd):
    first, second = ask(ada, bob), ask(ada, cyd)
    assert ok(cyd.post("/users/ada/connection"))["id"] == second
    bob.post(f"/connections/{first}/accept")
    ada.delete("/users/bob/follow")
    people = ok(cyd.get("/users/ada/connections"))
    assert ([person["slug"] for person in people["people"]], people["total"]) == (["bob", "cyd"], 2)


def test_a_decline_makes_the_requester_wait_14_days(server, ada, bob):
    id = ask(ada, bob)
    server.advance(5 * 86400)
    assert ok(bob.post(f"/connections/{id}/decline"))["status"] == "declined"
    assert (status(ada, bob), status(bob, ada)) == ("declined", "none")
    server.advance(14 * 86400 - 600)
    assert refusal(ada, bob) == "cooldown"
    server.advance(600)
    assert ask(ada, bob) == id


def test_the_decliner_may_ask_at_once_and_deleting_ends_the_cooldown(ada, bob):
    id = ask(ada, bob)
    bob.post(f"/connections/{id}/decline")
    assert ask(bob, ada) == id
    assert status(ada, bob) == "pending_received"
    ada.post(f"/connections/{id}/decline")
    ok(bob.delete(f"/connections/{id}"), 204)
    assert ask(bob, ada) != id


def test_one_cannot_connect_with_oneself(ada):
    assert ok(ada.post("/users/ada/connection"), 422)["title"] == "Cannot connect with yourself"
