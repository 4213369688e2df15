import hashlib
import hmac
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.servers import CONTROL_TOKEN, wait_until
from tests.vutuv.receiver import receiving
from tests.vutuv.support import ok, set_state, write
from triptych.kit.spec import documents
from triptych.vutuv.apps import apps, targets, webhooks

SECRET = "vutuv_whsec_0123456789abcdef"
CLIENT_ID = "vutuv_app_digest"


def subscribe(server, url, scopes=None, client_id=CLIENT_ID, **webhook):
    """An app that listens to what happens to Ada."""
    grant = {"member": "ada"} | ({"scopes": scopes} if scopes else {})
    hook = {"url": url, "secret": SECRET, **webhook}
    app = {"name": "Digest", "client_id": client_id, "grants": [grant], "webhooks": [hook]}
    server.seed(vutuv={"apps": [app]})


def gain_followers(server, count, prefix="fan"):
    slugs = [f"{prefix}{number}" for number in range(count)]
    follows = [{"follower": slug, "followed": "ada"} for slug in slugs]
    server.seed(vutuv={"members": [{"slug": slug} for slug in slugs], "follows": follows})


def sent(server, receiver, seconds=0):
    """How many requests have come once all that is due has been tried."""
    server.advance(seconds)
    return len(receiver.requests)


def test_a_delivery_comes_by_itself_and_is_signed(server, receiver, ada, bob):
    subscribe(server, receiver.url + "?key=1")
    ok(bob.put("/users/ada/follow"), 201)
    [request] = wait_until(lambda: receiver.requests)
    signature = hmac.new(SECRET.encode(), request.body, hashlib.sha256).hexdigest()
    assert request.path == "/hook?key=1"
    assert request.headers["X-Vutuv-Signature"] == f"sha256={signature}"
    assert request.headers["X-Vutuv-Event"] == "follower.created"
    assert request.headers["User-Agent"] == "vutuv-webhooks/1.0"
    assert request.headers["Content-Type"] == "application/json"
    assert sent(server, receiver, 86400) == 1


def test_every_event(server, receiver, member, bob, cyd):
    ada = member("ada", tags=["Phoenix"])
    subscribe(server, receiver.url)
    post = write(ada)
    for _ in range(2):
        bob.put("/users/ada/follow")
        bob.put(f"/posts/{post['id']}/like")
    ada.put(f"/posts/{post['id']}/like")
    write(ada, to=post)
    write(bob, to=post)
    bob.post("/users/ada/connection")
    cyd.post(f"/connections/{ok(ada.post('/users/cyd/connection'), 201)['id']}/accept")
    message = ok(bob.post("/users/ada/messages", json={"body": "Hello"}), 201)
    server.seed(vutuv={"endorsements": [{"endorser": "bob", "member": "ada", "tag": "phoenix"}]})
    server.advance(0)
    assert [(event["event"], event["data"]) for event in receiver.events] == [
        ("follower.created", {"follower": "bob"}),
        ("post.liked", {"by": "bob", "post_id": post["id"]}),
        ("post.replied", {"by": "bob", "post_id": post["id"]}),
        ("connection.requested", {"from": "bob"}),
        ("connection.accepted", {"by": "cyd"}),
        ("message.created", {"from": "bob", "conversation_id": message["conversation_id"]}),
        ("endorsement.created", {"endorser": "bob", "tag": "Phoenix"}),
    ]
    declared = documents.validator(documents.schema("vutuv", "WebhookEvent"), closed=True)
    assert all(declared.is_valid(event) and event["member"] == "ada" for event in receiver.events)


def test_being_followed_back_is_an_event_too(server, receiver, member, ada, bob, cyd):
    subscribe(server, receiver.url)
    hidden = member("dee")
    cyd.put("/users/ada/follow")
    for slug in ("bob", "cyd", "dee"):
        ok(ada.put(f"/users/{slug}/follow"), 201)
    set_state(server, "dee", "frozen")
    for follower in (bob, bob, hidden):
        assert follower.put("/users/ada/follow").is_success
    server.advance(0)
    assert [(event["event"], event["data"]) for event in receiver.events] == [
        ("follower.created", {"follower": "cyd"}),
        ("follower.created", {"follower": "bob"}),
        ("connection.created", {"with": "bob"}),
    ]
    assert [item["kind"] for item in ok(ada.get("/notifications"))["notifications"]] == [
        "follower"
    ] * 2


