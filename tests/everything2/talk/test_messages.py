from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.everything2 import BROKEN, UNKNOWN, fail, outcome
from tests.support.talk import ignore, queries, send, texts
from triptych.everything2.core import builtin

EDDIE = builtin.COOL_MAN_EDDIE


def count(client, **params):
    return client.get("/messages/count", params=params).json()["count"]


def newest(client, **params):
    return client.get("/messages", params=params).json()[0]


def test_a_message_arrives_as_typed_and_leaves_a_copy(server, alice, bob):
    server.set_clock("2031-03-02T09:15:00Z")
    assert send(alice, "BOB", "<b>Tea?</b> ☕").json() == {"successes": 1}
    received = newest(bob)
    assert bob.get(f"/messages/{received['message_id']}").json() == received
    assert received.pop("timestamp").startswith("2031-03-02T09:1")
    assert received == {
        "message_id": received["message_id"],
        "author_user": alice.ref,
        "for_user": bob.ref,
        "msgtext": "<b>Tea?</b> ☕",
        "archive": 0,
    }
    copy = newest(alice, box="outbox")
    assert (copy["msgtext"], copy["for_user"]) == ('you said "<b>Tea?</b> ☕" to [bob]', BROKEN)
    assert newest(alice, outbox=1) == copy
    assert texts(alice) == []


def test_an_id_beats_a_name_and_a_group_beats_a_user(e2, alice, bob):
    e2.group("bob", alice)
    send(alice, "bob", "by id", for_id=str(bob.id))
    send(alice, "bob", "by name")
    assert (texts(alice), texts(bob)) == (["by name"], ["by id"])


def test_bad_messages_are_a_bare_400(e2, alice):
    bodies = [
        {"for": "alice"},
        {"for": "alice", "message": ""},
        {"for": "alice", "message": "x" * 513},
        {"message": "Hi"},
        {"for": "nobody", "message": "Hi"},
        {"for_id": 262, "message": "Hi"},
        [],
    ]
    with e2.unchanged():
        for body in bodies:
            assert outcome(alice.post("/messages/create", json=body)) == (400, None), body
    assert send(alice, "alice", "é" * 512).json() == {"successes": 1}


def test_paging_and_its_cost(e2, server, alice, bob):
    send(alice, "bob", "first")
    few = queries(bob, server, "/messages?limit=100")
    e2.seed(
        users=[{"title": f"u{n}"} for n in range(104)],
        messages=[{"from": f"u{n}", "to": "bob", "message": str(n)} for n in range(104)],
    )
    assert [len(texts(bob, limit=limit)) for limit in ("", 0, "x", 3, 500)] == [15, 15, 15, 3, 100]
    page = bob.get("/messages/?limit=2;offset=103;").json()
    assert [message["msgtext"] for message in page] == ["0", "first"]
    assert count(bob) == 105
    assert queries(bob, server, "/messages?limit=100") == few


def test_archiving_and_deleting_keep_the_counts(alice, bob):
    send(alice, "bob", "old")
    id = newest(bob)["message_id"]
    send(alice, "bob", "new")
    for _ in range(2):
        assert bob.post(f"/messages/{id}/action/archive").json() == {"id": id}
    assert (texts(bob), texts(bob, archived=1), texts(bob, archive=1)) == (
        ["new"],
        ["old"],
        ["old"],
    )
    archived = bob.get("/messages/count?archive=1").json()
    assert archived == {"count": 1, "box": "inbox", "archived": 1, "archive": 1}
    assert bob.post(f"/messages/{id}/action/unarchive").json() == {"id": id}
    assert (count(bob), count(bob, archived=1)) == (2, 0)
    assert bob.post(f"/messages/{id}/action/delete").json() == {"id": id}
    assert (texts(bob), count(bob), count(alice, box="outbox")) == (["new"], 1, 2)
    copy = newest(alice, box="outbox")["message_id"]
    assert alice.post(f"/messages/{copy}/action/delete_outbox").json() == {"id": copy}
    assert (texts(bob), count(alice, box="outbox")) == (["new"], 1)


