"""A server that is wrong in a known way must fail the check, and for that reason."""

import html
import json
from xml.etree import ElementTree

import pytest

from handlers.everything2.dialect import dialect as everything2
from handlers.opentil.dialect import dialect
from triptych.opentil import accounts

TOKEN = "til_0123456789abcdef"


@pytest.fixture
def check(server, command, tmp_path):
    server.seed(opentil={"sites": [{"username": "mei", "tokens": [{"token": TOKEN}]}]})

    def check(operation):
        report = tmp_path / "reports/junit.xml"
        target = ("--url", server.url, "--token", TOKEN, "--operation", operation)
        reports = ("--junit", report, "--html", tmp_path / "report.html")
        run = command("check", "opentil", *target, "--seed=1", "--max-examples=2", *reports)
        run.html = html.unescape((tmp_path / "report.html").read_text())
        run.junit = ElementTree.parse(report).getroot()
        run.failed = [failure.get("message") for failure in run.junit.iter("failure")]
        return run

    return check


def rewrite(monkeypatch, path, change):
    """Has `change` spoil each successful answer under `path`."""
    finish = dialect.finish

    def spoil(reply, request):
        finish(reply, request)
        if path in request.path and reply.status == 200:
            change(reply)

    monkeypatch.setattr(dialect, "finish", spoil)


def test_a_sound_server_passes(check):
    run = check("get_user")
    assert (run.code, run.failed) == (0, [])
    assert "1 (100.0%)" in run.out
    assert "opentil, coverage: " in run.err


def test_a_missing_required_key(check, monkeypatch):
    def drop_nickname(reply):
        reply.body = json.dumps({"id": json.loads(reply.body)["id"]}).encode()

    rewrite(monkeypatch, "/users/me", drop_nickname)
    run = check("get_user")
    assert (run.code, run.failed) == (1, ["response_schema_conformance"])
    assert '"nickname" is a required property' in run.out
    assert run.junit.get("failures") == "1"


def test_an_undeclared_status(check, monkeypatch, server):
    rewrite(monkeypatch, "/users/me", lambda reply: setattr(reply, "status", 203))
    run = check("get_user")
    assert (run.code, run.failed) == (1, ["status_code_conformance"])
    curl = f"curl -X GET -H 'Authorization: [Filtered]' {server.url}/api/v1/users/me"
    assert curl in run.out
    assert curl in run.junit.find(".//failure").text
    assert curl in run.html
    assert TOKEN not in run.out + run.html + ElementTree.tostring(run.junit, "unicode")


def test_no_report_repeats_a_secret_that_an_answer_held(check, monkeypatch):
    leak = json.dumps({"id": f"for {TOKEN}", "nickname": {"access_token": "til_another"}})
    rewrite(monkeypatch, "/users/me", lambda reply: setattr(reply, "body", leak.encode()))
    run = check("get_user")
    for report in (run.out, run.html, ElementTree.tostring(run.junit, "unicode")):
        assert "for [Filtered]" in report
        assert "til_" not in report


def test_a_skipped_token_check(check, monkeypatch):
    authenticate = accounts.authenticate
    monkeypatch.setattr(accounts, "authenticate", lambda db, _, now: authenticate(db, TOKEN, now))
    run = check("get_user")
    assert (run.code, run.failed) == (1, ["ignored_auth"])
    assert "API accepts invalid authentication" in run.out


def test_a_skipped_cookie_check_where_guests_are_refused_with_200(server, command, monkeypatch):
    server.seed(everything2={"users": [{"title": "alice", "passwd": "correct-horse"}]})
    login = ("--url", server.url, "--login", "alice:correct-horse", "--seed=1", "--max-examples=2")
    check = ("check", "everything2", *login, "--operation=list_neglected_writeups")
    assert command(*check).code == 0
    authenticate, known = everything2.authenticate, []

    def trust_any_cookie(call, operation):
        known.extend(filter(None, [authenticate(call, operation)]))
        return known[0] if "cookie" in call.request.headers else None

    monkeypatch.setattr(everything2, "authenticate", trust_any_cookie)
    run = command(*check)
    assert run.code == 1
    assert "FAILED everything2 list_neglected_writeups: ignored_auth" in run.out


def test_a_fault_in_an_answer_that_only_provoking_meets(server, command, monkeypatch):
    server.seed(everything2={"users": [{"title": "alice", "passwd": "correct-horse"}]})
    admit, cookies = everything2.admit, set()

    def take_any_version(call, operation):
        cookies.update(call.request.cookies.values())
        call.request.headers.pop("accept", None)
        admit(call, operation)

    monkeypatch.setattr(everything2, "admit", take_any_version)
    login = ("--url", server.url, "--login", "alice:correct-horse", "--seed=1", "--max-examples=1")
    run = command("check", "everything2", *login, "--operation=list_ignores")
    assert run.code == 1
    assert "API accepts a version that does not exist" in run.out
    assert "-H 'Cookie: [Filtered]'" in run.out
    assert max(cookies, key=len) not in run.out
