"""Gives generated requests a role and real ids, just before they are sent."""

import threading
from collections import Counter
from contextlib import suppress
from random import Random
from typing import Any

from hypothesis.control import current_build_context
from schemathesis import Case, HookContext, Response
from schemathesis.core.parameters import ParameterLocation
from schemathesis.generation.meta import TestPhase

from triptych.check.plan import Aim, Plan
from triptych.check.scene import OutOfReach, Refused, Scene

# An operation's first valid requests get all the help there is. Later ones take their chances.
_SURE_TURNS = 2
_OWN_ROLE, _REAL_VALUES, _NEW_SCENE = 0.75, 0.7, 0.5


def operation_id(case: Case[Any]) -> str:
    return str(case.operation.definition.raw["operationId"])


def is_ordinary(case: Case[Any]) -> bool:
    """False where the fuzzer tries a method that the path does not declare."""
    return bool(case.method.upper() == case.operation.method.upper())


class _Worker(threading.local):
    """Each of schemathesis's workers has a scene of its own."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self.random = Random()
        self.subject: object = None
        self.touched = False

    def turn_to(self, subject: object) -> bool:
        """Whether this request begins on another operation or chain."""
        if subject == self.subject:
            return False
        self.subject = subject
        self.scene, self.touched = self.scene.anew(), False
        return True

    def refresh(self) -> None:
        if self.touched:
            self.scene, self.touched = self.scene.anew(), False


class Steering:
    def __init__(self, plan: Plan, scene: Scene, seed: int) -> None:
        self._plan = plan
        self._seed = seed
        self._worker = _Worker(scene)
        self._turns: Counter[str] = Counter()

    def before_call(self, context: HookContext, case: Case[Any], kwargs: dict[str, Any]) -> None:
        assert case.meta
        operation, worker = operation_id(case), self._worker
        aim = self._plan.aim(operation)
        role = aim.role or self._plan.role_for(case.operation.definition.raw.get("x-scope", ""))
        if case.meta.phase.name == TestPhase.STATEFUL:
            # A chain keeps one scene, and after its first step the links supply the ids.
            aimed = worker.turn_to(current_build_context())
        else:
            if worker.turn_to(operation):
                worker.random.seed(f"{self._seed} {operation} {case.meta.phase.name}")
            valid = case.meta.generation.mode.is_positive
            self._turns[operation] += valid
            sure = valid and self._turns[operation] <= _SURE_TURNS
            aimed = sure or worker.random.random() < _REAL_VALUES
            if not sure and worker.random.random() > _OWN_ROLE:
                role = worker.random.choice(self._plan.roles)
            if sure or worker.random.random() < _NEW_SCENE:
                worker.refresh()
        is_valid = not case.meta.is_negative_at(ParameterLocation.BODY)
        # Only if it differs: schemathesis takes an absent body for invalid once it is assigned.
        if is_valid and (body := _without_nul(case.body)) != case.body:
            case.body = body
        steer(
            case,
            worker.scene,
            role if worker.scene.target.is_sandbox else "me",
            aim if aimed else None,
        )
        # Our values are valid, so the case stays as valid or invalid as it was generated.
        case._record_starting_state()

    def after_call(self, context: HookContext, case: Case[Any], response: Response) -> None:
        if case.method.upper() != "GET" and 200 <= response.status_code < 300:
            self._worker.touched = True


def _without_nul(value: Any) -> Any:
    """No schema can forbid one in a key, or under a key that it does not declare."""
    if isinstance(value, dict):
        return {_without_nul(key): _without_nul(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return list(map(_without_nul, value))
    return value.replace("\0", "\x01") if isinstance(value, str) else value


def steer(case: Case[Any], scene: Scene, role: str, aim: Aim | None) -> None:
    case.headers.update(getattr(scene, role).headers)
    # Without a sandbox the generated values have to do where ours cannot be made.
    excused = () if scene.target.is_sandbox else (OutOfReach, Refused)
    if aim:
        with suppress(*excused):
            _point(case, scene, aim)


def _point(case: Case[Any], scene: Scene, aim: Aim) -> None:
    """Leaves alone the parts that are invalid on purpose."""

    def is_valid(part: ParameterLocation) -> bool:
        return not (case.meta and case.meta.is_negative_at(part))

    if aim.path and is_valid(ParameterLocation.PATH):
        case.path_parameters = scene.filled(case.path_parameters, aim.path)
    if aim.query and is_valid(ParameterLocation.QUERY):
        case.query = scene.filled(case.query, aim.query)
    if aim.body and case.media_type and is_valid(ParameterLocation.BODY):
        case.body = scene.filled(case.body, aim.body)