def test_only_the_holder_touches_a_message(e2, guest, alice, bob, admin):
    send(alice, "bob")
    id, copy = newest(bob)["message_id"], newest(alice, box="outbox")["message_id"]
    with e2.unchanged():
        for client, message_id in [
            (guest, id),
            (alice, id),
            (admin, id),
            (alice, copy),
            (bob, UNKNOWN),
        ]:
            assert outcome(client.get(f"/messages/{message_id}")) == (403, None)
            for action in ("archive", "unarchive", "delete"):
                assert outcome(client.post(f"/messages/{message_id}/action/{action}")) == (
                    403,
                    None,
                )
        for client, message_id in [(guest, copy), (bob, copy), (bob, id), (alice, UNKNOWN)]:
            assert outcome(client.post(f"/messages/{message_id}/action/delete_outbox")) == (
                403,
                None,
            )


def test_a_group_reaches_each_user_once(e2, alice, bob, admin):
    e2.group("inner", bob, alice)
    poets = e2.group("poets", alice, "inner")
    assert send(bob, "poets", "Verse").json() == {"successes": 2, "poll_messages": 1}
    assert newest(alice)["for_usergroup"] == {
        "node_id": poets,
        "title": "poets",
        "type": "usergroup",
    }
    assert texts(bob, box="outbox") == ['you said "Verse" to [poets] (usergroup)']
    send(bob, "alice", "Prose")
    assert (texts(alice, for_usergroup=poets), texts(alice, for_usergroup=0)) == (
        ["Verse"],
        ["Prose"],
    )
    assert [count(alice, for_usergroup=group_id) for group_id in (poets, 0, "")] == [1, 1, 2]
    assert send(admin, "poets").json()["successes"] == 2


def test_an_outsider_reaches_nobody(e2, alice, bob):
    e2.group("poets", alice)
    refusal = {"errors": 1, "errortext": ["You are not a member of poets"]}
    assert send(bob, "poets").json() == refusal
    assert (count(alice), count(bob, box="outbox")) == (0, 1)


def test_ignoring_the_sender_blocks_and_ignoring_the_group_skips(e2, alice, bob):
    e2.group("poets", alice, bob)
    ignore(bob, "alice")
    assert send(alice, "bob").json() == {"ignores": 1}
    partly = {"successes": 1, "errors": ["User is blocking you"], "ignores": 0, "poll_messages": 1}
    assert send(alice, "poets").json() == partly
    ignore(alice, "poets")
    assert send(alice, "poets").json() == {"successes": 0, "ignores": 1}
    assert send(bob, "poets", "Alone").json() == {"successes": 1, "poll_messages": 1}
    assert (texts(bob), count(alice)) == (["Alone"], 1)


def test_a_group_costs_the_same_at_any_size(e2, server, alice):
    names = [f"u{n}" for n in range(40)]
    e2.seed(users=[{"title": name} for name in names])
    e2.group("few", alice, names[0])
    e2.group("many", alice, *names)
    alice.headers["X-Ajax-Idle"] = "1"
    cost = server.count_queries(lambda: send(alice, "few"))
    assert server.count_queries(lambda: send(alice, "many")) == cost


def test_forwards_go_ten_hops(e2, alice, bob):
    chain = [f"hop{n}" for n in range(11)] + ["bob"]
    e2.seed(
        users=[
            {"title": name, "message_forward_to": chain[n + 1]} for n, name in enumerate(chain[:-1])
        ]
    )
    assert send(alice, "hop1", "Passed on").json() == {"successes": 1}
    too_far = {"errors": 1, "errortext": ["Message forwarding recursion limit reached"]}
    assert send(alice, "hop0").json() == too_far
    assert texts(bob) == ["Passed on"]


