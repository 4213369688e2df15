import pytest

from tests.vutuv.support import errors, ok, set_state


def send(client, other, body="Hello"):
    return client.post(f"/users/{other}/messages", json={"body": body})


def inbox(client):
    lists = ok(client.get("/conversations"))
    keys = ("conversations", "requests")
    return [[(row["with"]["slug"], row["status"], row["unread"]) for row in lists[k]] for k in keys]


def thread(client, path):
    return [message["body_markdown"] for message in ok(client.get(f"{path}/messages"))["messages"]]


@pytest.fixture
def request_path(ada, bob):
    """Ada's pending request to Bob."""
    return f"/conversations/{ok(send(ada, 'bob'), 201)['conversation_id']}"


def assert_pending_for_ada(ada, path):
    assert inbox(ada) == [[("bob", "pending", 0)], []]
    for answer in (send(ada, "bob"), ada.post(f"{path}/messages", json={"body": "Again"})):
        problem = ok(answer, 409)
        assert (problem["title"], problem["reason"]) == ("Request pending", "pending_limit")
    assert ada.post(f"{path}/accept").status_code == ada.post(f"{path}/decline").status_code == 404
    assert thread(ada, path) == ["Hello"]


def test_a_stranger_opens_a_request_that_holds_one_message(ada, bob, request_path):
    assert_pending_for_ada(ada, request_path)
    assert inbox(bob) == [[], [("ada", "pending", 1)]]
    assert ok(bob.post(f"{request_path}/accept"))["status"] == "accepted"
    assert bob.post(f"{request_path}/decline").status_code == 404
    sent = ok(ada.post(f"{request_path}/messages", json={"body": " Thanks\nagain "}), 201)
    assert (sent["body_markdown"], sent["mine"]) == ("Thanks\nagain", True)
    listed = ok(bob.get("/conversations"))["conversations"][0]
    assert (listed["preview"], listed["last_message_at"]) == ("Thanks", sent["sent_at"])


def test_replying_accepts_and_only_read_moves_the_marker(ada, bob, request_path):
    ok(send(bob, "ada", "Hi"), 201)
    assert thread(bob, request_path) == ["Hi", "Hello"]
    assert inbox(bob) == [[("ada", "accepted", 1)], []]
    ok(bob.post(f"{request_path}/read"), 204)
    assert (inbox(bob)[0], inbox(ada)[0]) == ([("ada", "accepted", 0)], [("bob", "accepted", 1)])


def test_a_message_lands_directly_whenever_the_recipient_follows(ada, bob, cyd, request_path):
    for follower in (cyd, bob):
        follower.put("/users/ada/follow")
        ok(send(ada, follower.slug), 201)
    assert inbox(ada) == [[("bob", "accepted", 0), ("cyd", "accepted", 0)], []]


def test_declining_is_silent(ada, bob, request_path):
    assert ok(bob.post(f"{request_path}/decline"))["status"] == "declined"
    assert ok(bob.post(f"{request_path}/messages", json={"body": "Lost"}), 201)["id"] is None
    assert_pending_for_ada(ada, request_path)
    assert inbox(bob) == [[], []]
    assert bob.get(f"{request_path}/messages").status_code == 404
    assert all(
        bob.post(f"{request_path}/{action}").status_code == 404 for action in ("read", "accept")
    )


def test_the_decliner_may_reopen_it_as_a_request_of_their_own(ada, bob, request_path):
    bob.post(f"{request_path}/decline")
    ok(send(bob, "ada", "After all"), 201)
    assert thread(ada, request_path) == ["After all"]
    assert (inbox(ada), inbox(bob)) == (
        [[], [("bob", "pending", 1)]],
        [[("ada", "pending", 0)], []],
    )


def test_a_message_seeded_into_the_past_is_not_the_preview(server, ada, request_path):
    server.seed(vutuv={"messages": [{"from": "bob", "to": "ada", "body": "Old", "minutes_ago": 9}]})
    assert thread(ada, request_path) == ["Hello", "Old"]
    assert ok(ada.get("/conversations"))["conversations"][0]["preview"] == "Hello"


