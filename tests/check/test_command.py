import os
import re
import sys

import pytest

from tests.support import databases
from triptych.kit.db.transaction import Db

TOKEN = "til_0123456789abcdef"
QUICK = ("--seed=1", "--max-examples=2")


def test_a_sandbox_run_reaches_what_needs_real_ids_and_leaves_nothing(
    command, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    postgres = ("--postgres", databases.POSTGRES_URL) if databases.POSTGRES_URL else ()
    run = command("check", "--operation=create_image", "--operation=get_entry", *postgres, *QUICK)
    assert run.code == 0, run.out
    assert "2 (100.0%)" in run.out
    assert "vutuv" not in run.out
    # Among them a spent rate limit and an outage, for which no fault was ordered.
    assert re.search(r"(\d+) of \1 \(100.0%\) \| +\d+ \| +0 \|", run.out)
    # TRIPTYCH_DATA_DIR points in here too.
    assert not os.listdir(tmp_path)


def test_a_deployment_gets_writes_only_when_they_are_allowed(start, command, monkeypatch):
    server = start()
    server.seed(opentil={"sites": [{"username": "mei", "tokens": [{"token": TOKEN}]}]})
    changes = []

    def execute(db, sql, *arguments, original=Db.execute):
        if not sql.startswith("SELECT") and "opentil_entr" in sql:
            changes.append(sql)
        return original(db, sql, *arguments)

    monkeypatch.setattr(Db, "execute", execute)
    server.client(token=TOKEN).post("/api/v1/entries", json={"entry": {"content": "Keep me"}})
    assert changes
    changes.clear()
    target = ("check", "opentil", "--url", server.url, "--token", TOKEN, *QUICK)
    reads = ("--operation=list_entries", "--operation=get_entry")
    run = command(*target, *reads)
    assert (run.code, changes) == (0, []), run.out
    assert "2 (100.0%)" in run.out
    assert "that this run may call" in command(*target, "--operation=delete_entry").err
    run = command(*target, "--operation=delete_entry", "--allow-writes")
    assert run.code == 0, run.out
    assert any(statement.startswith("DELETE") for statement in changes)


def test_bad_credentials_stop_the_run(server, command):
    run = command("check", "opentil", "--url", server.url, "--token", "til_wrong")
    assert run.code == 1
    assert "/api/v1/site answered 401" in run.err


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["nowhere"], "There is no API 'nowhere'"),
        (["--operation", "nothing"], "There is no operation 'nothing'"),
        (["--token", TOKEN], "Credentials need --url"),
        (["--url", "{url}", "--token", TOKEN], "the one API"),
        (["--url", "localhost"], "--url must look like"),
        (["control", "--url", "{url}"], "for a sandbox"),
        (["opentil", "--url", "{url}", "--login", "mei"], "NAME:PASSWORD"),
        (["opentil", "--url", "{url}", "--login", "mei:secret"], "opentil has no login"),
        (["opentil", "--url", "{url}", "--token", "til_é\n"], "--token"),
        (["opentil", "--url", "{url}/elsewhere"], "answered 404"),
        (["--junit", "."], "Cannot write"),
        (["--html", "."], "Cannot write"),
        (["--export", "out"], "the name of one API"),
        (["--export", "out", "opentil", "--url", "{url}"], "--export runs nothing"),
        (["--export", __file__, "opentil"], "Cannot write"),
    ],
)
def test_a_mistake_gets_one_line(server, command, arguments, complaint):
    run = command("check", *(argument.format(url=server.url) for argument in arguments))
    assert run.code == 1
    assert complaint in run.err
    assert run.err.count("\n") == 1


def test_without_the_extra_it_says_what_to_install(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "schemathesis", None)
    run = command("check")
    assert "pip install '.[check]'. Under pipx: pipx inject triptych 'schemathesis<" in run.err
