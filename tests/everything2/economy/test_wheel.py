import pytest

from tests.support.everything2 import fail, outcome
from triptych.everything2.economy import wheel

# The last draw of each prize, and what it adds.
TABLE = [
    (3914, "nothing", {}),
    (3929, "easter_egg", {"easter_eggs": 3}),
    (4949, "easter_egg", {"easter_eggs": 1}),
    (4998, "cool", {"cools": 1}),
    (4999, "cool", {"cools": 5}),
    (5000, "gp", {"gp": 500}),
    (5005, "gp", {"gp": 158}),
    (5010, "gp", {"gp": 42}),
    (5099, "gp", {"gp": 100}),
    (5199, "token", {"tokens": 1}),
    (5239, "nothing", {}),
    (5499, "gp", {"gp": 25}),
    (6499, "gp", {"gp": 10}),
    (6749, "gp", {"gp": 6}),
    (8999, "refund", {}),
    (9999, "gp", {"gp": 1}),
]


@pytest.fixture
def spin(server, monkeypatch):
    server.set_clock("2031-03-02T09:00:00Z")

    def spin(client, draw=0):
        monkeypatch.setattr("handlers.everything2.wheel.randbelow", lambda n: range(n)[draw])
        return client.post("/wheel/spin")

    return spin


def test_every_draw_wins_what_the_table_says():
    assert wheel.DRAWS == 10_000
    for draw in range(wheel.DRAWS):
        prize = wheel.prize_for(draw)
        assert (prize.type, prize.gains) == next(row[1:] for row in TABLE if draw <= row[0]), draw


def test_each_prize_is_paid(e2, spin):
    player = e2.user("pat", GP=100)
    held = {"gp": 100, "cools": 0, "tokens": 0, "easter_eggs": 0}
    for count, (draw, type, gains) in enumerate(TABLE, 1):
        held = {name: amount + gains.get(name, 0) for name, amount in held.items()}
        held["gp"] -= 0 if type == "refund" else 5
        answer = spin(player, draw).json()
        assert (answer["prizeType"], answer["user"]["spinCount"]) == (type, count)
        assert answer["vars"] | {"gp": answer["user"]["GP"]} == held


def test_the_cost_comes_before_the_prize(e2, spin):
    player = e2.user("pat", GP=9)
    assert spin(player).json()["user"]["GP"] == 4
    poor = "You need at least 5 GP to spin the wheel. Come back when you have GP to burn."
    with e2.unchanged():
        assert outcome(spin(player, 5000)) == (403, fail(poor))


def test_halloween_is_free(server, spin, alice):
    server.set_clock("2031-10-31T00:00:00Z")
    assert [spin(alice, draw).json()["user"]["GP"] for draw in (0, 7000, 9000)] == [0, 0, 1]
    server.advance(24 * 3600)
    assert spin(alice).status_code == 403


def test_guests_and_the_opted_out_may_not_spin(e2, guest, spin):
    assert outcome(spin(guest)) == (403, fail("You must be logged in to spin the wheel."))
    refused = spin(e2.user("monk", GP=50, gp_opt_out=True))
    assert refused.status_code == 403
    assert refused.json()["error"].startswith("Your vow of poverty does not allow you to gamble.")
