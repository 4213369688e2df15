"""Two processes that share one PostgreSQL and nothing else."""

import threading
import time
from functools import partial
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from tests.operations.support import APP, Person, accounts, at_once, redeem, sandbox
from tests.support import databases
from tests.vutuv.browsing import hidden_fields
from tests.vutuv.support import ok, write

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not databases.POSTGRES_URL, reason="needs TRIPTYCH_TEST_POSTGRES_URL"),
]


@pytest.fixture(scope="module")
def processes(tmp_path_factory):
    with (
        databases.fresh_database() as url,
        sandbox(tmp_path_factory.mktemp("one"), url) as one,
        sandbox(tmp_path_factory.mktemp("two"), url) as two,
    ):
        yield one, two


@pytest.fixture
def both(processes):
    """Ada at each server."""
    processes[0].seed(**accounts("ada", "bob"))
    yield [Person(server, "ada") for server in processes]
    processes[1].control("/reset")


def test_a_token_from_one_works_at_the_other_and_has_one_rate_limit(both):
    one, two = (person.server for person in both)
    one.seed(vutuv={"apps": [APP]})
    token = ok(redeem(one)(two))["access_token"]
    answers = [server.client(token=token).get("/api/2.0/me") for server in (one, two, one)]
    assert [answer.headers["X-RateLimit-Remaining"] for answer in answers] == [
        "4999",
        "4998",
        "4997",
    ]


def test_cookies_and_forms_from_one_work_at_the_other(both):
    one, two = both
    session = ok(two.server.client(cookies=one.everything2.cookies).get("/api/sessions"))
    assert session["user"]["title"] == "ada"
    browser = one.server.client()
    form = hidden_fields(browser.get("/login")) | {"username": "ada", "password": "correct-horse"}
    assert browser.post(f"{two.server.url}/login", data=form).status_code == 302


def test_a_cursor_from_one_goes_on_at_the_other(both):
    one, two = (person.vutuv for person in both)
    first, _ = write(one, "First"), write(two, "Second")
    cursor = ok(one.get("/feed?limit=1"))["next_cursor"]
    assert [post["id"] for post in ok(two.get("/feed", params={"cursor": cursor}))["posts"]] == [
        first["id"]
    ]


def test_bytes_sent_to_one_become_an_image_at_the_other(both):
    one, two = both
    path = one.add_image(finish_at=two)
    assert one.server.client().get(path).content.startswith(b"\x89PNG")


@pytest.fixture
def receiver():
    """Fails its first call, and takes all others, slowly enough for two tries to overlap."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            http.bodies.append(self.rfile.read(int(self.headers["Content-Length"])))
            status = 500 if len(http.bodies) == 1 else 204
            time.sleep(0.3)
            self.send_response_only(status)
            self.end_headers()

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as http:
        http.bodies = []
        threading.Thread(target=http.serve_forever, args=[0.02], daemon=True).start()
        yield http
        http.shutdown()


def test_a_webhook_is_tried_by_one_server_at_a_time(both, receiver):
    servers = [person.server for person in both]
    hook = {"url": f"http://127.0.0.1:{receiver.server_port}/", "events": ["follower.created"]}
    grant = {"member": "bob", "scopes": ["social:read"]}
    servers[0].seed(vutuv={"apps": [APP | {"webhooks": [hook], "grants": [grant]}]})
    both[1].vutuv.put("/users/bob/follow").raise_for_status()
    # Either move of 150 s passes the first pause, of two minutes, and neither the second, of four.
    # A move past that one would make the try under way look like one that a crash has cut off.
    for seconds in (0, 150, 3600):
        at_once(*(partial(server.advance, seconds) for server in servers))
    assert receiver.bodies == [receiver.bodies[0]] * 2


def test_a_job_of_one_sweeps_what_the_other_stored(both):
    one, two = both
    image = one.add_post_image()
    two.server.advance(25 * 3600)
    ok(one.vutuv.delete(f"/me/post_images/{image['id']}"), 404)
