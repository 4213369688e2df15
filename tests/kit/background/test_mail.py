"""Mail on its way to a relay that is slow, fussy or away."""

import socket
import ssl
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from email import message_from_bytes
from urllib.parse import quote

import pytest
import trustme
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.support.servers import wait_until
from tests.vutuv.support import ok

pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data")


class Postbox:
    """Gives the `refusals` first, one for each mail."""

    def __init__(self):
        self.refusals, self.offered, self.taken, self.logins = [], [], [], []

    def authenticate(self, _server, session, _envelope, _mechanism, login):
        self.logins.append((login.login.decode(), login.password.decode(), bool(session.ssl)))
        return AuthResult(success=True)

    async def handle_DATA(self, _server, _session, envelope):
        self.offered.append(message_from_bytes(envelope.content)["Message-ID"])
        if self.refusals:
            return self.refusals.pop(0)
        self.taken += envelope.rcpt_tos
        return "250 OK"


@pytest.fixture
def postbox():
    with ExitStack() as stack:

        def postbox(**options):
            with socket.create_server(("127.0.0.1", 0)) as probe:
                port = probe.getsockname()[1]
            box = Postbox()
            box.address = f"127.0.0.1:{port}"
            options = {"authenticator": box.authenticate, "auth_require_tls": False} | options
            smtp = Controller(box, "127.0.0.1", port, **options)
            smtp.start()
            stack.callback(smtp.stop)
            return box

        yield postbox


def sign_up(server, name="wren", email="wren@example.org"):
    fields = {"username": name, "password": "correct-horse", "email": email}
    return ok(server.client().post("/api/signup", json=fields))


def test_mail_that_is_put_off_goes_again_by_the_clock_and_only_until_it_is_taken(start, postbox):
    box = postbox()
    box.refusals += ["451 Try later"] * 2
    server = start(smtp_url=f"smtp://{box.address}")
    sign_up(server)
    for seconds, tries in ((60, 1), (61, 2), (200, 2), (41, 3), (86_400, 3)):
        server.advance(seconds)
        assert len(box.offered) == tries
    assert box.taken == ["wren@example.org"]
    assert len(set(box.offered)) == 1


@pytest.mark.parametrize(("refusal", "tries"), [("451 Try later", 8), ("554 Never", 1)])
def test_the_tries_end(start, postbox, refusal, tries, caplog):
    box = postbox()
    box.refusals += [refusal] * 20
    server = start(smtp_url=f"smtp://{box.address}")
    sign_up(server)
    for _ in range(10):
        server.advance(86_400)
    assert len(box.offered) == tries
    assert caplog.text.count("It was the last") == 1


def test_a_silent_relay_holds_up_nobody_and_gets_every_mail_later(start, postbox, relay):
    box = postbox()
    link = relay(f"smtp://{box.address}", 25)
    link.stall()
    server = start(smtp_url=link.url, rate_limits=False)
    with ThreadPoolExecutor(20) as threads:
        answers = threads.map(lambda n: sign_up(server, f"wren{n}"), range(20))
        assert [answer["success"] for answer in answers] == [1] * 20
    assert link.accepted_while_stalled < 20
    link.mend()
    server.advance(3600)
    assert len(box.taken) == 20


def test_waiting_mail_is_stored_so_another_server_can_send_it(start, postbox):
    putting_off, taking = postbox(), postbox()
    putting_off.refusals += ["451 Try later"] * 8
    first = start(smtp_url=f"smtp://{putting_off.address}", sandbox=False, open_signup=True)
    sign_up(first)
    wait_until(lambda: putting_off.offered)
    start(smtp_url=f"smtp://{taking.address}").advance(121)
    assert taking.taken == ["wren@example.org"]


@pytest.mark.parametrize("excluded", ["PLAIN", "LOGIN"])
def test_a_login_may_be_any_text(start, postbox, excluded):
    box = postbox(auth_exclude_mechanism=[excluded])
    server = start(smtp_url=f"smtp://{quote('zoë')}:{quote('Größe 🙂')}@{box.address}")
    sign_up(server)
    server.advance(0)
    assert (box.logins, box.taken) == ([("zoë", "Größe 🙂", False)], ["wren@example.org"])


@pytest.mark.parametrize(("scheme", "logins"), [("smtp", 1), ("smtp+starttls", 0)])
def test_a_password_is_encrypted_if_it_can_be_and_only_the_strict_scheme_checks_who_for(
    start, postbox, scheme, logins
):
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    trustme.CA().issue_cert("127.0.0.1").configure_cert(context)
    box = postbox(tls_context=context)
    server = start(smtp_url=f"{scheme}://post:secret@{box.address}")
    sign_up(server)
    server.advance(0)
    assert box.logins == [("post", "secret", True)] * logins


def test_no_spelling_of_an_address_reaches_a_denied_domain(start, postbox):
    box = postbox()
    server = start(smtp_url=f"smtp://{box.address}", signup_deny="spam.example,@späm.example.")
    refused = {
        "wren@spam.example(@example.org": "invalid_email",
        "wren@spam.example@example.org": "invalid_email",
        '"wren@spam.example"@example.org': "invalid_email",
        "to:wren@example.org": "invalid_email",
        "=?utf-8?q?wren=40spam.example?=@example.org": "invalid_email",
        "wren\u2028@example.org": "invalid_email",
        "wren%spam.example@example.org": "email_spam",
        "spam.example!wren@example.org": "email_spam",
        "wren@SPAM.example": "email_spam",
        "wren@xn--spm-rla.example": "email_spam",
    }
    assert {address: sign_up(server, email=address).get("error") for address in refused} == refused
    fine = ["o'wren+e2@notspam.example", "spam.example@example.org"]
    for number, address in enumerate(fine):
        sign_up(server, f"wren{number}", address)
    server.advance(0)
    assert sorted(box.taken) == fine
