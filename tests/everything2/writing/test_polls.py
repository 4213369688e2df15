import pytest

from tests.support.everything2 import UNKNOWN, fail, outcome

PROPOSAL = {"title": "Cup", "question": "Which?", "options": ["Tea", "Coffee"]}


@pytest.fixture
def add_poll(e2, alice):
    def add_poll(title="Cup", status="current", **more):
        item = PROPOSAL | {"title": title, "author": "alice", "status": status, **more}
        return e2.seed(polls=[item])["polls"][title]

    return add_poll


def vote(client, poll_id, choice):
    return client.post("/poll/vote", json={"poll_id": poll_id, "choice": choice})


def listed(client, **query):
    return client.get("/polls/list", params=query).json()


def test_a_vote_is_counted_once(e2, alice, bob, guest, add_poll):
    poll = add_poll()
    vote(alice, poll, 1)
    assert vote(bob, str(poll), "0").json() == {
        "success": True,
        "message": "Vote recorded successfully",
        "poll": PROPOSAL
        | {
            "node_id": poll,
            "poll_author": alice.id,
            "author_name": "alice",
            "poll_status": "current",
        }
        | {"e2poll_results": [1, 1], "totalvotes": 2, "userVote": 0},
    }
    with e2.unchanged():
        again = {"error": "You have already voted on this poll", "previous_vote": 0}
        assert outcome(vote(bob, poll, 1)) == (400, again)
    assert [listed(client)["polls"][0]["user_vote"] for client in (alice, bob, guest)] == [
        1,
        0,
        None,
    ]
    assert listed(guest)["polls"][0]["results"] == ["1", "1"]


def test_every_vote_counts_where_several_are_allowed(alice, add_poll):
    poll = add_poll(status="open", multiple=True)
    for choice in (1, 1, 0):
        answer = vote(alice, poll, choice)
    assert answer.json()["poll"]["e2poll_results"] == [1, 2]
    assert listed(alice)["polls"][0]["user_vote"] == 0


def test_refused_votes(e2, alice, guest, add_poll):
    poll, queued = add_poll(), add_poll("Queued", "new")
    missing = {"error": "Missing required fields: poll_id and choice"}
    with e2.unchanged():
        assert outcome(vote(guest, poll, 0)) == (403, {"error": "You must be logged in to vote"})
        assert outcome(vote(alice, None, 0)) == outcome(vote(alice, poll, None)) == (400, missing)
        for choice in (-1, 0.5, "one"):
            assert outcome(vote(alice, poll, choice)) == (
                400,
                {"error": "Invalid choice: must be a number"},
            )
        assert outcome(vote(alice, alice.id, 0)) == (404, {"error": "Poll not found"})
        closed = {"error": "This poll is not open for voting", "poll_status": "new"}
        assert outcome(vote(alice, queued, 9)) == (400, closed)
        beyond = {"error": "Invalid choice: must be between 0 and 1", "num_options": 2}
        assert outcome(vote(alice, poll, 2)) == (400, beyond)


def test_an_admin_deletes_votes(alice, bob, admin, add_poll):
    poll = add_poll()
    for client, choice in [(alice, 0), (bob, 1), (admin, 1)]:
        vote(client, poll, choice)

    def delete(client=admin, **body):
        return outcome(client.post("/poll/delete_vote", json=body))

    assert delete(alice, poll_id=poll) == (403, {"error": "Admin access required"})
    assert delete() == (400, {"error": "Missing required field: poll_id"})
    assert delete(poll_id=UNKNOWN) == (404, {"error": "Poll not found"})
    one = {"success": True, "message": "Deleted 1 vote(s)", "deleted_count": 1, "poll_id": poll}
    assert delete(poll_id=poll, voter_user=bob.id) == (200, one | {"new_total": 2})
    assert delete(poll_id=poll, voter_user=bob.id)[1]["deleted_count"] == 0
    assert vote(bob, poll, 0).json()["poll"]["e2poll_results"] == [2, 1]
    assert delete(poll_id=poll)[1]["deleted_count"] == 3
    assert listed(bob)["polls"][0]["results"] == ["0", "0"]


