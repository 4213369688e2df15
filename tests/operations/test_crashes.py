"""What a signal does to requests under way."""

import os
import random
import signal
import socket
import subprocess
import sys
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from itertools import count

import httpx
import pytest

from tests.operations.support import Person, accounts
from tests.support.servers import Server, environment, wait_until
from tests.vutuv.support import ok

pytestmark = pytest.mark.slow
TAGS = ["one", "two"]

# Each of these changes several rows and counters.
WRITES = {
    "opentil": lambda ada, text: ada.note(text, tag_names=TAGS, published=True),
    "vutuv": lambda ada, text: ada.vutuv.post("/posts", json={"body": text, "tags": TAGS}),
    "everything2": lambda ada, text: ada.everything2.post(
        "/messages/create", json={"for": "bob", "message": text}
    ),
}


def paged(fetch):
    items = []
    pages = count()
    while more := fetch(next(pages)):
        items += more
    return items


def opentil_texts(ada, bob):
    entries = paged(lambda n: ok(ada.opentil.get(f"/entries?per_page=100&page={n + 1}"))["data"])
    assert all(sorted(entry["tag_names"]) == TAGS for entry in entries)
    assert [tag["taggings_count"] for tag in ok(ada.opentil.get("/tags"))["data"]] == [
        len(entries)
    ] * 2
    return [entry["content"] for entry in entries]


def vutuv_texts(ada, bob):
    posts, query = [], {"limit": 100}
    while query.get("cursor", True):
        page = ok(ada.vutuv.get("/feed", params=query))
        posts += page["posts"]
        query["cursor"] = page["next_cursor"]
    assert all(sorted(post["tags"]) == TAGS for post in posts)
    assert ok(ada.vutuv.get("/me"))["counts"]["posts"] == len(posts)
    return [post["body_markdown"] for post in posts]


def everything2_texts(ada, bob):
    def texts(client, box):
        found = paged(lambda n: ok(client.get(f"/messages?box={box}&limit=50&offset={n * 50}")))
        assert ok(client.get(f"/messages/count?box={box}"))["count"] == len(found)
        return sorted(message["msgtext"] for message in found)

    received = texts(bob.everything2, "inbox")
    assert texts(ada.everything2, "outbox") == [f'you said "{text}" to [bob]' for text in received]
    return received


@pytest.fixture
def next_server(data_variables, populate):
    """Waits for a plain server to be started, at first or after a kill. It has a `pid`."""
    populate(accounts("ada", "bob"))
    command = [sys.executable, "-m", "tests.operations.restarter", "serve", "--port", "0"]
    variables = environment(**data_variables, TRIPTYCH_NO_REQUEST_LOG="1")
    options = {"stdout": subprocess.PIPE, "text": True, "start_new_session": True}
    with ExitStack() as stack:
        restarter = stack.enter_context(subprocess.Popen(command, env=variables, **options))
        stack.callback(os.killpg, restarter.pid, signal.SIGKILL)

        def next_server():
            pid, announcement = next(restarter.stdout), next(restarter.stdout)
            server = Server(announcement.split()[-1])
            server.pid = int(pid)
            stack.callback(server.close_clients)
            return server

        yield next_server


def test_twenty_kills_lose_no_acknowledged_write_and_leave_none_half_done(next_server):
    numbers, chance, acknowledged = count(), random.Random(6), defaultdict(list)

    def keep_writing(api, ada, done):
        with suppress(httpx.TransportError):
            while True:
                text = f"Text {next(numbers)}"
                WRITES[api](ada, text).raise_for_status()
                acknowledged[api].append(text)
                done.add(api)

    for _ in range(20):
        server, done = next_server(), set()
        ada = Person(server, "ada")
        assert ada.everything2.id
        with ThreadPoolExecutor(6) as threads:
            writers = [threads.submit(keep_writing, api, ada, done) for api in [*WRITES] * 2]
            wait_until(lambda: len(done) == 3 or any(writer.done() for writer in writers))  # noqa: B023
            time.sleep(chance.uniform(0, 0.1))
            os.kill(server.pid, signal.SIGKILL)
        assert [writer.result() for writer in writers] == [None] * 6

    server = next_server()
    readers = {"opentil": opentil_texts, "vutuv": vutuv_texts, "everything2": everything2_texts}
    for api, read in readers.items():
        stored = read(Person(server, "ada"), Person(server, "bob"))
        assert len(stored) == len(set(stored))
        assert set(stored) >= set(acknowledged[api])
        assert len(acknowledged[api]) >= 20


def address(server):
    url = httpx.URL(server.url)
    return url.host, url.port


def is_listening(server):
    with socket.socket() as probe:
        return probe.connect_ex(address(server)) == 0


@pytest.mark.parametrize("workers", [1, 2])
def test_sigterm_finishes_a_request_under_way(launch, populate, start, workers):
    populate(accounts("ada"))
    server = launch("--workers", workers)
    body = b'{"entry": {"content": "Last words"}}'
    head = (
        "POST /api/v1/entries HTTP/1.1\r\nAuthorization: Bearer til_of_ada\r\n"
        f"Expect: 100-continue\r\nContent-Length: {len(body)}\r\n\r\n"
    )
    with socket.create_connection(address(server)) as client, client.makefile("rb") as answer:
        client.sendall(head.encode())
        assert answer.readline() + answer.readline() == b"HTTP/1.1 100 Continue\r\n\r\n"
        server.process.terminate()
        wait_until(lambda: not is_listening(server))
        client.sendall(body)
        assert answer.readline().startswith(b"HTTP/1.1 201")
    assert server.process.wait(60) == 0
    assert "Traceback" not in server.output
    assert "Last words" in Person(start(), "ada").opentil.get("/entries/drafts").text


def test_workers_give_up_the_port_when_their_supervisor_is_killed(launch, tmp_path):
    server = launch("--workers", 2, variables={"TMPDIR": str(tmp_path)})
    server.process.kill()
    try:
        assert wait_until(lambda: not is_listening(server))
    finally:
        with suppress(ProcessLookupError):
            os.killpg(server.process.pid, signal.SIGKILL)
