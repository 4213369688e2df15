"""What import-linter cannot hold about the source tree."""

import ast
import re
from pathlib import Path

import pytest

from tests.support.servers import ROOT
from triptych import APIS

MOST_MODULES = 20
FOLDERS = sorted(
    file.parent.relative_to(ROOT)
    for top in (*APIS, "kit", "sandbox")
    for file in (ROOT / "triptych" / top).rglob("__init__.py")
)


@pytest.mark.parametrize("folder", FOLDERS, ids=str)
def test_a_room_is_small_and_says_what_it_holds(folder):
    assert len(list((ROOT / folder).glob("[a-z]*.py"))) <= MOST_MODULES
    assert ast.get_docstring(ast.parse((ROOT / folder / "__init__.py").read_text()))


@pytest.mark.parametrize("folder", FOLDERS, ids=str)
def test_the_tests_mirror_the_rooms(folder):
    assert any(Path(ROOT, "tests", *folder.parts[1:]).glob("test_*.py"))


def test_all_chance_comes_from_the_one_source():
    """The fuzzer is a client, and has its own."""
    drawing = re.compile(
        r"\b(secrets\.(token|rand|choice|System)|uuid\.uuid\d|urandom|func\.random)"
        r"|^\s*(import|from) (random|uuid_utils)\b|^\s*from (secrets|uuid) import",
        re.MULTILINE,
    )
    sources = (
        file for top in ("triptych", "handlers", "models") for file in (ROOT / top).rglob("*.py")
    )
    found = {
        file.relative_to(ROOT).as_posix()
        for file in sources
        if drawing.search(file.read_text())
        and "check" not in (file.parent.name, file.parent.parent.name, file.stem)
    }
    assert found == {"triptych/kit/randomness.py"}
