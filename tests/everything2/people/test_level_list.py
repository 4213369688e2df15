KEYS = ("level", "title", "xp", "writeups", "votes", "cools")


def ask(client, first, second):
    return client.get(f"/levels/get_levels?first_level={first}&second_level={second}").json()


def rows(client, first, second):
    return [tuple(level[key] for key in KEYS) for level in ask(client, first, second)["levels"]]


def test_the_default_range_marks_the_callers_level(e2):
    answer = e2.user("four", level=4).get("/levels/get_levels").json()
    assert [level["is_user_level"] for level in answer.pop("levels")] == [n == 4 for n in range(13)]
    assert answer == {"success": 1, "first_level": 0, "second_level": 12, "user_level": 4}


def test_the_figures(guest):
    assert rows(guest, -5, 1) == [
        (-5, "Archdemon", -5_000_000, 0, 10000, 1000),
        (-4, "Archdemon", -4_000_000, 0, 10000, 1000),
        (-3, "Demon", -3_000_000, 0, 1000, 100),
        (-2, "Master Arcanist", -2_000_000, 0, 500, 50),
        (-1, "Arcanist", -1_000_000, 0, "NONE", "NONE"),
        (0, "Initiate", 0, 0, 0, 0),
        (1, "Novice", 100, 5, 50, 0),
    ]
    assert rows(guest, 25, 25) == [(25, "Vizier", 32500, 125, 50, 2)]
    assert rows(guest, 100, 100) == [(100, "Transcendent", 220_000, 500, 50, 5)]
    assert rows(guest, 200, 200) == [(200, "Transcendent", 470_000, 1000, 50, 5)]


def test_the_range_is_bounded(guest):
    assert [len(rows(guest, *bounds)) for bounds in [(0, 0), (5, 4), (0, 99)]] == [1, 0, 100]
    for span in [(0, 100), (-(10**30), 10**30)]:
        assert ask(guest, *span)["error"].startswith("Cannot display more than 100 levels")
