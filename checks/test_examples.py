"""Follows docs/sdks.md in a copy of examples/: generate, check the types, run each scenario."""

import shutil
import sys
from functools import partial
from pathlib import Path

import pytest

from tests.support.servers import ROOT
from triptych import APIS


def copy(language, tmp_path_factory):
    leftovers = shutil.ignore_patterns("sdk", "node_modules", ".*")
    folder = tmp_path_factory.mktemp("examples") / language
    return shutil.copytree(ROOT / "examples" / language, folder, ignore=leftovers)


@pytest.fixture(scope="module")
def python(run, demo, tmp_path_factory):
    folder = copy("python", tmp_path_factory)
    run(sys.executable, "-m", "venv", folder / ".venv")
    inside = partial(run, cwd=folder, path=folder / ".venv/bin", TRIPTYCH_URL=demo.url)
    inside("pip", "install", "-r", "requirements.txt")
    inside("./generate.sh")
    return inside


@pytest.fixture(scope="module")
def typescript(run, demo, tmp_path_factory):
    inside = partial(run, cwd=copy("typescript", tmp_path_factory), TRIPTYCH_URL=demo.url)
    inside("npm", "ci", "--ignore-scripts")
    log = inside("npm", "run", "--silent", "generate")
    assert [line for line in log.splitlines() if not line.startswith(("✨", "🚀"))] == []
    return inside


@pytest.fixture(scope="module")
def golang(run, demo, go, tmp_path_factory):
    """Debian's libraries are no modules, so the copy is laid out as a GOPATH."""
    home = tmp_path_factory.mktemp("gopath")
    folder = shutil.copytree(copy("go", tmp_path_factory), home / "src/triptych.example/scenarios")
    tools = Path(sys.executable).parent
    inside = partial(run, cwd=folder, path=tools, TRIPTYCH_URL=demo.url, **go(home))
    inside("./generate.sh", JAVA_OPTS="-XX:TieredStopAtLevel=1")
    return inside


def test_python_types(python):
    python("mypy")


@pytest.mark.parametrize("name", APIS)
def test_python_scenario(python, name):
    for _ in range(2):  # A scenario cleans up after itself, so a reader can repeat it.
        assert python("python", f"{name}.py")


def test_typescript_types(typescript):
    typescript("npm", "run", "check")


@pytest.mark.parametrize("name", APIS)
def test_typescript_scenario(typescript, name):
    for _ in range(2):
        assert typescript("npx", "--no", "tsx", f"{name}.ts")


def test_go_vets(golang):
    golang("go", "vet", "./...")


@pytest.mark.parametrize("name", APIS)
def test_go_scenario(golang, name):
    for _ in range(2):
        assert golang("go", "run", f"./{name}")
