"""The code under test: the working tree, or a commit installed beside it."""

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from bench.load import Case, Void

_GENERATE = """
import json, pathlib, sys
from bench.community import generate
cases = generate(int(sys.argv[1]), pathlib.Path(sys.argv[2]))
print(json.dumps([[case.name, case.path, case.headers, case.body] for case in cases]))
"""


@dataclass(frozen=True)
class Build:
    """Its commands run in `source`, where `python -m` finds its modules before any others."""

    name: str
    python: str
    source: Path

    @property
    def command(self) -> tuple[str, ...]:
        return self.python, "-m", "triptych"

    @property
    def environment(self) -> dict[str, str]:
        """Without the caller's settings and modules. An installed program caches its bytecode."""
        unwanted = ("TRIPTYCH_", "PYTHONPATH", "PYTHONDONTWRITEBYTECODE")
        return {name: value for name, value in os.environ.items() if not name.startswith(unwanted)}

    def output(self, command: Sequence[str | Path]) -> bytes:
        done = subprocess.run(command, cwd=self.source, env=self.environment, capture_output=True)
        if done.returncode:
            raise Void(f"{command[0]} failed in {self.name}: {done.stderr.decode()}")
        return done.stdout

    def community(self, rows: int, folder: Path) -> list[Case]:
        """Made by this build's own `bench.community`, since it cannot open a later schema."""
        made = self.output([self.python, "-c", _GENERATE, str(rows), folder])
        return [Case(*fields) for fields in json.loads(made)]


WORKING_TREE = Build("working tree", sys.executable, Path(__file__).absolute().parents[1])


def install(revision: str, folder: Path) -> Build:
    """Gives the commit a venv with its own pins, unless `folder` has that from an earlier run."""
    found = WORKING_TREE.output(["git", "rev-parse", "--verify", f"{revision}^{{commit}}"])
    commit = found.decode().strip()
    home = folder.absolute() / commit
    build = Build(commit[:7], str(home / "venv/bin/python"), home / "source")
    if not (home / "installed").exists():
        shutil.rmtree(home, ignore_errors=True)
        build.source.mkdir(parents=True)
        WORKING_TREE.output(["git", "archive", "--output", home / "source.tar", commit])
        build.output(["tar", "-xf", home / "source.tar"])
        for command in _installation(home / "venv", build.python):
            build.output(command)
        (home / "installed").touch()
    return build


def _installation(venv: Path, python: str) -> list[list[str]]:
    wanted = ["-r", "requirements.txt", "-e", "."]
    if uv := shutil.which("uv", path=Path(sys.executable).parent) or shutil.which("uv"):
        return [
            [uv, "venv", "--python", sys.executable, str(venv)],
            [uv, "pip", "install", "--python", python, *wanted],
        ]
    return [[sys.executable, "-m", "venv", str(venv)], [python, "-m", "pip", "install", *wanted]]
