"""Decides which of schemathesis's failures stand, and which a relaxation excuses."""

from collections import Counter
from typing import Any

from schemathesis import Case, HookContext, Response
from schemathesis.core.failures import Failure

from triptych.check.checks import concerns_alias, invalid_inputs, unauthenticated_answers
from triptych.check.plan import Failed, Plan, Relaxation
from triptych.check.steering import operation_id


class Referee:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._guarded: dict[str, Relaxation] = {}
        # How often each relaxation has served each operation.
        self.excused: Counter[tuple[str, Relaxation]] = Counter()

    def filter_failure(
        self, context: HookContext, failure: Failure, case: Case[Any], response: Response
    ) -> bool:
        """Whether the failure stands."""
        if concerns_alias(failure, case):
            return False
        if "ignored_auth" in failure.checks:
            relaxation = self._excuse_for_guests(case)
        else:
            excuses = (self._excuse(check, case, response) for check in failure.checks)
            relaxation = next(filter(None, excuses), None)
        if relaxation:
            self.excused[operation_id(case), relaxation] += 1
        return relaxation is None

    def _excuse(self, check: str, case: Case[Any], answer: Response) -> Relaxation | None:
        text, invalid = answer.content.decode(errors="replace"), invalid_inputs(case, answer)
        return self._plan.excuse(
            Failed(operation_id(case), check, answer.status_code, text, invalid)
        )

    def _excuse_for_guests(self, case: Case[Any]) -> Relaxation | None:
        """`ignored_auth` stops at its first probe, and does not show us the answer to it."""
        operation = operation_id(case)
        if operation not in self._guarded:
            excuses = [
                self._excuse("ignored_auth", case, answer)
                for answer in unauthenticated_answers(case)
            ]
            if excuses[0] and all(excuses):
                self._guarded[operation] = excuses[0]
        return self._guarded.get(operation)