def test_a_forward_heeds_only_its_target(e2, alice, bob, admin):
    group = e2.group("desk", alice, bob)
    clerk = e2.user("clerk", message_forward_to="desk")
    ignore(clerk, "alice")
    assert send(alice, "clerk").json()["successes"] == 2
    assert (newest(bob)["for_usergroup"]["node_id"], texts(clerk)) == (group, [])
    admin.post(f"/nodes/{group}/action/delete")
    assert newest(bob)["for_usergroup"] == BROKEN
    send(bob, "clerk", "Nowhere to go")
    assert texts(clerk) == ["Nowhere to go"]


def test_an_editor_works_a_bots_inbox(alice, editor):
    send(alice, "Cool Man Eddie", "Thanks")
    message = newest(editor, for_user=EDDIE)
    assert (message["for_user"]["node_id"], count(editor, for_user=EDDIE)) == (EDDIE, 1)
    assert editor.post(f"/messages/{message['message_id']}/action/delete").status_code == 200
    send(editor, "alice", "Any time", send_as=EDDIE)
    assert newest(alice)["author_user"]["node_id"] == EDDIE
    assert (count(editor, box="outbox"), count(editor, box="outbox", for_user=EDDIE)) == (0, 1)


def test_who_holds_which_inbox(e2, alice, bob, editor, admin):
    e2.group("E2Docs", alice)
    e2.group("CST_Group", bob)
    owners = [EDDIE, builtin.VIRGIL, builtin.CONTENT_SALVAGE, alice.id]
    held = {alice: {owners[1], alice.id}, bob: {owners[2]}, editor: {EDDIE}, admin: set(owners[:3])}
    for client, open_to_them in held.items():
        for id in owners:
            reads = [
                client.get(path, params={"for_user": id})
                for path in ("/messages", "/messages/count")
            ]
            sent = send(client, "Klaproth", send_as=id)
            if id in open_to_them:
                assert [answer.status_code for answer in (*reads, sent)] == [200] * 3
            else:
                assert (
                    list(map(outcome, reads)) == [(403, {"error": "Cannot access this inbox"})] * 2
                )
                assert outcome(sent) == (403, {"error": "Not authorized to send as this user"})


def test_racing_messages_are_all_counted(alice, bob):
    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda n: send(alice, "bob", str(n)).json(), range(12)))
    assert answers == [{"successes": 1}] * 12
    assert count(bob) == len(texts(bob)) == 12


def test_a_mass_message(e2, alice, bob, editor):
    e2.group("poets", alice)
    ignore(bob, "edda")
    names = [" alice ", "alice", "", "bob", "poets", "nobody"]
    answer = editor.post("/spamcannon", json={"recipients": names, "message": "x" * 300}).json()
    assert answer == {
        "success": 1,
        "sent_to": ["alice"],
        "errors": [
            "bob is ignoring you",
            "poets: You are not a member of poets",
            '"nobody" does not exist',
        ],
        "message": "x" * 243,
    }
    assert (texts(alice), count(editor, box="outbox")) == (["(massmail): " + "x" * 243], 1)
    with e2.unchanged():
        answer = editor.post("/spamcannon", json={"recipients": ["bob"], "message": "Hi"}).json()
    assert (answer["success"], answer["sent_to"]) == (0, [])


@pytest.mark.parametrize(
    ("body", "error"),
    [
        ([], "Invalid JSON body"),
        ({"message": "Hi"}, "No recipients specified"),
        ({"recipients": [" "], "message": "Hi"}, "No recipients specified"),
        ({"recipients": ["edda"] * 21}, "Too many recipients. Maximum is 20."),
        ({"recipients": ["edda"], "message": " "}, "No message specified"),
    ],
)
def test_bad_mass_messages(e2, editor, body, error):
    with e2.unchanged():
        assert editor.post("/spamcannon", json=body).json() == fail(error)


def test_mass_messages_are_for_editors(guest, alice):
    assert guest.post("/spamcannon").json() == fail("Not logged in")
    assert alice.post("/spamcannon").json() == fail("Permission denied. Editor access required.")
