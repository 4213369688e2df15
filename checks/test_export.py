"""Stock schemathesis runs what `triptych check --export` writes, without Triptych."""

import json
import os
import subprocess
import sys
from importlib.metadata import version

import pytest

from handlers.opentil.dialect import dialect
from tests.support import servers
from triptych.kit.spec import documents
from triptych.opentil import accounts

# `vutuv,everything2` tries the others, which takes some minutes.
APIS = os.environ.get("TRIPTYCH_TEST_EXPORTS", "opentil").split(",")
DEMO_TOKEN = "til_de300000000000000000000000000001"


@pytest.fixture(scope="session")
def tools(tmp_path_factory, run):
    """The commands of an environment that has schemathesis alone."""
    folder = tmp_path_factory.mktemp("schemathesis")
    run(sys.executable, "-m", "venv", folder)
    pins = folder / "pins.txt"
    pins.write_text((servers.ROOT / "requirements.txt").read_text())
    wanted = f"schemathesis=={version('schemathesis')}"
    run(folder / "bin/pip", "install", "--constraint", pins, wanted, PYTHONPATH="")
    return folder / "bin"


@pytest.fixture
def sandbox(tmp_path):
    with servers.on_thread(tmp_path / "data", demo=True, rate_limits=False) as server:
        yield server


@pytest.fixture
def stock(tools, sandbox, run, tmp_path):
    def stock(api, *options, path=None, token=servers.CONTROL_TOKEN):
        folder = tmp_path / "export"
        export = ("check", "--export", folder, api, "--seed=1", *options)
        run(*servers.COMMAND, *export, cwd=servers.ROOT)
        url = sandbox.url + (path or documents.base_path(documents.shared(api)))
        variables = {"PATH": os.defpath, "TRIPTYCH_CONTROL_TOKEN": token, "COLUMNS": "200"}
        result = subprocess.run(
            [tools / "schemathesis", "run", "openapi.json", "--url", url],
            cwd=folder,
            env=variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            timeout=1800,
        )
        return result.returncode, result.stdout

    return stock


def test_triptych_is_not_there(tools, tmp_path):
    probe = subprocess.run([tools / "python", "-c", "import triptych"], cwd=tmp_path, env={})
    assert probe.returncode == 1


@pytest.mark.parametrize("api", APIS)
def test_a_sound_sandbox_passes(stock, api):
    code, output = stock(api, "--max-examples=5")
    assert code == 0, output
    assert f"Tested: {len(list(documents.operations(documents.shared(api))))}" in output


def test_one_operation_passes(stock):
    code, output = stock("opentil", "--operation=get_entry", "--max-examples=2")
    assert code == 0, output
    assert "Tested: 1\n" in output


def with_body(change):
    def spoil(reply):
        reply.body = json.dumps(change(json.loads(reply.body))).encode()

    return spoil


@pytest.mark.parametrize(
    ("spoil", "complaint"),
    [
        (with_body(lambda entry: {"id": entry["id"]}), "is a required property"),
        (with_body(lambda entry: entry | {"secret": 1}), "'secret' was unexpected"),
        (lambda reply: setattr(reply, "status", 203), "Undocumented status code"),
    ],
    ids=["a missing key", "an undeclared key", "an undeclared status"],
)
def test_a_fault_behind_a_real_id_is_caught(stock, monkeypatch, spoil, complaint):
    finish = dialect.finish

    def finish_badly(reply, request):
        finish(reply, request)
        if request.method == "GET" and request.path_values and reply.status == 200:
            spoil(reply)

    monkeypatch.setattr(dialect, "finish", finish_badly)
    code, output = stock("opentil", "--operation=get_entry", "--max-examples=2")
    assert code == 1
    assert complaint in output, output


def test_a_skipped_token_check_is_caught(stock, monkeypatch):
    authenticate = accounts.authenticate
    monkeypatch.setattr(
        accounts, "authenticate", lambda db, _, now: authenticate(db, DEMO_TOKEN, now)
    )
    code, output = stock("opentil", "--operation=get_user", "--max-examples=2")
    assert code == 1
    assert "API accepts invalid authentication" in output


@pytest.mark.parametrize(
    ("mistake", "complaint"),
    [
        ({"token": ""}, "Set TRIPTYCH_CONTROL_TOKEN"),
        ({"token": "wrong"}, "/_control/seed answered 401"),
        ({"path": "/"}, "followed by /api/v1"),
    ],
)
def test_a_mistake_stops_the_run(stock, mistake, complaint):
    code, output = stock("opentil", **mistake)
    assert code != 0
    assert complaint in output, output
