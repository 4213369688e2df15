"""Rules that must hold when the same request reaches two workers at once."""

from functools import partial

import pytest

from tests.operations.support import APP, Person, accounts, at_once, redeem, sandbox, statuses
from tests.support import databases
from tests.support.everything2 import Community
from tests.vutuv.hiring.support import A_DAY, COMPLETE
from tests.vutuv.support import ok, write

pytestmark = pytest.mark.slow
CROWD = 12


@pytest.fixture(scope="module")
def shared_server(tmp_path_factory):
    with (
        databases.fresh_database() as url,
        sandbox(tmp_path_factory.mktemp("data"), url, "--workers", 2) as server,
    ):
        yield server


@pytest.fixture
def people(server):
    server.set_clock("2031-03-02T09:10:00Z")
    server.seed(**accounts("ada", "bob", level=9, GP=5, votesleft=5, cools=5))
    return Person(server, "ada"), Person(server, "bob")


def crowd(call, *arguments, **options):
    return at_once(*[partial(call, *arguments, **options)] * CROWD)


def successes(answers):
    return sum(bool(ok(answer)["success"]) for answer in answers)


def test_gp_is_spent_once(people):
    shop = people[0].everything2
    assert successes(crowd(shop.post, "/giftshop/buyvotes", json={"amount": 2})) == 2
    status = ok(shop.get("/giftshop/status"))
    assert (status["gp"], status["votesLeft"]) == (1, 9)


def test_sanctifying_and_costumes_overdraw_nobody(server):
    server.set_clock("2031-10-31T09:10:00Z")
    server.seed(**accounts("ada", "bob", level=11, GP=35))
    ada, bob = (Person(server, name).everything2 for name in ("ada", "bob"))
    assert successes(crowd(ada.post, "/sanctify/give", json={"recipient": "bob"})) == 3
    assert successes(crowd(bob.post, "/costumes/buy", json={"costume": "Ghost"})) == 2
    assert [ok(client.get("/sanctify/status"))["gp"] for client in (ada, bob)] == [5, 5]


def test_a_vote_and_a_cool_count_once(server, people):
    ada, bob = (person.everything2 for person in people)
    writeup, _ = Community(server).writeup(bob)
    assert successes(crowd(ada.post, f"/vote/writeup/{writeup}", json={"weight": 1})) == 1
    assert successes(crowd(ada.post, f"/cool/writeup/{writeup}")) == 1
    shown = ok(ada.get(f"/writeups/{writeup}"))
    assert (shown["reputation"], len(shown["cools"])) == (1, 1)
    assert ok(ada.get("/giftshop/status"))["votesLeft"] == 4


def test_a_poll_takes_one_vote_of_each_user(server, people):
    poll = {"title": "Cup", "author": "bob", "question": "Which?", "options": ["Tea", "Coffee"]}
    poll_id = Community(server).seed(polls=[poll | {"status": "current"}])["polls"]["Cup"]
    answers = crowd(
        people[0].everything2.post, "/poll/vote", json={"poll_id": poll_id, "choice": 0}
    )
    assert sum(bool(answer.json().get("success")) for answer in answers) == 1


def test_a_title_is_given_once(people):
    answers = crowd(people[0].everything2.post, "/e2nodes/create", json={"title": "Tea"})
    assert statuses(answers) == [200] + [409] * (CROWD - 1)


def test_crossing_requests_make_one_connection(server):
    names = [f"member{n}" for n in range(CROWD)]
    server.seed(vutuv=accounts(*names)["vutuv"])
    clients = {name: Person(server, name).vutuv for name in names}
    pairs = zip(names, reversed(names), strict=True)
    answers = at_once(*(partial(clients[a].post, f"/users/{b}/connection") for a, b in pairs))
    assert statuses(answers) == [200] * (CROWD // 2) + [201] * (CROWD // 2)
    for client in clients.values():
        counts = ok(client.get("/me"))["counts"]
        assert counts == {"followers": 1, "following": 1, "connections": 1, "posts": 0}


def test_a_request_holds_one_message(people):
    ada, bob = (person.vutuv for person in people)
    answers = crowd(ada.post, "/users/bob/messages", json={"body": "Hello"})
    assert statuses(answers) == [201] + [409] * (CROWD - 1)
    assert [request["unread"] for request in ok(bob.get("/conversations"))["requests"]] == [1]


def test_a_like_counts_once(people):
    ada, bob = (person.vutuv for person in people)
    post = f"/posts/{write(bob)['id']}"
    assert all(answer.is_success for answer in crowd(ada.put, f"{post}/like"))
    assert ok(ada.get(f"{post}/engagement"))["likes"] == 1


def test_an_authorization_code_is_redeemed_once(server, people):
    server.seed(vutuv={"apps": [APP]})
    assert statuses(crowd(redeem(server), server)) == [200] + [400] * (CROWD - 1)


def test_a_device_code_is_redeemed_once(server, people):
    device = server.client("/api/v1/oauth/device")
    code = device.post("/code", json={}).json()
    server.control("/opentil/device", {"user_code": code["user_code"], "username": "ada"})
    poll = {
        "device_code": code["device_code"],
        "grant_type": "urn:ietf:params:oauth:grant-type:device_code",
    }
    assert statuses(crowd(device.post, "/token", json=poll)) == [200] + [400] * (CROWD - 1)


def test_equal_titles_get_different_slugs_and_share_their_new_tag(people):
    ada = people[0]
    new = {"title": "Same", "tag_names": ["new"], "category_name": "New", "published": True}
    answers = at_once(*(partial(ada.note, f"Text {n}", **new) for n in range(CROWD)))
    assert len({ok(answer, 201)["slug"] for answer in answers}) == CROWD
    assert [tag["taggings_count"] for tag in ok(ada.opentil.get("/tags"))["data"]] == [CROWD]
    assert len(ok(ada.opentil.get("/categories"))["data"]) == 1


def test_parallel_guesses_of_a_password_are_all_counted(server, people):
    guess = {"username": "ada", "passwd": "wrong"}
    answers = crowd(server.client("/api").post, "/sessions/create", json=guess)
    assert statuses(answers).count(429) == CROWD - 10


def test_a_member_gets_three_postings_on_the_board_each_with_its_own_slug(server, people):
    server.control("/clock", {"advance_seconds": 3 * A_DAY})
    answers = crowd(people[0].vutuv.post, "/jobs", json=COMPLETE | {"publish": True})
    assert statuses(answers) == [201] * 3 + [409] * (CROWD - 3)
    assert len({job["url"] for job in ok(people[1].vutuv.get("/jobs"))["jobs"]}) == 3