def test_the_list_filters_and_pages(guest, add_poll):
    for status in ("closed", "current", "open", "new"):
        add_poll(status, status)

    def titles(**query):
        return [poll["title"] for poll in listed(guest, **query)["polls"]]

    assert titles() == ["new", "open", "current"]
    assert titles(status="closed") == ["closed"]
    assert titles(status="whatever") == ["new", "open", "current", "closed"]
    page = listed(guest, startat=1, limit=0)
    assert [poll["title"] for poll in page.pop("polls")] == ["open"]
    assert page == {"success": 1, "has_more": True, "total": 3, "startat": 1, "limit": 1}


def test_a_member_proposes_a_poll(alice):
    body = {"title": " [Cup] ", "question": "Which?", "options": ["Tea", " ", "Coffee"]}
    created = alice.post("/poll_creator/create", json=body).json()
    assert created["message"].startswith("Poll created successfully")
    assert listed(alice)["polls"] == [
        {
            "poll_id": created["poll_id"],
            "title": "Cup",
            "question": "Which?",
            "poll_author": {"node_id": alice.id, "title": "alice"},
            "poll_status": "new",
            "totalvotes": 0,
            "options": ["Tea", "Coffee", "None of the above"],
            "results": ["0", "0", "0"],
            "user_vote": None,
        }
    ]


def test_refused_proposals(e2, alice, add_poll):
    add_poll()
    cases = [
        ({"title": " ", "question": ""}, "Poll title is required"),
        ({"title": "[]"}, "Poll title is required"),
        ({"title": "x" * 65, "question": None}, "Poll question is required"),
        ({"options": ["Tea"]}, "At least 2 answer options are required"),
        ({"options": ["Tea", " "]}, "At least 2 answer options are required"),
        ({"title": "x" * 65}, "Poll title must be 64 characters or less"),
        ({"question": "x" * 256}, "Question must be 255 characters or less"),
        ({"options": ["Tea", "x" * 256]}, "Each option must be 255 characters or less"),
        ({"title": "CUP"}, "A poll with the title 'CUP' already exists"),
        ({"options": "Tea"}, "invalid_json"),
    ]
    with e2.unchanged():
        for fault, error in cases:
            answer = alice.post("/poll_creator/create", json=PROPOSAL | fault)
            assert outcome(answer) == (200, fail(error))


def test_a_new_current_poll_closes_the_old_and_is_announced(alice, admin, add_poll):
    add_poll("Old")
    poll = add_poll("Next", "new")
    alice.post("/preferences/notifications", json={"notifications": {"1930854": 1}})
    answer = admin.post("/polls/set_current", json={"poll_id": poll}).json()
    assert answer == {"success": 1, "message": "Poll set as current", "poll_id": poll}
    assert alice.get("/notifications").json()["notifications"][0]["text"] == "New poll: [Next]"
    admin.post("/polls/set_current", json={"poll_id": poll})
    assert [poll["poll_status"] for poll in listed(alice, status="all")["polls"]] == [
        "current",
        "closed",
    ]


def test_a_poll_is_deleted_with_its_votes(alice, admin, add_poll):
    vote(alice, poll := add_poll(), 0)
    answer = admin.post("/polls/delete", json={"poll_id": poll}).json()
    assert answer == {"success": 1, "message": "Poll deleted successfully", "poll_id": poll}
    assert listed(alice)["total"] == 0


@pytest.mark.parametrize("path", ["/polls/set_current", "/polls/delete"])
def test_the_queue_refuses_softly(e2, alice, admin, add_poll, path):
    poll = add_poll()
    with e2.unchanged():
        assert alice.post(path, json={"poll_id": poll}).json() == fail("Admin access required")
        assert admin.post(path, content="{").json() == fail("Invalid JSON")
        assert admin.post(path).json() == fail("poll_id required")
        assert admin.post(path, json={"poll_id": alice.id}).json() == fail("Poll not found")
