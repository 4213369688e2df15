"""Apps, grants and webhooks, as an operator makes them."""

import re

import pytest

from tests.support.servers import CONTROL_TOKEN
from tests.vutuv.support import ok

CALLBACK = "https://digest.example/callback"


@pytest.fixture
def server(start):
    """On the data that `command` works with."""
    return start()


@pytest.fixture
def run(command, ada):
    def run(*arguments):
        result = command("account", "vutuv", *arguments)
        assert result.code == 0, result.err
        return result.out

    return run


@pytest.fixture
def client(run):
    printed = run("app", "add", "Digest", "--owner", "ada", "--redirect-uri", CALLBACK)
    return dict(line.split() for line in printed.splitlines())


def accepted(server, client):
    return server.client().post("/oauth/revoke", data=client).is_success


def consent(server, client):
    asked = {"redirect_uri": CALLBACK, "scope": "social:read", "code_challenge": "c" * 43}
    server.control("/vutuv/authorize", {"member": "ada", "client_id": client["client_id"]} | asked)


def test_the_life_of_an_app(server, run, client):
    id = client["client_id"]
    assert re.fullmatch("vutuv_app_[a-z2-7]{26}", id)
    assert accepted(server, client)
    run("app", "suspend", id)
    assert run("app", "list").split()[-4:] == [id, "suspended", "Digest", CALLBACK]
    assert not accepted(server, client)
    run("app", "suspend", id, "--lift")
    rotated = client | {"client_secret": run("app", "rotate", id).strip()}
    assert (accepted(server, client), accepted(server, rotated)) == (False, True)
    consent(server, client)
    run("app", "remove", id)
    assert not accepted(server, rotated)


def test_grants_are_listed_and_revoked(server, command, run, client):
    consent(server, client)
    id = client["client_id"]
    assert run("grant", "list", "ada").split()[-3:] == [id, "Digest", "social:read"]
    run("grant", "revoke", "ada", id)
    assert id not in run("grant", "list", "ada")
    assert "nothing" in command("account", "vutuv", "grant", "revoke", "ada", id).err


def test_the_life_of_a_webhook(server, command, run, client, receiver):
    app = client["client_id"]
    _, id, _, secret = run("webhook", "add", app, receiver.url, "--event", "post.liked").split()
    assert re.fullmatch("vutuv_whsec_[a-z2-7]{52}", secret)
    receiver.status = 500
    run("webhook", "ping", id)
    server.advance(0)
    [event] = receiver.events
    assert (event["event"], event["data"], "member" in event) == ("ping", {}, False)
    assert run("webhook", "list", app).split()[-4:] == ["enabled", "1", receiver.url, "post.liked"]
    run("webhook", "enable", id)
    assert run("webhook", "list", app).split()[-3] == "0"
    run("app", "suspend", app)
    assert "suspended" in command("account", "vutuv", "webhook", "ping", id).err
    run("webhook", "remove", id)
    assert id not in run("webhook", "list", app)


def test_a_bad_command_says_why(command, client):
    add, id = ["app", "add", "--owner", "ada", "--redirect-uri"], client["client_id"]
    for arguments, cause in [
        ([*add, "http://digest.example", "Digest"], "redirect_uris[0] must be https"),
        ([*add, CALLBACK, "n" * 61], "name is too long"),
        (["app", "rotate", "unknown"], "There is no app"),
        (["webhook", "add", id, CALLBACK, "--event", "ping"], "events[0] must be one of"),
        (["webhook", "ping", "unknown"], "There is no webhook"),
    ]:
        result = command("account", "vutuv", *arguments)
        assert (result.code, cause in result.err) == (1, True), result.err


def test_a_seed_mints_what_it_leaves_out(server):
    app = {"name": "Digest", "webhooks": [{"url": CALLBACK}]}
    client, webhook = server.seed(vutuv={"apps": [app]})["minted_tokens"]
    assert accepted(server, {"client_id": client["owner"], "client_secret": client["token"]})
    assert (webhook["owner"], webhook["token"][:12]) == (CALLBACK, "vutuv_whsec_")


def test_a_bad_seed_names_the_place(server):
    control = server.client("/_control", token=CONTROL_TOKEN)
    for fields, place in [
        ({"client_id": "first"}, "client_id"),
        ({"owner": "nobody"}, "owner"),
        ({"grants": [{"member": "nobody"}]}, "grants[0].member"),
        ({"webhooks": [{"url": "http://digest.example"}]}, "webhooks[0].url"),
    ]:
        both = [{"name": "First", "client_id": "first"}, {"name": "Second"} | fields]
        answer = control.post("/seed", json={"vutuv": {"apps": both}})
        assert f"vutuv.apps[1].{place}" in str(ok(answer, 422))
