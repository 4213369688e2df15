"""Only the requests that need a slow peer wait for it."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from tests.operations.support import Person, accounts, at_once, statuses
from tests.support.servers import wait_until
from tests.vutuv.support import ok, picture, upload
from triptych.kit.stores import redis, s3

CROWD = 50


def assert_served(server, ada):
    ok(ada.note("Meanwhile"), 201)
    ok(ada.vutuv.get("/me"))
    ok(server.client().get("/readyz"))


@contextmanager
def waiting(link, at_least, calls):
    """Runs the block while the calls wait for a silent peer, which then comes back."""
    link.stall()
    with ThreadPoolExecutor(len(calls)) as threads:
        pending = [threads.submit(call) for call in calls]
        try:
            wait_until(lambda: link.accepted_while_stalled >= at_least)
            yield pending
        finally:
            link.mend()


@pytest.fixture
def on_s3(start, s3_url, s3_endpoint, relay):
    def on_s3():
        link = relay(s3_endpoint, 80)
        server = start(storage_url=s3_url.replace(s3_endpoint, link.url))
        server.seed(**accounts("ada"))
        return link, server, Person(server, "ada")

    return on_s3


@pytest.mark.parametrize("need", ["read", "upload", "send bytes", "delete"])
def test_a_silent_store_holds_up_nothing_else(on_s3, need):
    link, server, ada = on_s3()
    if need == "delete":
        ids = [ada.add_post_image()["id"] for _ in range(18)]
        calls = [partial(ada.vutuv.delete, f"/me/post_images/{id}") for id in ids]
    else:
        calls = CROWD * [
            {
                "read": partial(server.client().get, ada.add_image()),
                "upload": partial(upload, ada.vutuv),
                "send bytes": partial(ada.send_bytes, picture()),
            }[need]
        ]
    with waiting(link, 16 if need in ("read", "delete") else 4, calls) as pending:
        assert_served(server, ada)
        ok(ada.everything2.get("/sessions"))
        assert not any(future.done() for future in pending)
        wait_until(lambda: server.service.database.engine.pool.checkedout() == 0)


def test_a_crowd_does_not_queue_for_a_store_that_never_answers(on_s3, monkeypatch):
    monkeypatch.setattr(s3, "CONNECT_SECONDS", 0.3)
    monkeypatch.setattr(s3, "REQUEST_SECONDS", 0.3)
    link, server, ada = on_s3()
    read = partial(server.client().get, ada.add_image())
    link.stall()
    assert statuses(at_once(*[read] * 80)) == [503] * 80
    assert link.accepted_while_stalled < 160  # Each of them would try three times.
    link.mend()
    wait_until(lambda: read().is_success)


def test_a_silent_redis_holds_up_only_what_is_counted(start, redis_url, relay, monkeypatch):
    monkeypatch.setattr(redis, "TIMEOUT_SECONDS", 60)
    link = relay(redis_url, 6379)
    server = start(redis_url=link.url)
    server.seed(**accounts("ada"))
    ada = Person(server, "ada")
    with waiting(link, 1, [partial(ada.note, f"Note {n}") for n in range(CROWD)]) as pending:
        assert server.client().get("/@ada").is_success
        ok(server.client().get("/readyz"))
        server.seed(**accounts("bob"))
        assert not any(future.done() for future in pending)
    assert statuses(future.result() for future in pending) == [201] * CROWD


def test_logins_that_queue_for_their_hash_hold_up_nothing_else(server, ada):
    slots, guest = server.service.passwords._slots, server.client()
    logins = [{"username": f"nobody{n}", "passwd": "wrong"} for n in range(CROWD)]
    taken = sum(iter(partial(slots.acquire, blocking=False), False))
    with ThreadPoolExecutor(CROWD) as threads:
        pending = [
            threads.submit(guest.post, "/api/sessions/create", json=login) for login in logins
        ]
        try:
            wait_until(lambda: slots._cond._waiters)
            assert_served(server, ada)
        finally:
            slots.release(taken)
    assert statuses(future.result() for future in pending) == [403] * CROWD


def test_a_store_needs_no_bulk_deletion(start):
    methods = []

    class Store(BaseHTTPRequestHandler):
        def answer(self):
            methods.append(self.command)
            self.send_response(501 if self.command == "POST" else 200)
            self.send_header("ETag", '"1"')
            self.send_header("Content-Length", "0")
            self.end_headers()

        do_PUT = do_POST = do_DELETE = answer

    with ThreadingHTTPServer(("127.0.0.1", 0), Store) as store:
        threading.Thread(target=store.serve_forever, daemon=True).start()
        url = f"s3://key:secret@bucket?endpoint=http://127.0.0.1:{store.server_port}"
        start(storage_url=url, sandbox=False)
        store.shutdown()
    assert methods == ["PUT", "DELETE"]
