"""Sizes past which a request is refused, with the memory to hold them withheld."""

import json
import socket

import httpx
import pytest

from tests.kit.content.test_pictures import claiming
from tests.operations.caps import cap_memory, needs_linux
from tests.operations.support import Person, accounts
from tests.vutuv.support import ok, picture, upload

MIB = 2**20
BODY_PATHS = "/api/v1/entries", "/api/2.0/posts", "/api/messages/create"


def clients(person):
    return zip((person.opentil, person.vutuv, person.everything2), BODY_PATHS, strict=True)


def raw(server, request):
    """The first line of the answer, or nothing if the server hung up."""
    url = httpx.URL(server.url)
    with socket.create_connection((url.host, url.port), timeout=60) as client:
        try:
            client.sendall(request)
            return client.recv(4096).partition(b"\r\n")[0]
        except ConnectionError:
            return b""


@pytest.mark.slow
@needs_linux
def test_oversized_input_is_refused_under_a_memory_cap(launch, populate):
    populate(accounts("ada"))
    server = launch()
    ada = Person(server, "ada")
    ada.add_image(), ada.add_post_image(), list(clients(ada))
    cap_memory(server, 100 * MIB)

    for client, path in clients(ada):
        chunks = (b" " * MIB for _ in range(200))
        assert client.post(server.url + path, content=chunks).status_code == 413
    assert "megapixels" in upload(ada.vutuv, claiming("PNG", 10_000, 10_000)).text
    _, signed_id = ada.send_bytes(claiming("PNG", 60_000, 60_000))
    assert "megapixels" in ada.opentil.post("/images", json={"signed_id": signed_id}).text
    endless_header = b"GET / HTTP/1.1\r\nCookie: " + b"a" * 150 * MIB
    assert raw(server, endless_header) in (b"", b"HTTP/1.1 431 Request Header Fields Too Large")
    ok(ada.note(), 201)
    assert "MemoryError" not in server.output


def test_a_declared_size_is_refused_before_the_body_is_sent(server, ada):
    head = b"POST /api/v1/entries HTTP/1.1\r\nAuthorization: Bearer til_of_ada\r\n"
    assert b" 413 " in raw(server, head + b"Content-Length: 99999999999\r\n\r\n")


def test_a_body_of_exactly_the_limit_is_taken(ada):
    body = json.dumps({"entry": {"content": "Padded"}}).encode().ljust(4 * MIB)
    ok(ada.opentil.post("/entries", content=body + b" "), 413)
    ok(ada.opentil.post("/entries", content=body), 201)


def test_headers_are_bounded_but_generous(server):
    assert server.client().get("/", headers={"Cookie": "a" * 60_000}).is_success
    assert b" 431 " in raw(server, b"GET / HTTP/1.1\r\nCookie: ".ljust(2**16 + 1, b"a"))


@pytest.mark.parametrize(("depth", "status"), [(150, 201), (250, 400), (1_000_000, 400)])
def test_nesting_is_bounded(ada, depth, status):
    body = b'{"entry": {"content": "Deep"}, "more": %s}' % (b"[" * depth + b"]" * depth)
    ok(ada.opentil.post("/entries", content=body), status)


def test_a_photo_from_a_good_camera_is_taken(ada):
    assert ok(upload(ada.vutuv, picture((6000, 4000), "JPEG"), "a.jpg"), 201)["width"] > 1000
