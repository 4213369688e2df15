"""Runs the test files that docs/sandbox.md shows."""

import sys

import pytest

from tests.support import manual
from tests.support.servers import ROOT


@pytest.mark.parametrize(
    ("language", "file", "runner", "success"),
    [
        ("python", "test_example.py", [sys.executable, "-m", "pytest"], "2 passed"),
        ("js", "example.test.mjs", ["node", "--test", "--test-reporter=tap"], "# pass 2"),
    ],
    ids=["pytest", "node"],
)
def test_the_snippet_passes(run, tmp_path, language, file, runner, success):
    (snippet,) = manual.blocks(ROOT / "docs/sandbox.md", language)
    (tmp_path / file).write_text(snippet)
    command = tmp_path / "triptych"
    command.write_text(f'#!/bin/sh\nexec "{sys.executable}" -m triptych "$@"\n')
    command.chmod(0o755)
    assert success in run(*runner, file, cwd=tmp_path, path=tmp_path, PYTHONPATH=str(ROOT))
