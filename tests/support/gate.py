"""Fails a full run whose tests missed an operation's success, or a 4xx that is particular to it."""

from pathlib import Path

import pytest

from codegen import bundle
from triptych.kit.spec import documents

# (document, operationId, status) of every answer so far. A real success also counts as SUCCESS.
SUCCESS = "success"
SEEN = set()
_SOURCES = Path(__file__).parents[2] / "openapi"


def required(api):
    """Answers that `x-common-responses` gives to every operation need not be met on each."""
    for _, _, operation in documents.operations(bundle.join(_SOURCES / api)):
        statuses = [int(status) for status in operation["responses"]]
        if min(statuses) < 300:
            yield api, operation["operationId"], SUCCESS
        yield from (
            (api, operation["operationId"], status) for status in statuses if 400 <= status < 500
        )


class Gate:
    """A pytest plugin. Under xdist each worker hands what it saw to the controller."""

    def __init__(self, config, apis):
        self._config = config
        self._apis = apis
        self._missed = []

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node):
        SEEN.update(getattr(node, "workeroutput", {}).get("seen", ()))

    def pytest_sessionfinish(self, session, exitstatus):
        if hasattr(self._config, "workeroutput"):
            self._config.workeroutput["seen"] = list(SEEN)
        elif exitstatus == pytest.ExitCode.OK and self._is_full_run():
            self._missed = [
                answer for api in self._apis for answer in required(api) if answer not in SEEN
            ]
            if self._missed:
                session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter):
        if self._missed:
            terminalreporter.section("answers that no test reached", red=True)
            for api, operation, status in self._missed:
                terminalreporter.line(f"FAILED {api} {operation}: {status}")

    def _is_full_run(self):
        config = self._config
        narrowing = ("keyword", "markexpr", "deselect", "ignore", "ignore_glob", "lf", "stepwise")
        idle = ("collectonly", "setuponly", "setupplan", "showfixtures", "show_fixtures_per_test")
        paths = {(config.invocation_params.dir / arg).resolve() for arg in config.args}
        return bool(paths & {config.rootpath, config.rootpath / "tests"}) and not any(
            config.getoption(option, None) for option in (*narrowing, *idle)
        )
