from tests.support.migrations import run_migration
from tests.vutuv.support import ok, set_state, write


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


def test_each_kind_of_denial_hides_a_reply_until_the_tie_exists(server, receiver, ada, bob):
    app = {"name": "Digest", "grants": [{"member": "ada"}], "webhooks": [{"url": receiver.url}]}
    server.seed(vutuv={"apps": [app]})
    post = write(ada)
    wildcards = ("everyone", "logged_out", "non_connections", "non_followers", "non_followees")
    for denial in ({"denied_user_id": ada.id}, *({"wildcard": name} for name in wildcards)):
        write(bob, to=post, denials=[denial])
    assert listed(ada) == (1, ["reply"])
    ada.put("/users/bob/follow")
    assert listed(ada) == (2, ["reply"] * 2)
    bob.put("/users/ada/follow")
    assert listed(ada) == (4, ["follower"] + ["reply"] * 3)
    server.seed(vutuv={"connections": [{"requester": "ada", "recipient": "bob"}]})
    assert listed(ada) == (6, ["connection_accepted", "follower"] + ["reply"] * 4)
    server.advance(0)
    sent = [event["event"] for event in receiver.events]
    assert sent == ["post.replied", "follower.created", "connection.created", "connection.accepted"]


def test_a_reply_that_was_read_stays_read_when_its_audience_changes(ada, bob):
    path = f"/posts/{write(bob, to=write(ada))['id']}"
    ada.post("/notifications/read")
    for denials, shown in (([{"wildcard": "everyone"}], []), ([], ["reply"])):
        ok(bob.patch(path, json={"denials": denials}))
        assert listed(ada) == (0, shown)


def test_a_member_without_working_tokens_has_no_webhooks(server, receiver, ada, bob, cyd):
    app = {"name": "Digest", "grants": [{"member": "ada"}], "webhooks": [{"url": receiver.url}]}
    server.seed(vutuv={"apps": [app]})
    for state, follower in (("suspended", "bob"), ("frozen", "cyd")):
        set_state(server, "ada", state)
        server.seed(vutuv={"follows": [{"follower": follower, "followed": "ada"}]})
    server.advance(0)
    assert [event["data"] for event in receiver.events] == [{"follower": "cyd"}]
    assert listed(ada) == (2, ["follower"] * 2)


def test_the_migration_hides_stored_items_of_denied_replies(server, ada, bob, cyd):
    post = write(ada)
    write(bob, to=post, denials=[{"wildcard": "logged_out"}])
    ada.post("/notifications/read")
    for client in (bob, cyd):
        for wildcards in ([], ["logged_out"], ["everyone"]):
            write(client, to=post, denials=[{"wildcard": name} for name in wildcards])
    set_state(server, "cyd", "frozen")
    with server.service.database.transaction(write=True) as db:
        db.execute("DROP INDEX ix_vutuv_notifications_member_id_audience_id_actor_id")
        db.execute("ALTER TABLE vutuv_notifications DROP COLUMN audience_id")
        db.execute("UPDATE vutuv_members SET unread_count = 3 WHERE slug = 'ada'")
        run_migration(db, "0010")
    assert listed(ada) == (2, ["reply"] * 3)
