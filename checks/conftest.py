"""Checks that need more than Python's packages. Each file or folder has a tox environment."""

import os
import subprocess
from pathlib import Path

import pytest

from tests.support import servers

HERE = Path(__file__).parent
QUIET = {
    "NO_COLOR": "1",
    "NPM_CONFIG_AUDIT": "false",
    "NPM_CONFIG_FUND": "false",
    "NPM_CONFIG_UPDATE_NOTIFIER": "false",
    "PIP_DISABLE_PIP_VERSION_CHECK": "1",
    "REDOCLY_SUPPRESS_UPDATE_NOTICE": "true",
    "REDOCLY_TELEMETRY": "off",
}


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    with servers.on_thread(tmp_path_factory.mktemp("data"), demo=True) as server:
        yield server


@pytest.fixture(scope="session")
def run():
    """Runs a tool that must succeed, and gives all that it printed. `path` goes before PATH."""

    def run(*command, cwd=None, path=None, **variables):
        if path:
            variables["PATH"] = f"{path}{os.pathsep}{os.environ['PATH']}"
        result = subprocess.run(
            command,
            cwd=cwd,
            env=os.environ | QUIET | variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            timeout=900,
        )
        assert result.returncode == 0, result.stdout
        return result.stdout

    return run


@pytest.fixture(scope="session")
def node_tools(run):
    """The folder of the commands in package.json."""
    run("npm", "ci", "--ignore-scripts", cwd=HERE)
    return HERE / "node_modules/.bin"


@pytest.fixture(scope="session")
def go():
    """The variables with which Go builds `folder`/src against Debian's libraries, offline."""
    return lambda folder: {"GO111MODULE": "off", "GOPATH": f"{folder}{os.pathsep}/usr/share/gocode"}
