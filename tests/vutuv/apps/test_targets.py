"""No name is ever looked up here, and the only connections go to this module's own receiver."""

import json
import ssl

import pytest
import trustme

from tests.support.servers import wait_until
from tests.vutuv.receiver import receiving
from triptych.kit.errors import Invalid
from triptych.vutuv.apps import targets

URL = "https://hooks.example/in"
# Never dialled: `dialled` stands in for the network.
PUBLIC = ["1.2.3.4", "2a00::1"]
INTERNAL = [
    *["127.0.0.1", "127.8.8.8", "0.0.0.0", "10.1.2.3", "172.16.0.9", "192.168.1.1", "100.64.0.1"],
    *["169.254.7.7", "224.0.0.1", "::1", "::", "fd00::1", "fe80::1", "fec0::1", "ff02::1"],
    *["::ffff:10.1.2.3", "64:ff9b::a01:203", "2002:a01:203::1"],
]


@pytest.fixture
def resolves_to(monkeypatch):
    return lambda *addresses: monkeypatch.setattr(targets, "resolve", lambda _: list(addresses))


@pytest.fixture
def dialled(monkeypatch):
    """The addresses that a connection would have been made to."""
    seen = []

    async def request(target, addresses, body, headers):
        seen.extend(addresses)
        return 200

    monkeypatch.setattr(targets, "_request", request)
    return seen


@pytest.mark.parametrize("address", INTERNAL)
def test_one_internal_address_refuses_the_target(dialled, resolves_to, address):
    resolves_to(*PUBLIC, address)
    with pytest.raises(targets.Undelivered, match="Refused"):
        targets.post(URL, b"", {}, loopback=False)
    assert dialled == []


@pytest.mark.parametrize(
    ("url", "address"), [(URL, "10.1.2.3"), (URL, "169.254.7.7"), ("http://localhost", PUBLIC[0])]
)
def test_a_sandbox_adds_loopback_and_nothing_else(dialled, resolves_to, url, address):
    resolves_to(address)
    with pytest.raises(targets.Undelivered, match="Refused"):
        targets.post(url, b"", {}, loopback=True)
    assert dialled == []


def test_an_unknown_host_is_a_failure(dialled, monkeypatch):
    def resolve(host):
        raise OSError

    monkeypatch.setattr(targets, "resolve", resolve)
    with pytest.raises(targets.Undelivered, match="unknown"):
        targets.post(URL, b"", {}, loopback=False)


def test_a_real_server_calls_only_public_addresses(
    dialled, monkeypatch, start, command, tmp_path, caplog
):
    hosts = {"hooks.example": PUBLIC, "localhost": ["127.0.0.1"]}
    monkeypatch.setattr(targets, "resolve", hosts.__getitem__)
    hooks = [{"url": URL}, {"url": "http://localhost/in"}]
    app = {"name": "Digest", "grants": [{"member": "ada"}], "webhooks": hooks}
    for part in (
        {"members": [{"slug": "ada"}, {"slug": "bob"}], "apps": [app]},
        {"follows": [{"follower": "bob", "followed": "ada"}]},
    ):
        (tmp_path / "seed.json").write_text(json.dumps({"vutuv": part}))
        assert command("seed", tmp_path / "seed.json").code == 0
    start(sandbox=False)
    wait_until(lambda: dialled and "Refused: 127.0.0.1" in caplog.text)
    assert dialled == PUBLIC


def test_https_goes_to_the_checked_address_and_verifies_the_name(monkeypatch, resolves_to):
    authority, trusting = trustme.CA(), ssl.create_default_context()
    serving = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("hooks.example").configure_cert(serving)
    authority.configure_trust(trusting)
    monkeypatch.setattr(targets, "_tls", lambda: trusting)
    resolves_to("127.0.0.1")
    with receiving(serving) as receiver:
        port = receiver.server_port
        targets.post(f"https://hooks.example:{port}/in", b"{}", {}, loopback=True)
        with pytest.raises(targets.Undelivered):
            targets.post(f"https://other.example:{port}/in", b"{}", {}, loopback=True)
    assert [request.headers["Host"] for request in receiver.requests] == [f"hooks.example:{port}"]


@pytest.mark.parametrize(
    "url",
    [
        "http://hooks.example",
        "http://localhost.example",
        "http://localhost@hooks.example",
        "https://me:secret@hooks.example",
        "https://hooks.example/#part",
        "https://hooks.example:0",
        "https://hooks.example:65536",
        "https://[",
        "https://xn--",
        "https:///in",
        "javascript:go()",
    ],
)
def test_a_url_that_no_app_may_have(url):
    with pytest.raises(Invalid):
        targets.check(url, "url")
