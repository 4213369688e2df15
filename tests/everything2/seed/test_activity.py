import pytest

PEOPLE = {"users": [{"title": "ann"}], "writeups": [{"title": "Tea", "author": "ann"}]}


def test_titles_alone_make_a_poll_and_a_public_category(e2, alice):
    e2.seed(polls=[{"title": "Tea?"}], categories=[{"title": "Drinks"}])
    (poll,) = alice.get("/polls/list").json()["polls"]
    assert (poll["question"], poll["options"], poll["poll_status"]) == (
        "Tea?",
        ["Yes", "No"],
        "new",
    )
    assert alice.get("/category/list").json()["public_categories"][0]["title"] == "Drinks"


def test_seeded_votes_and_cools_move_no_balance(e2, alice):
    given = [{"writeup": "Tea (thing)", "user": "alice"}]
    ids = e2.seed(**PEOPLE, votes=given, cools=given, bookmarks=[{"node": "Tea", "user": "alice"}])
    writeup = alice.get(f"/writeups/{ids['writeups']['Tea (thing)']}").json()
    assert (writeup["vote"], writeup["cools"]) == (1, [alice.ref])
    assert alice.get(f"/users/{ids['users']['ann']}").json()["experience"] == 0
    assert alice.get(f"/users/{alice.id}").json()["bookmarks"] == [writeup["parent"]]


@pytest.mark.parametrize(
    ("part", "place"),
    [
        ({"votes": [{"writeup": "Tea", "user": "ann"}]}, "votes[0].writeup"),
        ({"cools": [{"writeup": "Tea (thing)", "user": "ann"}]}, "cools[0]"),
        ({"polls": [{"title": "P", "votes": [{"user": "ann", "choice": 2}]}]}, "polls[0].votes[0]"),
        ({"categories": [{"title": "C", "members": ["Tea", "No"]}]}, "categories[0].members[1]"),
    ],
)
def test_a_bad_item_is_named_and_nothing_loads(server, e2, part, place):
    with e2.unchanged():
        answer = server.controller().post("/seed", json={"everything2": PEOPLE | part})
    assert answer.status_code == 422
    assert f"everything2.{place}" in answer.text
