"""What can be told of an export without running it. `checks/test_export.py` runs one."""

import ast
import json
import re
import sys
import tomllib
from importlib.metadata import packages_distributions, requires

import pytest
import schemathesis

from triptych import DOCUMENTS
from triptych.check import plan
from triptych.check.linker import Linker


def spelt(distribution):
    return re.match(r"[\w-]+", distribution)[0].lower().replace("_", "-")


@pytest.fixture(scope="module")
def available():
    """The modules that are there wherever schemathesis is."""
    brought = {spelt(line) for line in requires("schemathesis") if "extra" not in line}
    return sys.stdlib_module_names | {
        module
        for module, homes in packages_distributions().items()
        if spelt(homes[0]) in {"schemathesis", *brought}
    }


@pytest.mark.parametrize("api", DOCUMENTS)
def test_the_hooks_need_only_schemathesis_and_hold_the_plan(command, tmp_path, available, api):
    assert command("check", "--export", tmp_path, api).code == 0
    source = (tmp_path / "hooks.py").read_text()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert getattr(node, "module", node.names[0].name).partition(".")[0] in available
    # Without its last line, which would put hooks into this process.
    defined = {"__name__": "hooks"}
    exec(source.rpartition("\ninstall(")[0], defined)
    exported = [vars(relaxation) for relaxation in defined["load"](api).relaxations]
    assert exported == [vars(relaxation) for relaxation in plan.load(api).relaxations]


def test_the_configuration_has_the_options_and_switches_no_check_off(command, tmp_path):
    def exported(*options):
        run = command("check", "--export", tmp_path, "opentil", *options)
        assert "schemathesis run openapi.json --url http://127.0.0.1:8000/api/v1" in run.out
        written = tomllib.loads((tmp_path / "schemathesis.toml").read_text())
        assert written.pop("hooks") == "hooks.py"
        schemathesis.Config.from_dict(written)
        return written

    assert not exported().keys() & {"checks", "operations", "phases", "seed"}
    assert "/entries" in json.loads((tmp_path / "openapi.json").read_text())["paths"]
    narrow = exported("--seed=7", "--max-examples=3", "--operation=get_site")
    assert (narrow["seed"], narrow["generation"]["max-examples"]) == (7, 3)
    assert narrow["operations"] == [{"exclude-operation-id": ["get_site"], "enabled": False}]


def test_code_that_cannot_be_joined_is_refused():
    linker = Linker(left_out=["triptych.check.sources"])
    linker.add("triptych.check.plan", "load")
    with pytest.raises(ImportError, match="load is in both"):
        linker.add("triptych.kit.spec.documents", "load")
    with pytest.raises(ImportError, match="of documents by its own name"):
        Linker(left_out=[]).add("triptych.check.sources", "routes")
