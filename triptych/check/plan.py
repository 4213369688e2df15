"""What the fuzzer must be told about an API, read from `apis/<name>.yaml`."""

import json
import re
from collections.abc import Sequence, Set
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

import yaml

from triptych.check.sources import plan_source
from triptych.kit.spec.documents import Json


@dataclass(frozen=True, kw_only=True)
class Aim:
    """Real values for some operations. `$entry.id` is that attribute of the scene."""

    operations: Sequence[str]
    role: str | None = None  # A plan calls it `as`.
    path: Json = field(default_factory=dict)
    query: Json = field(default_factory=dict)
    # An object is merged into the generated body, and `$absent` removes a key from it.
    body: Any = None


class Failed(NamedTuple):
    operation: str
    check: str
    status: int
    answer: str
    # The parameters and fields that the request got wrong on purpose.
    invalid: Set[str] = frozenset()


@dataclass(frozen=True, kw_only=True, eq=False)
class Relaxation:
    """One check's failure that is the documented behaviour of the named operations."""

    operations: Sequence[str]
    check: str
    status: int
    # A pattern that the answer's body must hold.
    answer: str = ""
    # The only parameters and fields that may have been invalid, if not any.
    input: Sequence[str] | None = None
    because: str

    def covers(self, failed: Failed) -> bool:
        return (
            failed.operation in self.operations
            and (self.check, self.status) == (failed.check, failed.status)
            and bool(re.search(self.answer, failed.answer))
            and (self.input is None or (bool(failed.invalid) and failed.invalid <= set(self.input)))
        )


@dataclass(frozen=True, kw_only=True)
class Plan:
    # Attributes of the scene. The first is used unless an aim or an `x-scope` names another.
    roles: Sequence[str]
    # An operation without input that succeeds only with good credentials.
    probe: str | None = None
    # A 2xx whose body has these values is a refusal.
    refusal: Json = field(default_factory=dict)
    aims: Sequence[Aim] = ()
    relaxations: Sequence[Relaxation] = ()
    # Operations that cannot succeed, each with the reason.
    unreachable: dict[str, str] = field(default_factory=dict)
    # Operations that a deployment is spared, even with --allow-writes.
    sandbox_only: Sequence[str] = ()
    # For a named schema, the keys that are never sent.
    withheld: dict[str, list[str]] = field(default_factory=dict)

    def aim(self, operation: str) -> Aim:
        return next((aim for aim in self.aims if operation in aim.operations), Aim(operations=[]))

    def role_for(self, scope: str) -> str:
        return next((role for role in self.roles if role in scope.split()), self.roles[0])

    def excuse(self, failed: Failed) -> Relaxation | None:
        return next((known for known in self.relaxations if known.covers(failed)), None)

    def is_success(self, status: int, answer: bytes) -> bool:
        return 200 <= status < 300 and not (self.refusal and self._is_refusal(answer))

    def _is_refusal(self, answer: bytes) -> bool:
        try:
            body = json.loads(answer)
        except ValueError:
            return False
        return isinstance(body, dict) and any(
            body.get(k) == value for k, value in self.refusal.items()
        )


@cache
def load(api: str) -> Plan:
    written = yaml.safe_load(plan_source(api))
    for key, kind in (("aims", Aim), ("relaxations", Relaxation)):
        written[key] = [
            kind(**{"role" if name == "as" else name: value for name, value in entry.items()})
            for entry in written.get(key, ())
        ]
    return Plan(**written)
