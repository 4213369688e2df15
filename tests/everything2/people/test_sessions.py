from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.everything2 import PASSWORD, outcome
from triptych.everything2.people import balances, levels

GUEST = {"display": {"is_guest": 1}}
DAY = 86400


def log_in(client, username="alice", passwd=PASSWORD):
    return client.post("/sessions/create", json={"username": username, "passwd": passwd})


def display(client):
    return client.get("/sessions").json()["display"]


def grant(server, user, **amounts):
    with server.service.database.transaction(write=True) as db:
        balances.add(db, user.id, server.service.clock.now(db), **amounts)


def test_logging_in_and_out(e2, guest):
    id = e2.seed(users=[{"title": "Alice", "passwd": PASSWORD}])["users"]["Alice"]
    assert guest.get("/sessions").json() == GUEST
    answer = log_in(guest, "aLICE")
    cookie, _, attributes = answer.headers["set-cookie"].partition("; ")
    assert attributes == "Path=/; HttpOnly; SameSite=Strict"
    assert str(id) not in cookie
    assert answer.json()["display"] == {
        "is_guest": 0,
        "infravision": 0,
        "votesleft": 0,
        "coolsleft": 0,
        "xp_to_level": 100,
        "writeups_to_level": 5,
    }
    assert answer.json()["user"]["is_online"] == 1
    assert guest.get("/sessions").json()["user"]["title"] == "Alice"
    for method in ("GET", "POST"):
        log_in(guest)
        answer = guest.request(method, "/sessions/delete")
        assert answer.headers["set-cookie"] == f"userpass=; {attributes}"
        assert answer.json() == guest.get("/sessions").json() == GUEST


def test_a_failed_login_is_bare(guest, alice):
    for name, password in (("alice", "wrong"), ("nobody", PASSWORD), ("Virgil", PASSWORD)):
        assert outcome(log_in(guest, name, password)) == (403, None)
    for body in ({}, {"username": "alice"}, {"username": "alice", "passwd": ""}):
        assert outcome(guest.post("/sessions/create", json=body)) == (400, None)


def test_guessing_is_throttled(server, guest, alice):
    assert {log_in(guest, passwd="wrong").status_code for _ in range(10)} == {403}
    assert log_in(guest).status_code == 429
    server.advance(900)
    assert log_in(guest).status_code == 200


def test_an_altered_cookie_is_a_guest(guest, alice, bob):
    hers, his = alice.cookies["userpass"], bob.cookies["userpass"]
    spliced = f"{his.rpartition('.')[0]}.{hers.rpartition('.')[2]}"
    for cookie in (hers[:-1], f"{hers}x", spliced, "alice", "%00", '{"a": 1}'):
        assert guest.get("/sessions", headers={"Cookie": f"userpass={cookie}"}).json() == GUEST


@pytest.mark.parametrize(
    ("roles", "powers"),
    [
        (["admin"], ["ed", "admin", "chanop"]),
        (["developer", "editor"], ["ed", "dev"]),
        (["clientdev", "chanop"], ["chanop", "client"]),
    ],
)
def test_powers(e2, roles, powers):
    assert display(e2.user("staff", roles=roles))["powers"] == powers


def test_a_nested_group_confers_any_role_but_admin(e2, alice):
    e2.group("inner", alice)
    e2.group("outer", "inner")
    for group in ("gods", "Content Editors"):
        e2.group(group, "outer")
    assert display(alice)["powers"] == ["ed"]


def test_gains_are_shown_once(server, e2):
    alice = e2.user("alice", GP=10, experience=5)
    assert not {"newxp", "newgp"} & display(alice).keys()
    grant(server, alice, experience=20, gp=3)
    assert display(alice).items() >= {"newxp": 20, "newgp": 3}.items()
    assert not {"newxp", "newgp"} & display(alice).keys()
    grant(server, alice, experience=-4, gp=-1)
    shown = display(alice)
    assert (shown["newxp"], shown.get("newgp")) == (-4, None)


@pytest.mark.parametrize(
    ("level", "votes", "cools"), [(0, 7, 9), (3, 50, 9), (4, 50, 1), (25, 50, 2), (100, 50, 5)]
)
def test_a_new_day_sets_the_allowance(server, e2, level, votes, cools):
    server.set_clock("2030-01-01T23:00:00Z")
    alice = e2.user("alice", level=level, votesleft=7, cools=9)
    assert display(alice).items() >= {"votesleft": 7, "coolsleft": 9}.items()
    server.advance(3600)
    assert display(alice).items() >= {"votesleft": votes, "coolsleft": cools}.items()
    grant(server, alice, votes=2)
    assert display(alice)["votesleft"] == votes + 2


def test_a_suspension_holds_the_allowance_at_zero_until_it_lapses(server, e2):
    alice = e2.user("alice", level=4)
    vote = {"user": "alice", "type": "vote", "seconds": 2 * DAY}
    e2.seed(suspensions=[vote, {"user": "alice", "type": "cool"}])
    server.advance(DAY)
    assert display(alice).items() >= {"votesleft": 0, "coolsleft": 0}.items()
    server.advance(DAY)
    assert display(alice).items() >= {"votesleft": 50, "coolsleft": 0}.items()


def test_racing_requests_are_told_of_a_gain_once(server, alice):
    grant(server, alice, experience=20)
    with ThreadPoolExecutor(6) as pool:
        told = list(pool.map(lambda _: display(alice).get("newxp", 0), range(6)))
    assert sum(told) == 20


@pytest.mark.parametrize(
    ("experience", "writeups", "level", "title"),
    [
        (-5, 50, 0, "Initiate"),
        (299, 50, 1, "Novice"),
        (10**6, 14, 2, "Acolyte"),
        (13600, 80, 16, "Panjandrum"),
        (34999, 500, 25, "Vizier"),
        (35000, 500, 26, "Vizier"),
        (10**6, 454, 90, "Avatar"),
        (219999, 500, 99, "Transcendent"),
        (10**6, 10**4, 100, "Godhead"),
    ],
)
def test_a_level_takes_both_experience_and_writeups(experience, writeups, level, title):
    assert levels.reached(experience, writeups) == level
    assert levels.TITLES[level] == title
