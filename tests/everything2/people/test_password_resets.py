import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest

from tests.support.everything2 import PASSWORD, Community, fail

NEW = "battery-staple"


@pytest.fixture
def ada(e2):
    return e2.user("ada lee", email="Ada@example.com")


def ask(client, who="ada lee", password=NEW, **changes):
    body = {"who": who, "password": password, "passwordConfirm": password} | changes
    return client.post("/password/reset-request", json=body)


def mails(server):
    return server.controller().get("/mail").json()["messages"]


def last_link(server):
    return re.search(r"http://\S+", mails(server)[-1]["text"])[0]


def confirm(browser, link, password=NEW, headers=None, **changes):
    page = browser.get(link).text
    fields = {
        name: unescape(value) for name, value in re.findall(r'name="(\w+)" value="([^"]*)"', page)
    }
    action = re.search(r'action="([^"]+)"', page)[1]
    return browser.post(action, data=fields | {"password": password} | changes, headers=headers)


def logs_in(e2, password, name="ada lee"):
    login = {"username": name, "passwd": password}
    return e2.server.client("/api").post("/sessions/create", json=login).status_code == 200


def is_guest(client, prefix=""):
    return client.get(f"{prefix}/sessions").json()["display"]["is_guest"] == 1


def test_the_link_and_the_new_password_replace_the_old_one(e2, server, guest, ada):
    assert ask(guest, " ADA@example.com ").json()["success"] == 1
    link, browser = last_link(server), server.client()
    query = dict(parse_qsl(urlsplit(link).query))
    assert query.keys() == {"user", "token", "action", "expiry"}
    assert (query["user"], query["action"]) == ("ada lee", "reset")
    journal = server.controller().get("/requests").text
    assert "request_password_reset" in journal
    assert NEW not in f"{mails(server)} {e2.snapshot()} {journal}"
    with e2.unchanged():
        assert (logs_in(e2, PASSWORD), logs_in(e2, NEW)) == (True, False)
        assert 'type="password"' in confirm(browser, link, PASSWORD).text
        assert confirm(browser, link, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
        for name in query:
            assert confirm(browser, link, **{name: "1"}).status_code == 403
    assert confirm(browser, link).status_code == 200
    assert (is_guest(browser, "/api"), is_guest(ada)) == (False, True)
    assert (logs_in(e2, PASSWORD), logs_in(e2, NEW)) == (False, True)
    assert browser.get(link).status_code == 403


@pytest.mark.parametrize("change", [{"passwd": "another"}, {"email": "new@example.com"}, None])
def test_a_link_ends_with_a_change_of_the_account_or_with_time(server, guest, ada, change):
    ask(guest)
    link = last_link(server)
    server.advance(19 * 60)
    assert server.client().get(link).status_code == 200
    if change:
        ada.post("/user/edit", json={"node_id": ada.id} | change)
    else:
        server.advance(61)
    assert server.client().get(link).status_code == 403


def test_a_locked_account_gets_the_password_but_no_session(e2, server, guest, ada, admin):
    admin.post(f"/admin/user/{ada.id}/lock")
    ask(guest)
    answer = confirm(server.client(), last_link(server))
    assert (answer.status_code, "set-cookie" in answer.headers) == (200, False)
    admin.post(f"/admin/user/{ada.id}/unlock")
    assert logs_in(e2, NEW)


def test_an_inactive_account_gets_an_activation_link_that_ends_with_its_first(e2, server, guest):
    guest.post("/signup", json={"username": "bo", "password": PASSWORD, "email": "bo@example.com"})
    server.advance(3600)
    first = dict(parse_qsl(urlsplit(last_link(server)).query))
    ask(guest, "bo")
    second = dict(parse_qsl(urlsplit(last_link(server)).query))
    assert (second["action"], second["expiry"]) == ("activate", first["expiry"])
    assert confirm(server.client(), last_link(server)).status_code == 200
    assert (logs_in(e2, PASSWORD, "bo"), logs_in(e2, NEW, "bo")) == (False, True)


def test_refusals_and_accounts_without_an_address_get_no_mail(e2, server, guest, ada, alice):
    with e2.unchanged():
        assert ask(guest, " ", "").json() == fail("Enter a username or email address")
        assert ask(guest, password="").json() == fail("Enter a new password")
        assert ask(guest, password="a", passwordConfirm="b").json() == fail("Passwords don't match")
        assert "6 characters" in ask(guest, "nobody", "short").json()["error"]
        assert ask(guest, "nobody").json() == fail("Unknown user or email address")
        assert [ask(guest, who).json()["success"] for who in ("alice", "Virgil")] == [1, 1]
    assert mails(server) == []


def test_requests_are_counted_by_account_and_by_address(start):
    e2 = Community(start(rate_limits=True))
    e2.user("ada lee", email="ada@example.com")
    names = ["ada lee", "ADA@example.com"] * 3
    assert [ask(e2.guest, who).status_code for who in names] == [200] * 5 + [429]
    assert [ask(e2.guest, "nobody").status_code for _ in range(15)] == [200] * 14 + [429]
    assert len(mails(e2.server)) == 5