def test_outsiders_get_404(cyd, request_path):
    assert cyd.get(f"{request_path}/messages").status_code == 404
    for action in ("messages", "accept", "decline", "read"):
        assert cyd.post(f"{request_path}/{action}", json={"body": "Hi"}).status_code == 404


def test_a_block_freezes_the_conversation(ada, bob, block, request_path):
    block("bob", "ada")
    for client, other in ((ada, "bob"), (bob, "ada")):
        assert inbox(client) == [[], []]
        assert client.get(f"{request_path}/messages").status_code == 404
        for answer in (
            send(client, other),
            client.post(f"{request_path}/messages", json={"body": "Hi"}),
        ):
            assert ok(answer, 403)["title"] == "Unavailable"


def test_a_hidden_member_cannot_be_reached(server, ada, bob, request_path):
    set_state(server, "ada", "deactivated")
    assert inbox(bob) == [[], []]
    assert send(bob, "ada").status_code == 404
    assert bob.post(f"{request_path}/messages", json={"body": "Hi"}).status_code == 403


def test_bad_messages_open_nothing(ada, bob, cyd, request_path):
    assert errors(send(ada, "cyd", " ")) == {"body": ["can't be blank"]}
    assert errors(send(ada, "cyd", "x" * 10001)) == {
        "body": ["should be at most 10000 character(s)"]
    }
    assert errors(bob.post(f"{request_path}/messages")) == {"body": ["can't be blank"]}
    assert ok(send(ada, "ada"), 422)["title"] == "Cannot message yourself"
    assert inbox(ada) == [[("bob", "pending", 0)], []]


def test_ten_requests_may_be_opened_in_a_clock_hour(server, member):
    server.set_clock("2030-01-01T10:50:00Z")
    ada, slugs = member("ada"), [f"user{number}" for number in range(12)]
    follows = [{"follower": "user11", "followed": "ada"}]
    server.seed(vutuv={"members": [{"slug": slug} for slug in slugs], "follows": follows})
    assert send(ada, "user0", "").status_code == 422
    assert [send(ada, slug).status_code for slug in slugs] == [201] * 10 + [429, 201]
    refused = send(ada, "user10")
    assert refused.json()["title"] == "Too many new requests"
    assert "Retry-After" not in refused.headers
    server.advance(600)
    ok(send(ada, "user10"), 201)


def test_a_thread_has_pages_of_30(server, ada, bob, request_path):
    sent = [{"from": "bob", "to": "ada", "body": str(number)} for number in range(31)]
    server.seed(vutuv={"messages": sent})
    path = f"{request_path}/messages"
    first = ok(ada.get(path, params={"limit": 101}))
    rest = ok(ada.get(path, params={"cursor": first["next_cursor"]}))
    assert (len(first["messages"]), rest["more"]) == (30, False)
    assert [(message["body_markdown"], message["mine"]) for message in rest["messages"]] == [
        ("0", False),
        ("Hello", True),
    ]
    assert ada.get(path, params={"cursor": "x"}).status_code == 400


def test_a_blank_body_is_refused_alike_before_and_after_a_decline(ada, bob, request_path):
    def refusals():
        return [
            errors(client.post(path, json={"body": blank}))
            for client, other in ((ada, "bob"), (bob, "ada"))
            for path in (f"{request_path}/messages", f"/users/{other}/messages")
            for blank in ("", " \n", "\ufeff", "\x1c")
        ]

    before = refusals()
    ok(bob.post(f"{request_path}/decline"))
    assert before == refusals() == [{"body": ["can't be blank"]}] * 16
    dropped = ok(bob.post(f"{request_path}/messages", json={"body": "\ufeff No"}), 201)
    assert (dropped["id"], dropped["body_markdown"]) == (None, "No")
