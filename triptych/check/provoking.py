"""Brings about the declared statuses that the fuzzer has not met, and checks those answers too."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from functools import partial
from http import HTTPStatus
from typing import Any

import requests
from schemathesis import Case, Response
from schemathesis.checks import CHECKS
from schemathesis.core import curl
from schemathesis.core.failures import Failure, FailureGroup, format_failures
from schemathesis.specs.openapi.schemas import OpenApiSchema

from triptych import CONTROL
from triptych.check import checks, plan
from triptych.check.causes import Attempt, Causes
from triptych.check.outcome import MASK, Finding, Outcome
from triptych.check.sandboxes import Sandbox
from triptych.check.scene import TIMEOUT, Refused, Scene
from triptych.kit.errors import SetupError

# Starts a second sandbox, which has rate limits and may be ruined.
Spare = Callable[[], AbstractContextManager[Sandbox]]

_SHAPE_CHECKS = (
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
)
_LIMITED, _UNAVAILABLE = HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE
# More than any hourly rate limit allows.
_MOST_SPENT = 6000
# So that no window of a rate limit ends while we look.
_START_OF_AN_HOUR = "2100-01-01T00:00:00Z"
_LONGEST_IN_CURL = 2**14


class Provoker:
    def __init__(
        self, schema: OpenApiSchema, scene: Scene, outcome: Outcome, progress: Callable[[], None]
    ) -> None:
        self._schema, self._scene, self._outcome, self._progress = schema, scene, outcome, progress
        self._plan = plan.load(outcome.api)
        self._causes = [
            Causes(
                schema.find_operation_by_id(operation),
                self._plan,
                is_sandbox=scene.target.is_sandbox,
            )
            for operation in outcome.tallies
        ]
        self._checks: list[Any] = list(CHECKS.get_by_names(_SHAPE_CHECKS))
        if scene.target.is_sandbox:
            self._checks.append(checks.undeclared_keys)

    def run(self, spare: Spare | None) -> None:
        """A deployment gets only reads that any client might send by mistake."""
        is_sandbox = self._scene.target.is_sandbox
        for causes in self._causes:
            if is_sandbox:
                self._try(causes, causes)
            elif not causes.writes:
                self._try(causes, (attempt for attempt in causes if attempt.is_harmless))
        if spare and (self._lacking(_LIMITED) or self._lacking(_UNAVAILABLE)):
            with spare() as sandbox:
                scene = type(self._scene)(sandbox.target)
                self._spend_rate_limit(scene)
                self._cut_storage(scene.anew(), sandbox)
        if is_sandbox and self._outcome.api != CONTROL:
            self._order_outages()

    def _lacking(self, status: int) -> list[Causes]:
        tallies = self._outcome.tallies
        return [causes for causes in self._causes if status in tallies[causes.id].unseen]

    def _try(self, causes: Causes, attempts: Iterable[Attempt]) -> None:
        scene, tally = self._scene.anew(), self._outcome.tallies[causes.id]
        for attempt in attempts:
            # The fuzzer may have met the status for another reason, and in another form.
            is_a_check = attempt.must_fail and scene.target.is_sandbox
            if attempt.statuses & (tally.declared if is_a_check else tally.unseen):
                case = attempt.case(scene)
                if self._provoke(causes.id, attempt, case, scene).ok and causes.writes:
                    scene = scene.anew()
        self._progress()

    def _spend_rate_limit(self, scene: Scene) -> None:
        lacking, spender = self._lacking(_LIMITED), self._plan.rate_limit
        if not (lacking and spender):
            return
        scene.control("move_clock", now=_START_OF_AN_HOUR)
        if not _spend(scene, spender):
            self._outcome.errors.append(f"{_MOST_SPENT:,} requests did not spend the rate limit.")
            return
        for causes in lacking:
            case = partial(causes.example, role=spender.role)
            attempt = Attempt("a spent rate limit", {_LIMITED}, case, must_fail=True)
            self._provoke(causes.id, attempt, case(scene), scene)
        self._progress()

    def _cut_storage(self, scene: Scene, sandbox: Sandbox) -> None:
        # Past any rate limit, and with the accounts made while that can still be done.
        scene.control("reset")
        cases = [(causes, causes.example(scene)) for causes in self._lacking(_UNAVAILABLE)]
        sandbox.cut_storage()
        for causes, case in cases:
            attempt = Attempt("an outage of the database", {_UNAVAILABLE}, causes.example)
            self._provoke(causes.id, attempt, case, scene)
        self._progress()

    def _order_outages(self) -> None:
        """Only a status that any operation may give at any time is ever ordered."""
        scene = self._scene.anew()
        for causes in self._lacking(_UNAVAILABLE):
            case = causes.example(scene)
            scene.control("add_fault", api=scene.api, operation=causes.id, status=_UNAVAILABLE)
            attempt = Attempt("an ordered fault", {_UNAVAILABLE}, causes.example, must_fail=True)
            answer = self._send(causes.id, attempt, case, scene)
            if answer.status_code == _UNAVAILABLE:
                self._outcome.tallies[causes.id].ordered.add(answer.status_code)

    def _provoke(
        self, operation: str, attempt: Attempt, case: Case[Any], scene: Scene
    ) -> requests.Response:
        answer, tally = (
            self._send(operation, attempt, case, scene),
            self._outcome.tallies[operation],
        )
        if answer.status_code in attempt.statuses & tally.unseen:
            tally.provoked[answer.status_code] = attempt.cause
        return answer

    def _send(
        self, operation: str, attempt: Attempt, case: Case[Any], scene: Scene
    ) -> requests.Response:
        parts = case.as_transport_kwargs(base_url=scene.base_url, headers=attempt.headers)
        if attempt.content is not None:
            parts |= {"data": attempt.content, "json": None, "files": None}
        parts["method"] = attempt.method or parts["method"]
        try:
            for _ in range(attempt.times):
                self._outcome.requests += 1
                answer = scene.http.request(**parts, timeout=TIMEOUT, allow_redirects=False)
        except requests.RequestException as error:
            raise SetupError(f"{operation} gave no answer to {attempt.cause}: {error}") from None
        self._judge(operation, attempt, case, answer)
        return answer

    def _judge(
        self, operation: str, attempt: Attempt, case: Case[Any], answer: requests.Response
    ) -> None:
        response = Response.from_any(answer)
        failures: list[tuple[str, Failure]] = []
        try:
            case.validate_response(response, checks=self._checks)
        except FailureGroup as group:
            failures += [(failure.checks[0], failure) for failure in group.exceptions]
        if attempt.must_fail and self._plan.is_success(answer.status_code, answer.content):
            message = f"Expected {min(attempt.statuses)}, and got {answer.status_code}."
            title = f"API accepts {attempt.cause}"
            failure = Failure(operation=case.operation.label, title=title, message=message)
            failures.append(("provoked_refusal", failure))
        for check, failure in failures:
            text = format_failures(
                case_id=None,
                response=response,
                failures=[failure],
                curl=_curl(answer.request, masked=not self._scene.target.is_sandbox),
                config=self._schema.config.output,
            )
            finding = Finding(check, f"With {attempt.cause}:\n\n{text.strip()}")
            self._outcome.tallies[operation].findings.append(finding)


def _spend(scene: Scene, spender: plan.Aim) -> bool:
    """Whether the limit was reached."""
    actor = getattr(scene, spender.role or "me")
    for _ in range(_MOST_SPENT):
        try:
            scene.send(actor, spender.operations[0])
        except Refused as refusal:
            if refusal.status == _LIMITED:
                return True
    return False


def _curl(request: requests.PreparedRequest, *, masked: bool) -> str:
    credentials = request.headers.keys() & {"Authorization", "Cookie"} if masked else ()
    body, source = request.body, ""
    if isinstance(body, bytes) and len(body) > _LONGEST_IN_CURL:
        source = f"head -c {len(body)} /dev/zero | tr '\\0' ' ' | "
        body = None
    line = curl.generate(
        method=str(request.method),
        url=str(request.url),
        body=body,
        verify=True,
        headers=dict(request.headers) | dict.fromkeys(credentials, MASK),
        known_generated_headers=None,
    ).command
    return f"{source}{line} --data-binary @-" if source else line
