from tests.vutuv.support import ok, write


def listed(client):
    page = ok(client.get("/notifications"))
    return page["unread"], [item["kind"] for item in page["notifications"]]


def test_items_last_as_long_as_their_causes(ada, bob):
    post = write(ada)
    path = f"/posts/{post['id']}"
    bob.put("/users/ada/follow")
    for client in (ada, bob):
        for switch in ("like", "bookmark", "repost"):
            client.put(f"{path}/{switch}")
    write(ada, to=post)
    reply = write(bob, to=post)
    assert listed(ada) == (3, ["reply", "like", "follower"])
    item = ok(ada.get("/notifications"))["notifications"][0]
    assert (item["id"], item["post_id"]) == (f"reply-{reply['id']}", post["id"])
    assert (item["actor_id"], item["actor_name"]) == (bob.id, "Bob Lindqvist")
    bob.delete("/users/ada/follow")
    ada.delete(path)
    assert listed(ada) == (1, ["reply"])
    assert ok(ada.get("/notifications"))["notifications"][0]["post_id"] is None
    bob.delete(f"/posts/{reply['id']}")
    assert listed(ada) == (0, [])


def test_connections_tell_both_sides(ada, bob, cyd):
    id = ada.post("/users/bob/connection").json()["id"]
    declined = cyd.post("/users/bob/connection").json()["id"]
    bob.post(f"/connections/{declined}/decline")
    assert listed(bob) == (1, ["connection_request"])
    bob.post(f"/connections/{id}/accept")
    assert listed(ada) == (2, ["connection_accepted", "follower"])
    assert listed(bob) == (2, ["connection", "follower"])
    assert ok(ada.get("/notifications"))["notifications"][0]["id"] == f"connection-{id}"
    ada.delete(f"/connections/{id}")
    assert listed(bob) == (1, ["follower"])


def test_only_later_items_are_unread_and_the_count_spans_all_pages(ada, bob, cyd):
    bob.put("/users/ada/follow")
    ok(ada.post("/notifications/read"), 204)
    cyd.put("/users/ada/follow")
    first = ok(ada.get("/notifications", params={"limit": 1}))
    second = ok(ada.get("/notifications", params={"cursor": first["next_cursor"]}))
    pages = [(page["unread"], page["notifications"][0]["actor_slug"]) for page in (first, second)]
    assert pages == [(1, "cyd"), (1, "bob")]
    bob.delete("/users/ada/follow")
    assert listed(ada) == (1, ["follower"])


def test_endorsements_and_the_moderators_notices(server, member):
    ada = member("ada", tags=["Phoenix"])
    member("bob", nickname="B")
    notices = [
        {"member": "ada", "status": "flagged"},
        {"member": "ada", "status": "restored", "actor": "bob"},
    ]
    endorsements = [{"endorser": "bob", "member": "ada", "tag": "phoenix"}]
    server.seed(vutuv={"endorsements": endorsements, "notices": notices})
    protection, case, endorsement = ok(ada.get("/notifications"))["notifications"]
    assert (endorsement["tag"], endorsement["actor_name"]) == ("Phoenix", "Someone")
    assert (case["id"], case["actor_slug"]) == (f"moderation-{case['case_id']}", None)
    assert "actor_id" not in case
    assert protection["id"].startswith("report-protection-restored-")
