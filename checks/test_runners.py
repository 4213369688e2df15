"""Runs the test files and the commands that docs/sandbox.md shows."""

import shlex
import sys

import pytest

from tests.support import manual
from tests.support.servers import ROOT, ProcessServer

PAGE = ROOT / "docs/sandbox.md"


@pytest.mark.parametrize(
    ("language", "file", "runner", "success"),
    [
        ("python", "test_example.py", [sys.executable, "-m", "pytest"], "5 passed"),
        ("js", "example.test.mjs", ["node", "--test", "--test-reporter=tap"], "# pass 2"),
    ],
    ids=["pytest", "node"],
)
def test_the_snippet_passes(run, tmp_path, language, file, runner, success):
    (tmp_path / file).write_text("\n\n".join(manual.blocks(PAGE, language)))
    command = tmp_path / "triptych"
    command.write_text(f'#!/bin/sh\nexec "{sys.executable}" -m triptych "$@"\n')
    command.chmod(0o755)
    assert success in run(*runner, file, cwd=tmp_path, path=tmp_path, PYTHONPATH=str(ROOT))


@pytest.mark.parametrize(
    "line", [block for block in manual.blocks(PAGE, "sh") if block.startswith("triptych serve")]
)
def test_the_command_starts_a_sandbox(tmp_path, line):
    options = shlex.split(line.replace("$(mktemp -d)", str(tmp_path / "data")))[2:]
    server = ProcessServer(tmp_path / "log", options, {})
    try:
        assert server.client().get("/_control/inspector").status_code == 200
    finally:
        assert server.stop() == 0
