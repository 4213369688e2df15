"""HTTP as real clients and proxies speak it."""

import base64
import gzip
import hashlib
import json
import socket
import zlib

import httpx
import pytest

from tests.operations.support import APP, Person, accounts, contents
from tests.vutuv.browsing import log_in
from tests.vutuv.support import ok, picture

TEXT = "Größe 🙂"
BODIES = {
    "opentil": ("/entries", {"entry": {"content": TEXT}}),
    "vutuv": ("/posts", {"body": TEXT}),
    "everything2": ("/chatter/create", {"message": TEXT}),
}
CODINGS = {
    "gzip": gzip.compress,
    "X-GZip": lambda body: gzip.compress(body[:9]) + gzip.compress(body[9:]),
    "deflate": zlib.compress,
    "identity, deflate": lambda body: zlib.compress(body, wbits=-15),
    "identity": bytes,
    "UTF-8": bytes,
}


@pytest.fixture
def ada(server):
    server.seed(**accounts("ada"))
    return Person(server, "ada")


def test_the_lines_of_a_list_header_count_as_one(server, ada):
    cookie = f"userpass={ada.everything2.cookies['userpass']}"
    for lines in ([cookie, "theme=dark"], ["theme=dark", cookie], ['a="\\a;"; b', cookie]):
        headers = [("Cookie", line) for line in lines]
        assert ok(server.client().get("/api/sessions", headers=headers))["user"]["title"] == "ada"
    headers = [("Accept", "text/markdown"), ("Accept", "image/png")]
    assert "markdown" in server.client().get("/ada", headers=headers).headers["Content-Type"]
    headers = [("Accept-Encoding", "gzip"), ("Accept-Encoding", "br")]
    assert ada.everything2.get("/sessions", headers=headers).headers["Content-Encoding"] == "gzip"


@pytest.mark.parametrize("api", BODIES)
@pytest.mark.parametrize("coding", CODINGS)
def test_a_compressed_body_is_read(ada, api, coding):
    path, body = BODIES[api]
    content = CODINGS[coding](json.dumps(body).encode())
    answer = getattr(ada, api).post(path, content=content, headers={"Content-Encoding": coding})
    assert answer.is_success
    assert TEXT in answer.text


@pytest.mark.parametrize("api", BODIES)
def test_an_unknown_or_broken_coding_is_refused_and_changes_nothing(server, ada, api):
    client, (path, body) = getattr(ada, api), BODIES[api]
    packed, before = gzip.compress(json.dumps(body).encode()), contents(server.service)
    for coding, content, status in [
        ("br", packed, 415),
        ("gzip, gzip", gzip.compress(packed), 415),
        ("gzip", packed[:-4], 400),
        ("gzip", packed + b"more", 400),
    ]:
        ok(client.post(path, content=content, headers={"Content-Encoding": coding}), status)
    assert contents(server.service) == before


def test_forms_and_uploads_may_be_compressed_too(server, ada):
    for path in ("/oauth/token", "/oauth/revoke"):
        send = server.client(headers={"Content-Type": "application/x-www-form-urlencoded"}).post
        form = gzip.compress(b"grant_type=refresh_token&client_id=a&client_secret=b")
        ok(send(path, content=form, headers={"Content-Encoding": "gzip"}), 401)
        ok(send(path, content=form, headers={"Content-Encoding": "zstd"}), 415)
    _, signed_id = ada.send_bytes(picture())
    packed = {"content": gzip.compress(picture()), "headers": {"Content-Encoding": "gzip"}}
    ok(ada.opentil.put(f"/uploads/{signed_id}/content", **packed), 204)


def multipart(client, *parts):
    body = b"".join(
        b"--cut\r\nContent-Disposition: form-data; %s\r\n\r\n%s\r\n" % part for part in parts
    )
    headers = {"Content-Type": "multipart/form-data; boundary=cut"}
    return client.post("/me/post_images", content=body + b"--cut--\r\n", headers=headers)


@pytest.mark.parametrize(
    "naming",
    [
        b"filename*=UTF-8''Gr%C3%BC%C3%9Fe.png",
        b"FILENAME*=\"iso-8859-1'de'Gr%FC%DFe%2Epng\"",
        b"filename=\"=?utf-8?B?R3LDvMOfZS5wbmc=?=\"; filename*=utf-8''Gr%C3%BC%C3%9Fe.png",
        'filename="Grüße; 1.png"'.encode(),
    ],
)
def test_a_file_may_be_named_in_any_of_these_ways(ada, naming):
    alt = b"name=alt\r\nContent-Type: text/plain; charset=ISO-8859-1", "Grüße".encode("latin-1")
    image = ok(multipart(ada.vutuv, (b'name="image"; ' + naming, picture()), alt), 201)
    assert (image["content_type"], image["alt"]) == ("image/png", "Grüße")


def test_a_part_may_be_base64_and_parts_are_counted(ada):
    coded = b'name=image; filename="a.png"\r\nContent-Transfer-Encoding: base64'
    ok(multipart(ada.vutuv, (coded, base64.encodebytes(picture()))), 201)
    ok(multipart(ada.vutuv, *[(b'name=image; filename="a.png"', picture())] * 1001), 400)
    ok(multipart(ada.vutuv, (b'filename="a.png"', picture())), 400)
    padded = b"name=alt\r\nPadding:" + b" " * 4000 + b"x", b""
    ok(multipart(ada.vutuv, (coded, base64.encodebytes(picture())), *[padded] * 200), 400)


def test_no_cache_may_keep_an_answer_with_a_secret(server, ada):
    guest, control = server.client("/api/v1"), server.controller()
    device = guest.post("/oauth/device/code")
    server.control("/opentil/device", {"user_code": device.json()["user_code"], "username": "ada"})
    grant = {"grant_type": "urn:ietf:params:oauth:grant-type:device_code"}
    checksum = base64.b64encode(hashlib.md5(b"x").digest()).decode()
    file = {"filename": "a.png", "content_type": "image/png", "byte_size": 1, "checksum": checksum}
    answers = [
        device,
        guest.post("/oauth/device/token", json=grant | device.json()),
        ada.opentil.post("/uploads/presign", json=file),
        control.post("/seed", json={"vutuv": {"apps": [APP]}}),
        control.get("/mail"),
        server.client().get("/device"),
        log_in(server.client(), "ada"),
    ]
    assert all(answer.status_code < 400 for answer in answers)
    assert [answer.headers.get("Cache-Control") for answer in answers] == ["no-store"] * len(
        answers
    )


def idle_connection(server):
    url = httpx.URL(server.url)
    client = socket.create_connection((url.host, url.port), timeout=60)
    client.sendall(b"GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n")
    with client.makefile("rb") as answer:
        while answer.readline().strip():
            pass
        assert answer.read(15) == b'{"status":"ok"}'
    return client


@pytest.mark.slow
def test_an_idle_connection_lasts_as_long_as_asked_but_does_not_delay_a_stop(launch, start):
    usual = launch()
    with idle_connection(usual) as lasting, idle_connection(start(keep_alive=6)) as brief:
        assert brief.recv(1) == b""
        lasting.sendall(b"HEAD /healthz HTTP/1.1\r\nHost: a\r\n\r\n")
        assert lasting.recv(4096).startswith(b"HTTP/1.1 200")
        assert usual.stop() == 0
    assert "timeout graceful shutdown exceeded" not in usual.output
