"""The gate on a small suite of its own, which pretends to reach the control API's answers."""

import subprocess
import sys

import pytest

from tests.support import gate, servers

CONFTEST = """
from tests.support import gate

def pytest_configure(config):
    config.pluginmanager.register(gate.Gate(config, ["control"]))
"""
TESTS = """
import pytest
from tests.support import gate

@pytest.mark.parametrize("answer", list(gate.required("control")))
def test_reaches(answer):
    if answer != ("control", "approve_device", 404):
        gate.SEEN.add(answer)
"""


@pytest.mark.parametrize(
    ("arguments", "missed"),
    [(["-p", "xdist", "-n2"], ["FAILED control approve_device: 404"]), (["-k", "reaches"], [])],
)
def test_only_a_full_run_fails_for_what_no_worker_reached(tmp_path, arguments, missed):
    (tmp_path / "conftest.py").write_text(CONFTEST)
    (tmp_path / "test_small.py").write_text(TESTS)
    run = subprocess.run(
        [sys.executable, "-m", "pytest", *arguments],
        cwd=tmp_path,
        env=servers.environment(PYTEST_DISABLE_PLUGIN_AUTOLOAD="1"),
        capture_output=True,
        text=True,
    )
    assert [line for line in run.stdout.splitlines() if "FAILED" in line] == missed
    assert run.returncode == len(missed), run.stdout


def test_it_asks_for_an_operations_own_answers_and_not_the_common_ones():
    asked = {status for _, name, status in gate.required("opentil") if name == "create_entry"}
    assert asked == {gate.SUCCESS, 409}
