"""Runs schemathesis on one API, with every check and phase, and then provokes what it missed."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from tempfile import TemporaryDirectory
from time import monotonic
from unittest import mock
from urllib.parse import urlsplit

import requests
import schemathesis
from hypothesis.configuration import set_hypothesis_home_dir
from schemathesis.core.errors import NoLinksFound
from schemathesis.core.failures import Failure, format_failures
from schemathesis.engine import StopReason, events, from_schema
from schemathesis.engine.recorder import ScenarioRecorder
from schemathesis.specs.openapi.schemas import OpenApiSchema

from triptych.check import checks, hooks, plan, settings
from triptych.check.outcome import Finding, Outcome, Tally
from triptych.check.provoking import Provoker, Spare
from triptych.check.referee import Referee
from triptych.check.scene import Scene, scene_type
from triptych.check.settings import Effort
from triptych.check.steering import Steering, is_ordinary, operation_id
from triptych.check.target import Target
from triptych.kit.errors import SetupError

schemathesis.check(checks.undeclared_keys)


class Fuzzer:
    def __init__(self, api: str, target: Target, effort: Effort) -> None:
        self._target = target
        self._effort = effort
        self._plan = plan.load(api)
        self._known: set[Failure] = set()
        self._deployment = None if target.is_sandbox else target
        chosen = settings.select(api, effort, self._deployment)
        tallies = {
            name: Tally(set(map(int, operation["responses"]))) for name, operation in chosen.items()
        }
        self.outcome = Outcome(api, target.is_sandbox, tallies, is_whole=not effort.operations)

    def run(self, progress: Callable[[str, Outcome], None], spare: Spare | None = None) -> Outcome:
        """Tells `progress` the phase after each of its steps."""
        outcome, started = self.outcome, monotonic()
        with _isolated(self._target), requests.Session() as http:
            http.trust_env = not self._target.is_sandbox
            scene = scene_type(outcome.api)(self._target, http)
            scene.probe()
            schema = self._load()
            self._fuzz(schema, scene, progress)
            try:
                Provoker(schema, scene, outcome, partial(progress, "provoking", outcome)).run(spare)
            except SetupError as error:  # What the fuzzer found is still worth its report.
                outcome.errors.append(f"Provoking ended early: {error}")
        if self._deployment:
            outcome.mask(_secrets(scene))
        outcome.seconds = monotonic() - started
        return outcome

    def _fuzz(
        self, schema: OpenApiSchema, scene: Scene, progress: Callable[[str, Outcome], None]
    ) -> None:
        steering, referee = Steering(self._plan, scene, self._effort.seed), Referee(self._plan)
        detach = hooks.attach(schema, self._plan, steering, referee)
        try:
            for event in from_schema(schema).execute():
                self._note(event, schema)
                if isinstance(event, events.ScenarioFinished):
                    progress(event.phase.name.lower().removesuffix("_testing"), self.outcome)
        finally:
            detach()
        for (operation, relaxation), times in referee.excused.items():
            self.outcome.tallies[operation].excused[relaxation] = times

    def _load(self) -> OpenApiSchema:
        document = settings.document(self.outcome.api, self._target.origin)
        configuration = settings.configuration(self.outcome.api, self._effort, self._deployment)
        configuration["base-url"] = document["servers"][0]["url"]
        config = schemathesis.Config.from_dict(configuration)
        return schemathesis.openapi.from_dict(document, config=config)

    def _note(self, event: events.EngineEvent, schema: OpenApiSchema) -> None:
        errors = self.outcome.errors
        if isinstance(event, events.ScenarioFinished):
            self._count(event.recorder)
            self._collect(event.recorder, schema)
        elif isinstance(event, events.NonFatalError):
            # A narrowed run may be left without any two operations that are linked.
            if not isinstance(event.value, NoLinksFound):
                errors.append(f"{event.label}: {event.info.format()}")
        elif isinstance(event, events.FatalError):
            raise SetupError(f"The fuzzer failed: {event.exception!r}")
        elif isinstance(event, events.EngineFinished):
            if event.stop_reason == StopReason.INTERRUPTED:
                raise KeyboardInterrupt
            if event.stop_reason != StopReason.COMPLETED:
                errors.append(f"The run ended early: {event.stop_reason.skip_explanation}.")

    def _count(self, recorder: ScenarioRecorder) -> None:
        for case in recorder.find_all_cases():
            if response := recorder.find_response(case_id=case.id):
                self.outcome.requests += 1
                if is_ordinary(case):
                    tally = self.outcome.tallies[operation_id(case)]
                    tally.statuses[response.status_code] += 1
                    tally.successes += self._plan.is_success(response.status_code, response.content)

    def _collect(self, recorder: ScenarioRecorder, schema: OpenApiSchema) -> None:
        for case_id, results in recorder.checks.items():
            for result in results:
                if (info := result.failure_info) and info.failure not in self._known:
                    self._known.add(info.failure)
                    text = format_failures(
                        case_id=None,
                        response=recorder.find_response(case_id=case_id),
                        failures=[info.failure],
                        curl=info.code_sample,
                        config=schema.config.output,
                    )
                    tally = self.outcome.tallies[operation_id(recorder.cases[case_id].value)]
                    tally.findings.append(Finding(result.name, text.strip()))


def _secrets(scene: Scene) -> list[str]:
    """What the user gave us, and the cookie that a login got for it."""
    token, login = scene.target.token, scene.target.login
    cookie = scene.me.headers.get("Cookie", "").partition("=")[2]
    return [
        token or "",
        login[1] if login else "",
        cookie,
        urlsplit(scene.target.origin).password or "",
    ]


@contextmanager
def _isolated(target: Target) -> Iterator[None]:
    """Leaves nothing in the user's folder, and sends nothing for a sandbox through a proxy."""
    direct = {"no_proxy": "*"} if target.is_sandbox else {}
    with TemporaryDirectory() as home, mock.patch.dict(os.environ, direct):
        set_hypothesis_home_dir(home)
        try:
            yield
        finally:
            set_hypothesis_home_dir(None)
