import re

from tests.support.everything2 import fail
from tests.support.talk import enter, gp, ignore, lines, room, say, texts


def posted(client, text):
    return say(client, text)["chatter"][0]["msgtext"]


def test_styles_are_rewritten(alice):
    styles = {
        "/ME": "/me",
        "/my": "/me's",
        "/ooc": "/whisper",
        "/me's": "/me's",
        "/gregorianchant": "/sing",
        "/sings": "/sings",
        "/doom": "/death",
    }
    for typed, style in styles.items():
        assert posted(alice, f"{typed} Tea  {{time}}") == f"{style} Tea  {{time}}"


def test_private_messages(e2, alice, bob):
    ann = e2.user("ann lee")
    assert say(alice, "/msg ann_lee Tea? Now?") == {"success": 1, "chatter": [], "poll_messages": 1}
    say(alice, "/TELL {bob ann_lee BOB nobody} Cake")
    assert (texts(ann), texts(bob)) == (["Cake", "Tea? Now?"], ["Cake"])
    assert texts(alice, box="outbox")[-1] == 'you said "Tea? Now?" to [ann lee]'


def test_messages_that_reach_some_or_nobody(e2, alice, bob, editor):
    e2.group("poets", alice, bob, editor)
    ignore(bob, "alice")
    reasons = "Recipient not found: nobody, bob is ignoring you, You are not a member of gods"
    with e2.unchanged():
        assert say(alice, "/msg {nobody bob gods} Hi") == fail(reasons)
    assert say(alice, "/msg poets Hi")["warning"] == "Message sent, but 1 user is blocking you"
    ignore(editor, "alice")
    assert say(alice, "/msg poets Hi")["warning"] == "Message sent, but 2 users are blocking you"


def test_messages_for_those_online(e2, server, alice, bob):
    e2.group("poets", alice, bob)
    say(alice, "/msg bob? Early")
    server.advance(240)
    assert say(alice, "/msg bob? Late") == fail("Message not sent")
    say(alice, "/msg poets? Anyone")
    assert (texts(alice), texts(bob)) == (["OnO: Anyone"], ["OnO: Early"])


def test_inviting(e2, alice, bob):
    say(alice, "/invite bob")
    enter(alice, room(e2))
    say(alice, "/invite bob")
    assert texts(bob) == ["come join me in [Parlour]", "come join me outside"]


def test_dice(alice):
    totals = {"3d1": 3, "3D1+4": 7, "5d1-9keep2": -7, "1000d1": 1000, "2d1keep9": 2}
    for notation, total in totals.items():
        for command in ("/roll", "/rolls"):
            assert posted(alice, f"{command} {notation}") == f"/rolls {notation} &rarr; {total}"
    assert re.fullmatch("/rolls 1d2 &rarr; [12]", posted(alice, "/coinflip"))
    # A thousand coins all come up 1 with a chance of 2 ** -1000.
    assert posted(alice, "/roll 1000d2keep1").endswith("&rarr; 2")
    for notation in ("cats", "1001d6", "2d-6", "1d0"):
        assert re.fullmatch("/rolls [^&]+", posted(alice, f"/roll {notation}"))


def test_egg_verbs(e2, bob):
    hen, monk = e2.user("hen", easter_eggs=3), e2.user("the monk", gp_opt_out=True)
    with e2.unchanged():
        assert [say(hen, f"/hug {name}")["success"] for name in ("hen", "nobody")] == [0, 0]
    assert posted(hen, "/hug BOB") == posted(hen, "/hugs bob") == "/hug bob"
    assert posted(hen, "/tea the_monk") == "/tea the monk"
    with e2.unchanged():
        assert say(hen, "/pie bob") == fail("That takes an easter egg, and you have none")
    assert (gp(bob), gp(monk)) == (6, 0)


def test_spells(e2, bob, admin):
    mage, pupil = (
        e2.user("mage", level=15, easter_eggs=1),
        e2.user("pupil", level=14, easter_eggs=1),
    )
    assert posted(mage, "/singe bob") == "/fireballs bob!"
    with e2.unchanged():
        assert [say(client, "/fireball bob")["success"] for client in (mage, pupil)] == [0, 0]
    assert posted(admin, "/sanctify bob") == "/sanctifies bob!"
    assert gp(bob) == 10


def test_switching_chatter_off(e2, bob):
    hen = e2.user("hen", easter_eggs=1)
    assert say(hen, "/chatteroff")["success"] == 1
    with e2.unchanged():
        assert say(hen, "Hello") == say(hen, "/hug bob") == fail("Message not posted")
    assert say(hen, "/msg bob Psst")["success"] == 1
    say(hen, "/chatteron")
    assert posted(hen, "Hello") == "Hello"


def test_virgil_explains_every_topic_that_he_lists(alice):
    assert say(alice, "/help")["poll_messages"] == 1
    (index,) = alice.get("/messages").json()
    assert index["author_user"]["title"] == "Virgil"
    topics = index["msgtext"].partition(": ")[2].rstrip(".").split(", ")
    for topic in topics:
        say(alice, f"/help {topic.upper()}")
    assert len(set(texts(alice))) == len(topics) + 1
    assert say(alice, "/help knitting")["error"].startswith("Unknown help topic")


def test_borging(e2, server, alice, editor, chanop):
    with e2.unchanged():
        assert say(editor, "/borg alice")["success"] == say(chanop, "/borg nobody")["success"] == 0
    say(chanop, "/borg alice too loud")
    ((author, line),) = lines(alice)
    assert author == "EDB"
    assert line.startswith("/me has swallowed [alice].")
    assert all("too loud" in texts(client)[0] for client in (alice, chanop))
    assert alice.get("/chatroom").json()["rooms"][0]["users"][0]["flags"] == [{"type": "borged"}]
    server.advance(360)
    assert say(alice, "Let me out") == fail("Message not posted")
    server.advance(60)
    assert posted(alice, "Free") == "Free"
