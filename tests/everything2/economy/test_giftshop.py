from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.everything2 import fail, outcome

STOCK = {"GP": 200, "votesleft": 10, "cools": 2, "tokens": 1, "easter_eggs": 3}
ORDER = {"recipient": "BOB", "reason": "For tides", "amount": 2, "topic": "Hello"}
# Each trade's level, and what its refusals call it.
TRADES = {
    "star": (1, "give stars", "giving stars"),
    "buyvotes": (2, "buy votes", "buying votes"),
    "giveching": (4, "give C!s", None),
    "buytoken": (6, "buy tokens", "buying tokens"),
    "settopic": (6, "set the topic", None),
    "buyeggs": (7, "buy easter eggs", "buying eggs"),
    "giveegg": (7, "give easter eggs", None),
    "givevotes": (9, "give votes", None),
    "buyching": (12, "buy C!s", "buying C!s"),
}


@pytest.fixture(autouse=True)
def morning(server):
    server.set_clock("2031-03-02T09:00:00Z")


@pytest.fixture
def rich(e2):
    return e2.user("rich", level=12, **STOCK)


@pytest.fixture
def bob(e2):
    return e2.user("bob", level=1)


def trade(client, name, **body):
    answer = client.post(f"/giftshop/{name}", json=ORDER | body)
    assert answer.status_code == 200
    return answer.json()


def done(message, **keys):
    return {"success": 1, "message": message, **keys}


def status(client):
    return client.get("/giftshop/status").json()


def last_message(client):
    message = client.get("/messages").json()[0]
    assert message["author_user"]["title"] == "Cool Man Eddie"
    return message["msgtext"]


def test_status(e2, alice, rich, guest):
    assert status(e2.user("seven", level=7, **STOCK)) == {
        "success": 1,
        "gp": 200,
        "level": 7,
        "votesLeft": 10,
        "coolsLeft": 2,
        "tokens": 1,
        "easterEggs": 3,
        "starCost": 45,
        "canBuyChing": True,
        "chingCooldownMinutes": 0,
        "topicSuspended": False,
        "gpOptOut": False,
    }
    assert (status(alice)["starCost"], status(rich)["starCost"]) == (80, 25)
    assert outcome(guest.get("/giftshop/status")) == (403, fail("You must be logged in."))


@pytest.mark.parametrize("name", TRADES)
def test_each_trade_has_its_level_and_heeds_the_vow_of_poverty(e2, bob, name):
    level, to_do, doing = TRADES[name]
    junior = e2.user(
        "junior", level=level - 1, roles=[] if name == "settopic" else ["admin"], **STOCK
    )
    with e2.unchanged():
        refused = junior.post(f"/giftshop/{name}").json()
    assert refused == fail(f"You must be at least Level {level} to {to_do}.")
    assert trade(e2.user("senior", level=level, **STOCK), name)["success"] == 1
    answer = trade(e2.user("monk", level=level, gp_opt_out=True, **STOCK), name)
    assert answer.get("error") == (doing and f"Your vow of poverty prevents you from {doing}.")


def test_purchases(rich):
    assert trade(rich, "buyvotes", amount="1") == done(
        "You purchased 1 votes.", newGP=199, votesLeft=11
    )
    assert trade(rich, "buytoken") == done("You purchased a token.", newGP=174, tokens=2)
    assert trade(rich, "buyeggs") == done("You purchased 2 easter eggs.", newGP=124, easterEggs=5)
    assert trade(rich, "buyching") == done("You purchased a C!", newGP=24, coolsLeft=3)


def test_one_egg_is_the_default(rich):
    assert rich.post("/giftshop/buyeggs").json()["message"] == "You purchased 1 easter egg."


def test_bought_votes_last_until_midnight(server, rich):
    assert trade(rich, "buyvotes", amount=100)["votesLeft"] == 110
    server.advance(15 * 3600)
    assert status(rich)["votesLeft"] == 50


def test_one_cool_can_be_bought_in_24_hours(server, e2, rich):
    trade(rich, "buyching")
    server.advance(20 * 3600 + 14 * 60)
    wait = "You can only buy one C! every 24 hours. You can buy another in 3 hours, 45 minutes."
    with e2.unchanged():
        assert trade(rich, "buyching") == fail(wait)
    assert (status(rich)["canBuyChing"], status(rich)["chingCooldownMinutes"]) == (False, 225)
    server.advance(226 * 60)
    assert trade(rich, "buyching")["newGP"] == 0


def test_a_star(rich, bob):
    assert trade(rich, "star", anonymous=True) == done(
        "a Gold Star has been awarded to bob.", newGP=175
    )
    assert "[rich]" in last_message(bob)
    assert "For tides" in last_message(bob)
    assert trade(rich, "star", color="Orange")["message"].startswith("an Orange Star has")


