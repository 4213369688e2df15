"""What the fuzzer must be told about an API, read from `apis/<name>.yaml`."""

import json
import re
from collections.abc import Set
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import yaml
from pydantic import BaseModel, ConfigDict, Field

from triptych.kit.spec.documents import Json


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Aim(_Strict):
    """Real values for some operations. `$entry.id` is that attribute of the scene."""

    operations: list[str]
    role: str | None = Field(default=None, alias="as")
    path: Json = {}
    query: Json = {}
    # An object is merged into the generated body, and `$absent` removes a key from it.
    body: Any = None


class Failed(NamedTuple):
    operation: str
    check: str
    status: int
    answer: str
    # The parameters and fields that the request got wrong on purpose.
    invalid: Set[str] = frozenset()


class Relaxation(_Strict):
    """One check's failure that is the documented behaviour of the named operations."""

    operations: list[str]
    check: str
    status: int
    # What the answer's body must hold.
    answer: re.Pattern[str] = re.compile("")
    # The only parameters and fields that may have been invalid, if not any.
    input: set[str] | None = None
    because: str

    def covers(self, failed: Failed) -> bool:
        return (
            failed.operation in self.operations
            and (self.check, self.status) == (failed.check, failed.status)
            and bool(self.answer.search(failed.answer))
            and (self.input is None or (bool(failed.invalid) and failed.invalid <= self.input))
        )


class Plan(_Strict):
    # Attributes of the scene. The first is used unless an aim or an `x-scope` names another.
    roles: list[str]
    # An operation without input that succeeds only with good credentials.
    probe: str | None = None
    # A 2xx whose body has these values is a refusal.
    refusal: Json = {}
    aims: list[Aim] = []
    relaxations: list[Relaxation] = []
    # Operations that cannot succeed, each with the reason.
    unreachable: dict[str, str] = {}
    # Operations that a deployment is spared, even with --allow-writes.
    sandbox_only: list[str] = []
    # For a named schema, the keys that are never sent.
    withheld: dict[str, list[str]] = {}

    def aim(self, operation: str) -> Aim:
        return next((aim for aim in self.aims if operation in aim.operations), Aim(operations=[]))

    def role_for(self, scope: str) -> str:
        return next((role for role in self.roles if role in scope.split()), self.roles[0])

    def excuses(self, failed: Failed) -> bool:
        return any(relaxation.covers(failed) for relaxation in self.relaxations)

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
    source = files("triptych.check.apis").joinpath(f"{api}.yaml").read_bytes()
    return Plan.model_validate(yaml.safe_load(source))
