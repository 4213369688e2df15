import pytest


@pytest.fixture
def account(command):
    def account(action, *arguments):
        result = command("account", action, "opentil", *arguments)
        assert result.code == 0, result.err
        return result.out.strip()

    account("add", "mei", "--password", "first")
    return account


def test_a_token_works_until_it_is_revoked_or_its_account_disabled(account, start):
    token = account("mint", "mei", "--scope", "read:entries", "--days", "7")
    mei = start().client("/api/v1", token=token)
    assert (mei.get("/site").status_code, mei.patch("/site").status_code) == (200, 403)
    account("disable", "mei")
    assert "disabled" in account("list")
    assert mei.get("/site").status_code == 401
    account("enable", "mei")
    assert mei.get("/site").status_code == 200
    listed = account("tokens", "mei")
    assert token not in listed
    account("revoke", listed.splitlines()[1].split()[0])
    assert mei.get("/site").status_code == 401


def test_a_new_password_replaces_the_old(account, start):
    account("password", "mei", "--password", "second")
    browser = start().client()
    csrf_token = browser.get("/device").text.partition('csrf_token" value="')[2].partition('"')[0]
    for password, complaint in (("first", "password is wrong"), ("second", "code is unknown")):
        form = {"csrf_token": csrf_token, "username": "mei", "password": password}
        assert complaint in browser.post("/device", data=form).text


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("add opentil MEI --password x", "has already been taken"),
        ("add opentil a/b --password x", "username"),
        ("add myspace mei --password x", "There is no API"),
        ("mint opentil bo", "There is no site bo"),
        ("mint opentil mei --scope admin", "must be one of"),
        ("revoke opentil til_unknown", "no such token"),
    ],
)
def test_a_mistake_gets_one_line(account, command, line, message):
    result = command("account", *line.split())
    assert (result.code, result.err.count("\n")) == (1, 1)
    assert message in result.err
