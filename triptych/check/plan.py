"""What the fuzzer must be told about an API, read from `apis/<name>.yaml`."""

import json
import re
from collections.abc import Sequence, Set
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Literal, NamedTuple

import yaml

from triptych.check.sources import plan_source
from triptych.kit.spec.documents import Json


@dataclass(frozen=True, kw_only=True)
class Aim:
    """Real values for some operations. `$entry.id` is that attribute of the scene."""

    operations: Sequence[str] = ()
    role: str | None = None  # A plan calls it `as`.
    path: Json = field(default_factory=dict)
    query: Json = field(default_factory=dict)
    # An object is merged into the generated body, and `$absent` removes a key from it.
    body: Any = None


@dataclass(frozen=True, kw_only=True)
class Provocation(Aim):
    """What to change in a request that would succeed, so that it gets `status`.

    Without `operations` it is for each that declares the status, or `only` for those of a kind.
    """

    status: int
    cause: str
    only: Literal["scoped", "writes"] | None = None
    headers: dict[str, str] = field(default_factory=dict)
    # How often it is sent. The last answer counts.
    times: int = 1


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
    provocations: Sequence[Provocation] = ()
    # The operation, and the role, with which to use up a rate limit.
    rate_limit: Aim | None = None
    # Operations that cannot succeed, each with the reason.
    unreachable: dict[str, str] = field(default_factory=dict)
    # Operations that a deployment is spared, even with --allow-writes.
    sandbox_only: Sequence[str] = ()
    # Values for each `format` that schemathesis does not know.
    formats: dict[str, list[str]] = field(default_factory=dict)
    # For a named schema, the keys that are never sent.
    withheld: dict[str, list[str]] = field(default_factory=dict)

    def aim(self, operation: str) -> Aim:
        return next((aim for aim in self.aims if operation in aim.operations), Aim())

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
    for key, kind in (("aims", Aim), ("provocations", Provocation), ("relaxations", Relaxation)):
        written[key] = [kind(**_fields(entry)) for entry in written.get(key, ())]
    if "rate_limit" in written:
        written["rate_limit"] = Aim(**_fields(written["rate_limit"]))
    return Plan(**written)


def _fields(entry: Json) -> Json:
    return {"role" if key == "as" else key: value for key, value in entry.items()}
