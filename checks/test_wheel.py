"""Installs a built wheel in a clean environment, and uses it from another folder."""

import json
import re
import subprocess
import sys

import httpx
import pytest

from tests.support.servers import ROOT, wait_until
from triptych import APIS


def run(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def install(home, extras=""):
    (wheel,) = home.glob("*.whl")
    run(home / "bin/pip", "install", "--constraint", ROOT / "requirements.txt", f"{wheel}{extras}")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """An environment that holds the wheel, at first with no extras."""
    home = tmp_path_factory.mktemp("venv")
    run(sys.executable, "-m", "venv", home)
    run(home / "bin/pip", "wheel", "--no-deps", "--wheel-dir", home, ROOT)
    install(home)
    return home


def test_the_wheel_serves_the_demo(home, tmp_path):
    log = tmp_path / "log"
    serve = [home / "bin/triptych", "serve", "--demo", "--port", "0"]
    with (
        log.open("w") as output,
        subprocess.Popen(serve, cwd=tmp_path, stdout=output, env={}) as process,
    ):
        try:
            wait_until(lambda: process.poll() is not None or "curl" in log.read_text())
            origin = re.search(r"serving at (\S+)", log.read_text())[1]
            lines = re.findall(r"(?m)^ +(curl .*)", log.read_text())
            assert len(lines) == len(APIS)
            for line in lines:
                printed = run("sh", "-c", f"{line} --fail --silent --noproxy '*'")
                assert json.loads(printed.splitlines()[-1])  # A login prints its headers first.
            for path in ("/", "/@mei", "/docs/opentil/entries", "/docs/static/reference.js"):
                assert httpx.get(origin + path, trust_env=False).status_code == 200
        finally:
            process.terminate()


def test_the_wheel_fuzzes_once_it_has_the_extra(home, tmp_path):
    operations = [
        f"--operation={operation}" for operation in ("get_post", "get_draft", "get_entry")
    ]
    check = [home / "bin/triptych", "check", "--seed=1", *operations]
    refused = subprocess.run(check, cwd=tmp_path, env={}, capture_output=True, text=True)
    assert (
        "pip install '.[check]'. Under pipx: pipx inject triptych 'schemathesis" in refused.stderr
    )
    install(home, "[check]")
    passed = subprocess.run(check, cwd=tmp_path, env={}, capture_output=True, text=True)
    assert passed.returncode == 0, passed.stdout + passed.stderr
    assert passed.stdout.count("1 (100.0%)") == len(operations)
