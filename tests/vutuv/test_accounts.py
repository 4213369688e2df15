from functools import partial

import pytest

from tests.vutuv.support import API, ok


@pytest.fixture
def account(command):
    """Runs `triptych account …` with Ada and Bob in place, and gives what it printed."""

    def account(*arguments, code=0):
        result = command("account", *arguments)
        assert result.code == code, result.err
        return (result.err if code else result.out).strip()

    for slug in ("ada", "bob"):
        account("add", "vutuv", slug, "--password", "correct-horse")
    return account


@pytest.fixture
def clients(account, start):
    server = start()
    return [server.client(API, token=account("mint", "vutuv", slug)) for slug in ("ada", "bob")]


def test_tokens_are_minted_listed_and_revoked(account, start):
    token = account("mint", "vutuv", "ada", "--scope", "profile:read", "--days", 30)
    ada = start().client(API, token=token)
    assert (ada.get("/me").status_code, ada.get("/feed").status_code) == (200, 403)
    assert "scopes" in account("mint", "vutuv", "ada", "--scope", "all", code=1)
    id, _, scope = account("tokens", "vutuv", "ada").splitlines()[1].split()
    assert scope == "profile:read"
    account("revoke", "vutuv", id)
    assert "revoked" in ok(ada.get("/me"), 401)["detail"]
    assert "no such token" in account("revoke", "vutuv", token, code=1)


def test_states(account, clients):
    ada, bob = clients
    for arguments, statuses in [
        (("disable", "vutuv", "ada"), (401, 404)),
        (("vutuv", "state", "ada", "frozen"), (200, 404)),
        (("enable", "vutuv", "ada"), (200, 200)),
    ]:
        account(*arguments)
        assert (ada.get("/me").status_code, bob.get("/users/ada").status_code) == statuses
    assert "must be one of" in account("vutuv", "state", "ada", "asleep", code=1)
    assert "no member 'cyd'" in account("vutuv", "state", "cyd", "frozen", code=1)
    assert [line.split()[1:3] for line in account("list", "vutuv").splitlines()[1:]] == [
        ["ada", "active"],
        ["bob", "active"],
    ]


def test_blocks_endorsements_and_emails(account, clients):
    (ada, bob), vutuv = clients, partial(account, "vutuv")
    ada.post("/me/tags", json={"name": "Tea"})

    def seen():
        profile = ok(bob.get("/users/ada"))
        follows = bob.put("/users/ada/follow").is_success
        return follows, profile["tags"][0]["endorsements"], profile["emails"]

    vutuv("endorse", "bob", "ada", "tea")
    vutuv("add-email", "ada", "Ada@example.com", "--public")
    vutuv("add-email", "ada", "own@example.com", "--type", "Personal")
    vutuv("block", "ada", "bob")
    assert seen() == (False, 1, ["ada@example.com"])
    undoing = [
        ("unendorse", "bob", "ada", "Tea"),
        ("remove-email", "ada", "ADA@example.com"),
        ("unblock", "ada", "bob"),
    ]
    for arguments in undoing:
        vutuv(*arguments)
        vutuv(*arguments, code=1)
    assert seen() == (True, 0, [])
    assert "value" in vutuv("add-email", "ada", "nobody", code=1)
    ada.post("/me/tags", json={"name": "C++"})
    assert "not one of the tags" in account("vutuv", "endorse", "bob", "ada", "C", code=1)
    ada.post("/me/tags", json={"name": "C"})
    account("vutuv", "endorse", "bob", "ada", "C")
    held = {tag["name"]: tag["endorsements"] for tag in ok(ada.get("/me"))["tags"]}
    assert (held["C"], held["C++"]) == (1, 0)
