from tests.support.everything2 import fail
from tests.support.talk import gp, texts


def buy(client, costume):
    return client.post("/costumes/buy", json={"costume": costume}).json()


def display_name(client):
    users = client.get("/chatroom").json()["rooms"][0]["users"]
    return next(user["displayName"] for user in users if user["userId"] == client.id)


def test_a_costume_shows_only_in_season(e2, server):
    ada = e2.user("ada", GP=60)
    server.set_clock("2031-10-24T23:59:00Z")
    assert "25 October" in buy(ada, "")["error"]
    server.advance(60)
    assert buy(ada, "Ghost")["newGP"] == 30
    assert buy(ada, " [<Sea>] serpent& ")["newCostume"] == "Sea serpent"
    server.set_clock("2031-11-02T23:59:00Z")
    assert (display_name(ada), gp(ada), texts(ada)) == ("Sea serpent", 0, [])
    server.advance(60)
    assert display_name(ada) == "ada"


def test_refusals_cost_nothing_and_nor_does_an_admins(e2, server, admin):
    server.set_clock("2031-10-31T12:00:00Z")
    ada, poor = e2.user("ada", GP=29), e2.user("poor", GP=30, gp_opt_out=True)
    refused = {"[ ]": "needs a name", "a" * 41: "40 characters", "ROOT": "user's", "Elf": "30 GP"}
    with e2.unchanged():
        for costume, words in refused.items():
            assert words in buy(ada, costume)["error"]
    assert (buy(admin, "a" * 40)["newGP"], buy(poor, "Elf")["newGP"]) == (0, 30)


def test_an_editor_takes_it_away(e2, editor):
    def remove(name):
        return editor.post("/costumes/remove", json={"username": name}).json()

    ada = e2.user("ada", costume="Ghost")
    assert remove("ADA")["oldCostume"] == "Ghost"
    assert [message["author_user"]["title"] for message in ada.get("/messages").json()] == [
        "Klaproth"
    ]
    with e2.unchanged():
        assert remove("ada") == fail("ada wears no costume")
        assert remove("") == fail("Username is required")
        assert remove("Ghost") == fail("User 'Ghost' not found")