@pytest.mark.parametrize(
    "subscription", [{"scopes": ["social:write", "posts:read"]}, {"events": ["post.liked"]}]
)
def test_an_event_needs_its_very_scope_and_a_subscription(server, receiver, ada, bob, subscription):
    subscribe(server, receiver.url, **subscription)
    bob.put("/users/ada/follow")
    ada.put(f"/posts/{write(bob)['id']}/like")
    bob.put(f"/posts/{write(ada)['id']}/like")
    server.advance(0)
    assert [(event["event"], event["member"]) for event in receiver.events] == [
        ("post.liked", "ada")
    ]


def test_an_undone_write_announces_nothing(server, receiver, ada, bob):
    subscribe(server, receiver.url)
    follows = [{"follower": slug, "followed": "ada"} for slug in ("bob", "nobody")]
    control = server.client("/_control", token=CONTROL_TOKEN)
    ok(control.post("/seed", json={"vutuv": {"follows": follows}}), 422)
    assert sent(server, receiver) == 0


@pytest.mark.parametrize("status", [500, 307])
def test_a_failure_is_tried_eight_times_at_doubling_intervals(server, receiver, ada, status):
    subscribe(server, receiver.url)
    receiver.status = status
    gain_followers(server, 1)
    assert sent(server, receiver) == 1
    for failures in range(1, 8):
        assert sent(server, receiver, 2**failures * 60 - 50) == failures
        assert sent(server, receiver, 50) == failures + 1
    assert sent(server, receiver, 86400) == 8
    assert len({(request.path, request.body) for request in receiver.requests}) == 1
    assert len(set(receiver.delivery_ids)) == 1


def test_thirty_failures_in_a_row_disable_a_webhook(server, receiver, ada):
    subscribe(server, receiver.url)
    for status, count, total in [(500, 29, 29), (200, 1, 30), (500, 31, 60)]:
        receiver.status = status
        gain_followers(server, count, f"fan{total}-")
        assert sent(server, receiver) == total
    gain_followers(server, 1, "missed")
    with server.service.database.transaction(write=True) as db:
        webhooks.enable(db, *webhooks.listing(db, apps.named(db, CLIENT_ID)))
    assert sent(server, receiver, 86400) == 60
    gain_followers(server, 1, "later")
    assert sent(server, receiver) == 61


def test_a_suspended_app_gets_neither_retries_nor_news(server, receiver, ada):
    subscribe(server, receiver.url)
    receiver.status = 500
    gain_followers(server, 1)
    assert sent(server, receiver) == 1
    with server.service.database.transaction(write=True) as db:
        db.update(apps.named(db, CLIENT_ID), suspended=True)
    gain_followers(server, 1, "later")
    assert sent(server, receiver, 86400) == 1


def test_a_silent_receiver_holds_up_no_other(server, receiver, ada):
    with receiving() as other:
        subscribe(server, receiver.url)
        subscribe(server, other.url, client_id="vutuv_app_other")
        receiver.answering.clear()
        gain_followers(server, 3)
        wait_until(lambda: len(other.requests) == 3 and receiver.requests)
        assert len(receiver.requests) == 1
        receiver.answering.set()
        assert sent(server, receiver) == 3


def test_silence_and_a_closed_port_are_failures(server, receiver, ada, monkeypatch, caplog):
    monkeypatch.setattr(targets, "TIMEOUT_SECONDS", 1)
    receiver.answering.clear()
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        subscribe(server, receiver.url)
        subscribe(server, f"http://127.0.0.1:{closed.getsockname()[1]}", client_id="other")
        gain_followers(server, 1)
        server.advance(0)
    assert "No answer within" in caplog.text
    assert "No connection could be made" in caplog.text


def test_a_delivery_survives_a_crash_in_the_middle_of_it(launch, receiver):
    first = launch("--sandbox")
    first.seed(vutuv={"members": [{"slug": "ada"}]})
    subscribe(first, receiver.url)
    receiver.answering.clear()
    gain_followers(first, 1)
    wait_until(lambda: receiver.requests)
    first.process.kill()
    first.process.wait()
    receiver.answering.set()
    assert sent(launch("--sandbox"), receiver, 120) == 2
    assert len(set(receiver.delivery_ids)) == 1


def test_two_servers_send_each_event_once(launch, start, receiver):
    servers = [launch("--sandbox"), start()]
    servers[0].seed(vutuv={"members": [{"slug": "ada"}]})
    subscribe(servers[0], receiver.url)
    receiver.answering.clear()
    gain_followers(servers[0], 40)
    wait_until(lambda: len(receiver.requests) >= 2)  # Both are at work.
    receiver.answering.set()
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda server: server.advance(0), servers))
    assert len(receiver.delivery_ids) == len(set(receiver.delivery_ids)) == 40
