"""The preferences that the server acts on."""

from tests.support.everything2 import fail
from tests.support.talk import say, texts


def prefer(client, **preferences):
    assert client.post("/preferences/set", json=preferences).status_code == 200


def test_each_switch_declines_its_own_news(e2, alice):
    admin = e2.user("root", roles=["admin"], cools=9)
    milk = e2.seed(e2nodes=[{"title": "Milk"}])["e2nodes"]["Milk"]
    news = {"cooled", "bookmarked", "moved"}
    declined = {
        "no_notify_kill": None,
        "no_coolnotification": "cooled",
        "no_bookmarkinformer": "bookmarked",
        "no_bookmarknotification": "bookmarked",
        "no_editnotification": "moved",
    }
    for switch, kind in declined.items():
        prefer(alice, **{name: name == switch for name in declined})
        id, _ = e2.writeup(alice)
        before = texts(alice)
        override = {"node_id": id, "param_name": "override_disable_bookmark", "param_value": "1"}
        admin.post("/node_parameter/set", json=override)
        admin.post(f"/cool/writeup/{id}")
        admin.post(f"/cool/bookmark/{id}")
        admin.post("/writeup_reparent/reparent", json={"new_e2node_id": milk, "writeup_ids": [id]})
        told = " ".join(texts(alice)[: -len(before) or None])
        assert {word for word in news if word in told} == news - {kind}, switch
    assert alice.get(f"/users/{alice.id}").json()["experience"] == 20 * len(declined)


def test_messages_for_those_online_reach_who_asks_for_them(e2, server, alice, bob, editor):
    e2.group("poets", alice, bob, editor)
    prefer(bob, getofflinemsgs=1)
    server.advance(240)
    assert say(alice, "/msg edda? Lost") == fail("Message not sent")
    say(alice, "/msg bob? Direct")
    say(alice, "/msg poets? Group")
    assert (texts(bob), texts(editor)) == (["OnO: Group", "OnO: Direct"], [])


def test_a_page_withholds_from_all_but_its_user_and_editors(e2, guest, alice, bob, editor):
    e2.group("poets", alice)
    both = {"lasttime", "groups"}
    for switch, key in (("hidelastseen", "lasttime"), ("hidehomenodeUG", "groups")):
        prefer(alice, **{switch: 1})
        for path in (f"/users/{alice.id}", "/nodes/lookup/user/alice"):
            shown = [both & each.get(path).json().keys() for each in (guest, bob, alice, editor)]
            assert shown == [both - {key}, both - {key}, both, both]
        assert both <= alice.get("/sessions").json()["user"].keys()
        prefer(alice, **{switch: 0})
