from tests.support.everything2 import BROKEN, fail, outcome
from tests.support.talk import enter, ignore, lines, queries, room, say, send, texts

NOT_POSTED = fail("Message not posted")
LONG_AGO = "0001-01-01T00:00:00+05:00"


def test_a_line_goes_to_the_speakers_room(e2, alice, bob):
    (line,) = say(alice, "  <i>Tea</i> ☕ ")["chatter"]
    assert (line["msgtext"], line["for_user"]) == ("<i>Tea</i> ☕", BROKEN)
    parlour = room(e2)
    enter(bob, parlour)
    assert say(bob, "x" * 600)["chatter"][0]["msgtext"] == "x" * 512
    assert bob.get("/chatter").json() == [line]
    assert lines(alice, room=parlour) == [("bob", "x" * 512)]


def test_lines_age(e2, server, alice):
    stamp = say(alice, "First")["chatter"][0]["timestamp"]
    server.advance(301)
    say(alice, "Second")
    for since in ("", "yesterday", stamp):
        assert lines(alice, since=since) == [("alice", "Second")]
    assert len(lines(alice, since=LONG_AGO)) == len(lines(alice, since="2001-01-01")) == 2
    assert lines(alice, since="9999-12-31T23:59:59Z") == []
    server.advance(200)
    assert len(lines(alice, since=LONG_AGO)) == len(e2.snapshot()["everything2_chatter"]) == 1


def test_paging_ignoring_and_cost(server, alice, bob):
    say(bob, "Morning")
    few = queries(alice, server, "/chatter")
    for n in range(31):
        say(alice, str(n))
    assert [len(lines(alice, limit=limit)) for limit in (0, 2, 500)] == [30, 2, 32]
    assert lines(alice, offset=30) == [("alice", "0"), ("bob", "Morning")]
    assert queries(alice, server, "/chatter") == few
    ignore(alice, "bob")
    assert lines(alice, offset=30) == [("alice", "0")]


def test_a_repeat_waits_eight_minutes(server, alice, bob):
    say(alice, "Again")
    server.advance(400)
    assert (say(alice, "Again"), say(bob, "Again")["success"]) == (NOT_POSTED, 1)
    server.advance(80)
    assert [say(alice, line)["success"] for line in ("Again", "Else", "Again")] == [1, 1, 1]


def test_what_is_not_posted(e2, alice, bob):
    e2.seed(suspensions=[{"user": "bob", "type": "chat"}])
    with e2.unchanged():
        for text in (" ", "/", "/dance", "/me", "/msg", "/msg bob", "/roll", "/invite", "/hug"):
            assert say(alice, text) == NOT_POSTED, text
        assert say(bob, "Hello") == say(bob, "/flip") == NOT_POSTED
        for body in ({}, {"message": ""}, {"message": 5}, []):
            answer = alice.post("/chatter/create", json=body)
            assert outcome(answer) == (400, {"error": "Message text is required"})


def test_clearing_spares_private_messages(e2, alice, editor, admin):
    say(alice, "Out here")
    enter(alice, room(e2))
    say(alice, "In here")
    send(alice, "root", "Private")
    refusal = {"error": "Administrator access required"}
    assert outcome(editor.post("/chatter/clear_all")) == (403, refusal)
    assert admin.post("/chatter/clear_all").json() == {"success": 1, "deleted": 2}
    assert (lines(alice), texts(admin)) == ([], ["Private"])
