"""Runs schemathesis on one API, with every check and phase."""

import os
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from tempfile import TemporaryDirectory
from typing import Any
from unittest import mock

import httpx
import schemathesis
from hypothesis.configuration import set_hypothesis_home_dir
from schemathesis import Case, HookContext, Response
from schemathesis.core.errors import NoLinksFound
from schemathesis.core.failures import Failure, format_failures
from schemathesis.engine import StopReason, events, from_schema
from schemathesis.engine.recorder import ScenarioRecorder
from schemathesis.hooks import GLOBAL_HOOK_DISPATCHER
from schemathesis.specs.openapi.schemas import OpenApiSchema

from triptych.check import checks, plan
from triptych.check.outcome import Finding, Outcome, Tally
from triptych.check.scene import Refused, Scene, scene_type
from triptych.check.steering import Steering, is_ordinary, operation_id
from triptych.check.target import Target
from triptych.kit.errors import SetupError
from triptych.kit.spec import documents

TIMEOUT = 60


@dataclass(frozen=True)
class Effort:
    seed: int
    max_examples: int
    # Without any, all operations are tested.
    operations: Collection[str] = ()


def select(api: str, effort: Effort, deployment: Target | None) -> dict[str, documents.Json]:
    writable = deployment is None or deployment.writable
    spared = plan.load(api).sandbox_only if deployment else ()
    return {
        operation["operationId"]: operation
        for method, _, operation in documents.operations(documents.shared(api))
        if (writable or not documents.writes(method, operation))
        and operation["operationId"] not in spared
        and (not effort.operations or operation["operationId"] in effort.operations)
    }


def narrow(apis: list[str], effort: Effort, deployment: Target | None) -> list[str]:
    """The APIs that have something to test."""
    chosen = {api: select(api, effort, deployment) for api in apis}
    for operation in effort.operations:
        if not any(operation in operations for operations in chosen.values()):
            limit = " that this run may call" if deployment else ""
            raise SetupError(f"There is no operation {operation!r} in {', '.join(apis)}{limit}")
    return [api for api in apis if chosen[api]]


class Fuzzer:
    def __init__(self, api: str, target: Target, effort: Effort) -> None:
        self._target = target
        self._effort = effort
        self._plan = plan.load(api)
        self._known: set[Failure] = set()
        self._guarded: set[str] = set()
        chosen = select(api, effort, None if target.is_sandbox else target)
        tallies = {
            name: Tally(set(map(int, operation["responses"]))) for name, operation in chosen.items()
        }
        self.outcome = Outcome(api, target.is_sandbox, tallies)

    def run(self, progress: Callable[[str, Outcome], None]) -> Outcome:
        """Tells `progress` the phase after each of its steps."""
        with _isolated(self._target), httpx.Client(timeout=TIMEOUT) as http:
            scene = scene_type(self.outcome.api)(self._target, http)
            self._probe(scene)
            schema = self._load()
            with _steered(schema, Steering(self._plan, scene, self._effort.seed)):
                for event in from_schema(schema).execute():
                    self._note(event, schema)
                    if isinstance(event, events.ScenarioFinished):
                        progress(event.phase.name.lower().removesuffix("_testing"), self.outcome)
        return self.outcome

    def _probe(self, scene: Scene) -> None:
        """A wrong address or credentials would make every check pass."""
        if self._plan.probe:
            try:
                scene.send(scene.me, self._plan.probe)
            except Refused as refusal:
                if scene.me is not scene.guest or refusal.status != 401:
                    raise

    def _load(self) -> OpenApiSchema:
        target = self._target
        document = documents.served_from(documents.load(self.outcome.api), target.origin)
        for name, keys in self._plan.withheld.items():
            for key in keys:
                del document["components"]["schemas"][name]["properties"][key]
        settings = {
            "seed": self._effort.seed,
            "base-url": document["servers"][0]["url"],
            "continue-on-failure": True,
            "max-redirects": 0,
            "request-timeout": TIMEOUT,
            "suppress-health-check": ["all"],
            "cache": {"enabled": False},
            # A sandbox's credentials are worthless, and make the curl lines work as they are.
            "output": {"sanitization": {"enabled": not target.is_sandbox}},
            # A deployment may be newer than our documents, and the APIs promise additive change.
            "checks": {checks.undeclared_keys.__name__: {"enabled": target.is_sandbox}},
            "generation": {
                "max-examples": self._effort.max_examples,
                "database": "none",
                "no-shrink": True,
                "with-security-parameters": False,
                # OpenAPI cannot say that no text anywhere may hold a NUL.
                "allow-x00": False,
            },
            "phases": {} if target.writable else {"coverage": {"unexpected-methods": []}},
            "operations": [
                {"exclude-operation-id": list(self.outcome.tallies), "enabled": False},
            ],
        }
        config = schemathesis.Config.from_dict(settings)
        schema = schemathesis.openapi.from_dict(document, config=config)
        schema.hooks.register_hook_with_name(self._keeps, "filter_failure")
        return schema

    def _keeps(
        self, context: HookContext, failure: Failure, case: Case[Any], response: Response
    ) -> bool:
        if checks.concerns_alias(failure, case):
            return False
        operation, invalid = operation_id(case), checks.invalid_inputs(case, response)

        def excused(check: str, answer: Response) -> bool:
            text = answer.content.decode(errors="replace")
            return self._plan.excuses(
                plan.Failed(operation, check, answer.status_code, text, invalid)
            )

        if "ignored_auth" not in failure.checks:
            relaxed = any(excused(check, response) for check in failure.checks)
        else:
            # This check stops at its first probe, and does not show us the answer to it.
            relaxed = operation in self._guarded or all(
                excused("ignored_auth", answer) for answer in checks.unauthenticated_answers(case)
            )
            if relaxed:
                self._guarded.add(operation)
        self.outcome.relaxed += relaxed
        return not relaxed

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
            self.outcome.seconds = event.running_time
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


class _SetLater:
    """Tells schemathesis that a request's credentials are real. The steering supplies them."""

    def get(self, case: Case[Any], context: schemathesis.AuthContext) -> bool:
        return True

    def set(self, case: Case[Any], data: bool, context: schemathesis.AuthContext) -> None:
        pass


@contextmanager
def _steered(schema: OpenApiSchema, steering: Steering) -> Iterator[None]:
    schema.auth(refresh_interval=None)(_SetLater)
    schema.hooks.register_hook_with_name(steering.after_call, "after_call")
    # This hook exists only for the whole process.
    hook = GLOBAL_HOOK_DISPATCHER.register_hook_with_name(steering.before_call, "before_call")
    try:
        yield
    finally:
        GLOBAL_HOOK_DISPATCHER.unregister(hook)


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
