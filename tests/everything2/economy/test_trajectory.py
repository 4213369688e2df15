from tests.support.everything2 import outcome

KEYS = ("year", "month", "writeup_count", "user_count", "cool_count", "cnw_ratio")


def test_each_month_is_counted(server, e2, alice, bob):
    server.set_clock("2030-12-31T23:00:00Z")
    e2.writeup(alice, "Before")
    server.advance(3600)
    for author, title in [(alice, "a"), (alice, "b"), (bob, "c")]:
        e2.writeup(author, title)
    e2.seed(cools=[{"writeup": f"{letter} (thing)", "user": "bob"} for letter in "ab"])
    server.set_clock("2031-03-01T00:00:00Z")
    e2.seed(cools=[{"writeup": "c (thing)", "user": "alice"}])
    data = alice.get("/trajectory/get_data?back_to_year=2031").json()["data"]
    assert [tuple(month[key] for key in KEYS) for month in data] == [
        (2031, 3, 0, 0, 1, "0.00"),
        (2031, 2, 0, 0, 0, "0.00"),
        (2031, 1, 3, 2, 2, "0.67"),
    ]


def test_how_far_back_it_goes(server, alice, guest):
    server.set_clock("2031-03-01T00:00:00Z")
    for asked, year, months in [("", 2026, 63), ("x", 2026, 63), (5, 1999, 387), (2040, 2040, 0)]:
        answer = alice.get(f"/trajectory/get_data?back_to_year={asked}").json()
        assert (answer["current_year"], answer["back_to_year"]) == (2031, year)
        assert len(answer["data"]) == months
    refusal = {"error": "You must be logged in to view site trajectory data."}
    assert outcome(guest.get("/trajectory/get_data")) == (403, refusal)
