from tests.support.everything2 import UNKNOWN, outcome
from tests.support.talk import queries
from triptych.everything2.talk.notifications import NEW_POLL, NODE_NOTE

HOUR = 3600


def subscribe(client, *kinds):
    body = {"notifications": dict.fromkeys(kinds, 1)}
    assert client.post("/preferences/notifications", json=body).json() == {"success": 1}


def pending(client):
    return client.get("/notifications/").json()["notifications"]


def open_poll(e2, admin, title="Tea"):
    poll = {"title": title, "author": "root", "question": "Which?", "options": ["Green", "Black"]}
    admin.post("/polls/set_current", json={"poll_id": e2.seed(polls=[poll])["polls"][title]})


def dismiss(client, id):
    return client.post("/notifications/dismiss", json={"notified_id": id})


def test_subscribers_hear_of_a_poll_for_thirty_days(e2, server, alice, admin):
    server.set_clock("2033-05-18T03:33:20Z")
    open_poll(e2, admin)
    assert pending(alice) == []
    subscribe(alice, NEW_POLL)
    server.advance(719 * HOUR)
    (item,) = pending(alice)
    assert (item["text"], item["timestamp"] // 1000) == ("New poll: [Tea]", 2_000_000)
    server.advance(HOUR)
    assert pending(alice) == []
    assert dismiss(alice, item["notified_id"]).status_code == 404


def test_subscriptions_are_replaced(e2, alice, admin):
    open_poll(e2, admin)
    for choices in ({}, {NEW_POLL: 0}, {NODE_NOTE: 1}):
        subscribe(alice, NEW_POLL)
        assert pending(alice)
        alice.post("/preferences/notifications", json={"notifications": choices})
        assert pending(alice) == []


def test_the_ten_newest_notes_reach_only_editors(server, alice, editor):
    subscribe(alice, NODE_NOTE)
    subscribe(editor, NODE_NOTE)
    few = queries(editor, server, "/notifications")
    for n in range(11):
        editor.post(f"/nodenotes/{alice.id}/create", json={"notetext": f"No. {n}"})
    expected = [f"Node note added to [alice]: No. {n}" for n in range(10, 0, -1)]
    assert ([notification["text"] for notification in pending(editor)], pending(alice)) == (
        expected,
        [],
    )
    assert queries(editor, server, "/notifications") == few
    refusal = {"error": "Cannot dismiss another user's notification"}
    assert outcome(dismiss(alice, pending(editor)[0]["notified_id"])) == (403, refusal)
    server.advance(72 * HOUR)
    assert pending(editor) == []


def test_dismissing_hides_it_from_the_caller_alone(e2, alice, admin):
    subscribe(alice, NEW_POLL)
    subscribe(admin, NEW_POLL)
    open_poll(e2, admin)
    open_poll(e2, admin, "Cake")
    cake, tea = pending(alice)
    id = cake["notified_id"]
    for sent in (id, str(id)):
        assert dismiss(alice, sent).json() == {
            "success": 1,
            "notified_id": id,
            "notifications": [tea],
        }
    assert pending(admin) == [cake, tea]


def test_bad_requests(e2, alice):
    subscribe(alice, NEW_POLL)
    cases = {
        "invalid_data": {},
        "invalid_notifications": {"notifications": [NEW_POLL]},
        "invalid_notification_id": {"notifications": {"polls": 1}},
        "notification_not_found": {"notifications": {"9" * 30: 1}},
    }
    with e2.unchanged():
        for id in (None, 0, "x"):
            assert outcome(dismiss(alice, id)) == (400, {"error": "Valid notified_id is required"})
        assert outcome(dismiss(alice, UNKNOWN)) == (404, {"error": "Notification not found"})
        for error, body in cases.items():
            answer = alice.post("/preferences/notifications", json=body)
            assert (answer.status_code, answer.json()["error"]) == (400, error)
