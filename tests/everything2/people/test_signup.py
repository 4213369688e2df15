import re
import socket
from email import message_from_bytes, policy
from urllib.parse import parse_qsl, urlsplit

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.support.everything2 import PASSWORD, Community, outcome

ODILE = {"username": "odile", "password": PASSWORD, "email": "odile@example.com"}
LOGIN = {"username": "odile", "passwd": PASSWORD}


def sign_up(client, **changes):
    return client.post("/signup", json=ODILE | changes)


def mailbox(server):
    return server.controller().get("/mail").json()["messages"]


def link_in(text):
    return re.search(r"http://\S+", text)[0]


def activate(server, link, password=PASSWORD):
    browser = server.client()
    fields = dict(re.findall(r'name="(\w+)" value="([^"]*)"', browser.get(link).text))
    return browser.post("/everything2/activate", data=fields | {"password": password})


def test_an_account_waits_for_its_link_and_password(server, guest):
    answer = sign_up(guest, recaptcha_token="ignored")
    assert answer.json() == {"success": 1, "username": "odile", "linkvalid": 10}
    assert "set-cookie" not in answer.headers
    assert guest.get("/nodes/lookup/user/odile").json()["level"] == 0
    (mail,) = mailbox(server)
    link = link_in(mail["text"])
    assert mail["to"] == "odile@example.com"
    assert dict(parse_qsl(urlsplit(link).query)).keys() == {"user", "token", "action", "expiry"}
    assert activate(server, link, "wrong").status_code == 422
    assert guest.post("/sessions/create", json=LOGIN).status_code == 403
    assert "Your account is active" in activate(server, link).text
    assert guest.post("/sessions/create", json=LOGIN).status_code == 200
    server.control("/reset")
    assert mailbox(server) == []


def test_a_link_cannot_be_altered_and_lasts_ten_days(server, guest):
    sign_up(guest)
    sign_up(guest, username='o"dile')
    link, quoted = (link_in(letter["text"]) for letter in mailbox(server))
    browser = server.client()
    assert 'value="o&#34;dile"' in browser.get(quoted).text
    for altered in (f"{link}0", f"{link}x", link.replace("=odile", "=o%22dile"), link[:-70]):
        assert browser.get(altered).status_code == 403
    assert server.client().post("/everything2/activate", data=ODILE).status_code == 403
    server.advance(10 * 86400 - 600)
    assert browser.get(link).status_code == 200
    server.advance(601)
    assert "has expired" in browser.get(link).text


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"username": "", "password": ""}, "invalid_username"),
        ({"username": None}, "invalid_username"),
        ({"username": "<b>"}, "invalid_username"),
        ({"username": "two\nlines"}, "invalid_username"),
        ({"username": "guest_user", "password": ""}, "username_taken"),
        ({"password": "", "email": "x"}, "invalid_password"),
        ({"email": "odile@example"}, "invalid_email"),
        ({"email": "a@example.com\nBcc: b@example.com"}, "invalid_email"),
        ({"email": "a@example.com\n"}, "invalid_email"),
        ({"email": "a@example.com,b@example.com"}, "invalid_email"),
    ],
)
def test_refusals_come_as_200(server, e2, guest, changes, error):
    with e2.unchanged():
        answer = sign_up(guest, **changes)
    assert (answer.status_code, answer.json()["error"]) == (200, error)
    assert mailbox(server) == []


@pytest.mark.parametrize("content", ["", "{", "[]", '{"username": 5}'])
def test_a_body_that_is_not_understood(guest, content):
    answer = guest.post("/signup", content=content)
    assert (answer.status_code, answer.json()["error"]) == (400, "invalid_json")


def test_longer_paths_are_not_found(guest):
    assert outcome(guest.post("/signup/more")) == (404, {"error": "Not found"})


def test_a_locked_account_cannot_come_back(e2, guest, admin):
    troll = e2.user("troll", email="Troll@example.com")
    admin.post(f"/admin/user/{troll.id}/lock")
    assert sign_up(guest, email="troll@EXAMPLE.com").json()["error"] == "email_locked"
    assert sign_up(troll).json()["error"] == "infected"


def test_an_address_may_make_twenty_accounts_an_hour(server, guest):
    assert sign_up(guest, username="Virgil").json()["success"] == 0
    assert {sign_up(guest, username=f"u{n}").json()["success"] for n in range(20)} == {1}
    assert outcome(sign_up(guest)) == (429, None)
    server.advance(3600)
    assert sign_up(guest).json()["success"] == 1


@pytest.mark.parametrize(
    ("denied", "error"),
    [("spam.example, 127.0.0.0/8", "ip_blacklisted"), ("10.0.0.1,Spam.example", "email_spam")],
)
def test_the_operator_may_deny_networks_and_domains(start, denied, error):
    guest = Community(start(signup_deny=denied)).guest
    assert sign_up(guest, email="odile@mx.spam.example").json()["error"] == error


def test_signup_is_closed_on_a_plain_server(start):
    answer = sign_up(Community(start(sandbox=False)).guest)
    assert (answer.status_code, answer.json()["error"]) == (403, "signup_closed")


class Relay:
    def __init__(self):
        self.received, self.logins = [], []

    def authenticate(self, _server, _session, _envelope, _mechanism, login):
        self.logins.append((login.login, login.password))
        return AuthResult(success=True)

    async def handle_DATA(self, _server, _session, envelope):
        self.received.append(envelope)
        return "250 OK"


@pytest.mark.filterwarnings("ignore:Session.login_data")
def test_the_link_goes_out_by_smtp_and_a_dead_relay_fails_nothing(start, command):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    relay = Relay()
    smtp = Controller(
        relay, "127.0.0.1", port, authenticator=relay.authenticate, auth_require_tls=False
    )
    url = f"smtp://post:p%40ss@127.0.0.1:{port}?from=door+e2@example.org"
    server = start(sandbox=False, open_signup=True, smtp_url=url)
    guest = Community(server).guest
    smtp.start()
    try:
        sign_up(guest, username="Zoë")
    finally:
        smtp.stop()
    (sent,) = relay.received
    assert (sent.mail_from, sent.rcpt_tos) == ("door+e2@example.org", ["odile@example.com"])
    assert relay.logins == [(b"post", b"p@ss")]
    text = message_from_bytes(sent.content, policy=policy.default).get_content()
    assert "Zoë" in activate(server, link_in(text)).text

    assert sign_up(guest).json()["success"] == 1
    assert re.search(r"odile +unactivated", command("account", "list", "everything2").out)
    assert command("account", "everything2", "activate", "odile").code == 0
    assert guest.post("/sessions/create", json=LOGIN).status_code == 200


@pytest.mark.parametrize("url", ["mail.example.org", "http://127.0.0.1", "smtp://127.0.0.1:x"])
def test_a_bad_smtp_url_gives_one_line(command, url):
    result = command("serve", "--port", 0, "--smtp-url", url)
    assert (result.code, result.err.count("\n")) == (1, 1)
    assert "--smtp-url must look like" in result.err
