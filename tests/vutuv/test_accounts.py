from functools import partial

import pytest

from tests.vutuv.hiring.support import COMPLETE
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


def test_organizations_roles_and_a_members_age(account, clients):
    ada, _ = clients
    organization = partial(account, "vutuv", "organization")
    seat = "--city", "Ulm", "--country", "de"
    added = organization(
        "add", "Crumb & Co", *seat, "--alias", "brand:Loaf", "--domain", "a.example"
    )
    id = ok(ada.get("/organizations/crumb-co"))["id"]
    assert added.split() == ["id", id, "slug", "crumb-co"]
    assert "taken" in organization("add", "Other", *seat, "--slug", "crumb-co", code=1)
    assert "valid country" in organization("change", "crumb-co", "--country", "XX", code=1)
    assert "blank" in organization("change", "crumb-co", "--name", "", code=1)
    assert "no organization" in organization("add-role", "nothing", "ada", code=1)

    job = COMPLETE | {"organization": "crumb-co", "publish": True}
    assert ok(ada.post("/jobs", json=job), 403)["reason"] == "attribution_denied"
    organization("add-role", "crumb-co", "ada")
    assert organization("list").splitlines()[1].split() == [
        id,
        "crumb-co",
        "Crumb",
        "&",
        "Co",
        "ada",
    ]
    assert ok(ada.post("/jobs", json=job), 403)["reason"] == "account_too_new"
    assert "future" in account("vutuv", "member-since", "ada", "2999-01-01", code=1)
    account("vutuv", "member-since", "ada", "2020-02-29")
    assert ok(ada.get("/me"))["member_since"] == "2020-02-29"
    path = f"/jobs/{ok(ada.post('/jobs', json=job), 201)['id']}"
    ada.post(
        "/me/work_experiences", json={"title": "A", "organization": "B", "organization_id": id}
    )

    def linked():
        page = ok(ada.get("/me"))["work_experiences"][0]["organization_page"]
        return ok(ada.get(path))["employer"]["name"], page and page["name"]

    organization("change", "crumb-co", "--name", "Crust", "--domain", "")
    page = ok(ada.get("/organizations/crumb-co"))
    assert (page["aliases"], page["primary_domain"]) == ([{"name": "Loaf", "kind": "brand"}], None)
    assert linked() == ("Crust", "Crust")
    organization("remove-role", "crumb-co", "ada")
    assert "no role" in organization("remove-role", "crumb-co", "ada", code=1)
    assert ok(ada.patch(path, json={"title": "Cook"}), 403)["reason"] == "attribution_denied"
    organization("remove", "crumb-co")
    assert linked() == ("ada", None)
