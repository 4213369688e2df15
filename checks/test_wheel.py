"""Installs a built wheel with no extras, and uses it from another folder."""

import re
import subprocess
import sys

import httpx

from tests.support.servers import ROOT, wait_until
from triptych import APIS


def run(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def test_the_wheel_serves_the_demo(tmp_path):
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    pip, log = tmp_path / "venv/bin/pip", tmp_path / "log"
    run(pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
    run(pip, "install", "--constraint", ROOT / "requirements.txt", *tmp_path.glob("*.whl"))
    serve = [tmp_path / "venv/bin/triptych", "serve", "--demo", "--port", "0"]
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
                assert run("sh", "-c", f"{line} --fail --silent --noproxy '*'").startswith(
                    ("{", "[")
                )
            for path in ("/", "/@mei", "/docs/opentil", "/docs/static/swagger-ui-bundle.js"):
                assert httpx.get(origin + path, trust_env=False).status_code == 200
        finally:
            process.terminate()
