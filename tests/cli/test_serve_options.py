import ssl

import httpx
import pytest
import trustme

from tests.sandbox.support import MEI, TOKEN, journal
from triptych.cli import serve_options


@pytest.fixture
def tls(tmp_path):
    authority = trustme.CA()
    issued = authority.issue_cert("127.0.0.1")
    issued.cert_chain_pems[0].write_to_path(tmp_path / "cert.pem")
    issued.private_key_pem.write_to_path(tmp_path / "key.pem")
    authority.private_key_pem.write_to_path(tmp_path / "other.pem")
    trust = ssl.create_default_context()
    authority.configure_trust(trust)
    return trust


@pytest.mark.parametrize(
    "option",
    ["--clock=2031-01-01T00:00:00Z", "--random-seed=0", "--journal=1000", "--public-url=auto"],
)
def test_an_option_of_the_sandbox_stops_a_plain_server(command, tmp_path, option):
    result = command("serve", "--port", 0, option)
    assert result.code == 1
    assert result.err.count("\n") == 1
    assert option.partition("=")[0] in result.err
    assert result.err.endswith("works only with --sandbox\n")
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--clock=soon", "--clock must be a time"),
        ("--clock=2031-W53-1", "--clock must be a time"),
        ("--clock=1960-01-01T00:00:00Z", "--clock must be a time"),
        ("--cors-origin=localhost:5173", "--cors-origin must be"),
        ("--cors-origin=http://localhost/app", "--cors-origin must be"),
        ("--cors-origin=http://localhost:port", "--cors-origin must be"),
        ("--cors-origin=https://*.example.org", "--cors-origin must be"),
        ("--tls-cert=cert.pem", "go together"),
        ("--tls-cert=cert.pem --tls-key=none.pem", "Cannot read --tls-key none.pem"),
        ("--tls-cert=cert.pem --tls-key=other.pem", "the key that belongs to it"),
    ],
)
@pytest.mark.usefixtures("tls")
def test_a_bad_value_stops_the_start_with_one_line(command, monkeypatch, tmp_path, options, words):
    monkeypatch.chdir(tmp_path)
    result = command("serve", "--port", 0, "--sandbox", *options.split())
    assert (result.code, result.err.count("\n")) == (1, 1)
    assert words in result.err


def test_origins_are_written_as_a_browser_sends_them():
    given = ["HTTP://Localhost:5173/", "https://bücher.example:443,*", "http://[::1]:80 app://own"]
    assert serve_options.origins(given) == [
        *("http://localhost:5173", "https://xn--bcher-kva.example", "*"),
        *("http://[::1]", "app://own"),
    ]


@pytest.mark.slow
def test_https_from_several_workers(launch, tls, tmp_path):
    files = ("--tls-cert", tmp_path / "cert.pem", "--tls-key", tmp_path / "key.pem")
    server = launch("--sandbox", "--workers", 2, "--public-url", "auto", *files)
    server.seed(opentil={"sites": [MEI]})
    server.control("/faults", {"api": "opentil", "drop": True})
    headers = {"Authorization": f"Bearer {TOKEN}"}
    with httpx.Client(base_url=server.url, verify=tls, trust_env=False, headers=headers) as client:
        with pytest.raises(httpx.TransportError):
            client.get("/api/v1/site")
        assert client.get("/api/v1/site").json()["public_url"].startswith("https://127.0.0.1:")
    assert server.stop() == 0
    assert not list((tmp_path / "data").glob("sandbox*"))


def test_urls_follow_a_well_formed_host(start):
    server = start(follows_host=True, demo=True)
    signup = {"username": "ines", "password": "correct-horse", "email": "ines@example.com"}
    for host in ("api:9000", "[::1]:80"):
        client = server.client(token="til_de300000000000000000000000000001", headers={"Host": host})
        for path in ("/api/v1/entries", "/ada.json", "/openapi/opentil.json", "/docs/opentil"):
            text = client.get(path).text
            assert f"http://{host}/" in text
            assert server.url not in text
    client.post("/api/signup", json=signup)
    assert "http://[::1]:80/" in server.controller().get("/mail").text
    assert journal(server)[0]["origin"] == "http://api:9000"
    odd = client.get("/api/v1/site", headers={"Host": 'a"><b'})
    assert odd.json()["public_url"].startswith(server.url)