def test_gifts_arrive(rich, bob, admin):
    assert trade(rich, "givevotes") == done("2 votes given to bob.", votesLeft=8)
    assert trade(rich, "givevotes", amount="1")["message"] == "1 vote given to bob."
    assert "[rich]" in last_message(bob)
    assert trade(rich, "giveching") == done("A C! has been given to bob.", coolsLeft=1)
    egg = trade(rich, "giveegg", anonymous=1)
    assert egg == done("An easter egg has been given to bob.", easterEggs=2)
    assert "someone mysterious" in last_message(bob)
    assert "rich" not in last_message(bob)
    assert [status(bob)[key] for key in ("votesLeft", "coolsLeft", "easterEggs")] == [3, 1, 1]
    assert admin.get("/user/sanctity?username=bob").json()["sanctity"] == 3


def test_a_gift_adds_to_an_allowance_that_is_not_yet_drawn(server, rich, bob):
    server.advance(24 * 3600)
    trade(rich, "givevotes")
    assert (status(rich)["votesLeft"], status(bob)["votesLeft"]) == (48, 52)


def test_racing_gifts_neither_overspend_nor_get_lost(rich, bob):
    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(lambda _: trade(rich, "givevotes", amount=3), range(8)))
    assert sum(answer["success"] for answer in answers) == 3
    assert (status(rich)["votesLeft"], status(bob)["votesLeft"]) == (1, 9)


def test_the_topic_costs_a_token_and_is_screened(rich, editor):
    answer = trade(rich, "settopic", topic='<b onclick="x()">Tea</b><script>x()</script>')
    assert answer == done("The topic has been updated.", tokens=0, newTopic="<b>Tea</b>")
    outside = rich.post("/chatroom/change_room", json={"room_id": 0}).json()
    assert outside["room_topic"] == "<b>Tea</b>"
    assert trade(rich, "settopic") == fail("You don't have any tokens.")
    assert trade(editor, "settopic")["tokens"] == 0


def test_a_topic_suspension_binds_editors_too(e2, editor):
    e2.seed(suspensions=[{"user": "edda", "type": "topic"}])
    assert status(editor)["topicSuspended"] is True
    assert trade(editor, "settopic") == fail("Your topic privileges have been suspended.")


def test_refusals_come_in_order_and_change_nothing(e2, rich, alice, bob):
    poor, nobody = e2.user("poor", level=12), "You must specify a recipient."
    cases = [
        (rich, "star", {"recipient": "", "reason": ""}, nobody),
        (
            rich,
            "star",
            {"recipient": "x", "reason": " "},
            "You must specify a reason for giving the star.",
        ),
        (poor, "star", {"recipient": "x"}, "User 'x' not found."),
        (poor, "star", {"recipient": "poor"}, "You cannot give a star to yourself."),
        (poor, "star", {}, "You need at least 25 GP to give a star."),
        (rich, "buyvotes", {"amount": -1}, "You must specify a positive number of votes."),
        (
            rich,
            "buyvotes",
            {"amount": 2**52},
            f"You need at least {2**52} GP to buy {2**52} votes.",
        ),
        (rich, "givevotes", {"recipient": None, "amount": 0}, nobody),
        (rich, "givevotes", {"amount": "26"}, "You must give between 1 and 25 votes."),
        (
            rich,
            "givevotes",
            {"recipient": "x", "amount": 11},
            "You don't have enough votes to give.",
        ),
        (rich, "givevotes", {"recipient": "x"}, "User 'x' not found."),
        (rich, "givevotes", {"recipient": "rich"}, "You cannot give votes to yourself."),
        (poor, "giveching", {"recipient": ""}, "You don't have any C!s to give away."),
        (rich, "giveching", {"recipient": "rich"}, "You cannot give a C! to yourself."),
        (rich, "giveching", {"recipient": "alice"}, "The recipient must be at least Level 1."),
        (poor, "buyching", {}, "You need at least 100 GP to buy a C!."),
        (poor, "buytoken", {}, "You need at least 25 GP to buy a token."),
        (rich, "settopic", {"topic": ""}, "You must specify a topic."),
        (rich, "settopic", {"topic": "<script>x</script>"}, "Invalid topic."),
        (rich, "settopic", {"topic": "No information here"}, "Invalid topic."),
        (poor, "buyeggs", {"amount": 6}, "You can buy between 1 and 5 eggs at a time."),
        (poor, "buyeggs", {}, "You need at least 50 GP to buy 2 eggs."),
        (poor, "giveegg", {"recipient": ""}, "You don't have any easter eggs to give."),
        (rich, "giveegg", {"recipient": "rich"}, "You cannot give an easter egg to yourself."),
    ]
    with e2.unchanged():
        for client, name, body, error in cases:
            assert trade(client, name, **body) == fail(error)
        assert outcome(rich.post("/giftshop/star", content="{")) == (400, None)
