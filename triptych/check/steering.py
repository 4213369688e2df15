"""Gives generated requests a role and real ids, just before they are sent."""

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


class Steering:
    def __init__(self, plan: Plan, scene: Scene, seed: int) -> None:
        self._plan = plan
        self._scene = scene
        self._seed = seed
        self._random = Random(seed)
        self._turns: Counter[str] = Counter()
        self._subject: object = None
        self._touched = False

    def before_call(self, context: HookContext, case: Case[Any], kwargs: dict[str, Any]) -> None:
        assert case.meta
        operation = operation_id(case)
        aim = self._plan.aim(operation)
        role = aim.role or self._plan.role_for(case.operation.definition.raw.get("x-scope", ""))
        if case.meta.phase.name == TestPhase.STATEFUL:
            # A chain keeps one scene, and after its first step the links supply the ids.
            aimed = self._turn_to(current_build_context())
        else:
            if self._turn_to(operation):
                self._random.seed(f"{self._seed} {operation} {case.meta.phase.name}")
            valid = case.meta.generation.mode.is_positive
            self._turns[operation] += valid
            sure = valid and self._turns[operation] <= _SURE_TURNS
            aimed = sure or self._random.random() < _REAL_VALUES
            if not sure and self._random.random() > _OWN_ROLE:
                role = self._random.choice(self._plan.roles)
            if sure or self._random.random() < _NEW_SCENE:
                self._refresh()
        self._steer(case, role, aim if aimed else None)
        # Our values are valid, so the case stays as valid or invalid as it was generated.
        case._record_starting_state()

    def after_call(self, context: HookContext, case: Case[Any], response: Response) -> None:
        if case.method.upper() != "GET" and 200 <= response.status_code < 300:
            self._touched = True

    def _turn_to(self, subject: object) -> bool:
        """Whether this request begins on another operation or chain."""
        if subject == self._subject:
            return False
        self._subject = subject
        self._scene, self._touched = self._scene.anew(), False
        return True

    def _refresh(self) -> None:
        if self._touched:
            self._scene, self._touched = self._scene.anew(), False

    def _steer(self, case: Case[Any], role: str, aim: Aim | None) -> None:
        scene = self._scene
        case.headers.update(getattr(scene, role if scene.target.is_sandbox else "me").headers)
        # Without a sandbox the generated values have to do where ours cannot be made.
        excused = () if scene.target.is_sandbox else (OutOfReach, Refused)
        if aim:
            with suppress(*excused):
                self._point(case, aim)

    def _point(self, case: Case[Any], aim: Aim) -> None:
        """Leaves alone the parts that are invalid on purpose."""
        assert case.meta
        if aim.path and not case.meta.is_negative_at(ParameterLocation.PATH):
            case.path_parameters = self._scene.filled(case.path_parameters, aim.path)
        if aim.query and not case.meta.is_negative_at(ParameterLocation.QUERY):
            case.query = self._scene.filled(case.query, aim.query)
        if aim.body and case.media_type and not case.meta.is_negative_at(ParameterLocation.BODY):
            case.body = self._scene.filled(case.body, aim.body)
