"""Requests that a server has a real reason to refuse, each made from an operation's example."""

import re
from collections.abc import Callable, Iterator, Set
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from schemathesis import APIOperation, Case

from triptych.check.plan import Aim, Plan, Provocation
from triptych.check.scene import Scene
from triptych.check.steering import steer
from triptych.kit.spec import documents
from triptych.server.operation import MAX_BYTES

_NO_NUMBER = 999_999_999


@dataclass(frozen=True)
class Attempt:
    cause: str
    # What it may get. It is worth sending while one of these has not been seen.
    statuses: Set[int]
    case: Callable[[Scene], Case[Any]]
    # Whether a success in answer is a failure of the server's. A sandbox always gets these.
    must_fail: bool = False
    # Whether a deployment may get it, if the operation only reads.
    is_harmless: bool = False
    # What replaces a part of the request as it is sent.
    method: str | None = None
    headers: dict[str, str] = field(default_factory=dict)
    content: bytes | None = None
    times: int = 1


class Causes:
    """Of one operation."""

    def __init__(
        self, operation: APIOperation[Any, Any, Any, Any], plan: Plan, *, is_sandbox: bool
    ) -> None:
        self._operation, self._plan = operation, plan
        self._declared = documents.resolve(operation.definition.raw, operation.schema.raw_schema)
        self.id: str = self._declared["operationId"]
        self.writes = documents.writes(operation.method.upper(), self._declared)
        self._aim = plan.aim(self.id)
        self._role = self._aim.role or plan.role_for(self._declared.get("x-scope", ""))
        if not is_sandbox:
            self._aim, self._role = Aim(), "me"

    def example(self, scene: Scene, role: str | None = None) -> Case[Any]:
        """The document's own, whose ids may name nothing."""
        values: dict[str, dict[str, Any]] = {"path": {}, "query": {}, "header": {}}
        for parameter in self._declared.get("parameters", ()):
            if parameter.get("required"):
                values[parameter["in"]][parameter["name"]] = parameter["example"]
        case = self._operation.Case(
            path_parameters=values["path"], query=values["query"], headers=values["header"]
        )
        if content := self._declared.get("requestBody", {}).get("content"):
            case.media_type, media = next(iter(content.items()))
            case.body = media.get("example", scene.png)
        steer(case, scene, role or self._role, None)
        return case

    def usual(self, scene: Scene, role: str | None = None) -> Case[Any]:
        """The example with real ids, which succeeds in the operation's own role."""
        case = self.example(scene, role)
        steer(case, scene, role or self._role, self._aim)
        return case

    def __iter__(self) -> Iterator[Attempt]:
        """The surest first."""
        yield Attempt("no credentials", {401}, partial(self.usual, role="guest"), is_harmless=True)
        yield from map(self._planned, filter(self._applies, self._plan.provocations))
        if "requestBody" in self._declared:
            yield from self._bad_bodies()
        if "{" in self._operation.path:
            yield Attempt("an id that names nothing", {404}, self._unknown, is_harmless=True)
            yield Attempt("an id that is no number", {405}, self._unreadable, is_harmless=True)
        yield Attempt("a method that the path lacks", {405}, self.example, True, method="TRACE")
        for role in self._plan.roles:
            yield Attempt("another role", {403}, partial(self.usual, role=role))
        if self.writes:
            yield Attempt("the same request twice", {200, 404, 409}, self.usual, times=2)

    def _bad_bodies(self) -> Iterator[Attempt]:
        refused = partial(Attempt, case=self.usual, must_fail=True)
        oversized = b" " * (self._declared.get("x-max-bytes", MAX_BYTES) + 1)
        yield refused("an oversized body", {413}, content=oversized)
        yield refused(
            "an unknown Content-Encoding", {415}, headers={"Content-Encoding": "compress"}
        )
        yield refused(
            "a body that is not the gzip it claims", {400}, headers={"Content-Encoding": "gzip"}
        )
        yield Attempt("a body of the wrong type", {422}, self.usual, content=b"7")

    def _applies(self, provocation: Provocation) -> bool:
        traits = {None: True, "scoped": "x-scope" in self._declared, "writes": self.writes}
        is_named = not provocation.operations or self.id in provocation.operations
        return is_named and traits[provocation.only]

    def _planned(self, provocation: Provocation) -> Attempt:
        def case(scene: Scene) -> Case[Any]:
            made = self.usual(scene, provocation.role)
            steer(made, scene, provocation.role or self._role, provocation)
            return made

        return Attempt(
            provocation.cause,
            {provocation.status},
            case,
            must_fail=provocation.status >= 400,
            is_harmless=not (provocation.operations or provocation.role),
            headers=provocation.headers,
            times=provocation.times,
        )

    def _unknown(self, scene: Scene) -> Case[Any]:
        case = self.usual(scene)
        case.path_parameters = {key: _unused(value) for key, value in case.path_parameters.items()}
        return case

    def _unreadable(self, scene: Scene) -> Case[Any]:
        case = self.example(scene)
        case.path_parameters = dict.fromkeys(case.path_parameters, "x")
        return case


def _unused(value: object) -> object:
    """Of the same form as this id or name."""
    text = str(value)
    if text.isdigit():
        return _NO_NUMBER
    return re.sub("[0-9a-f]", "0", text) if text.count("-") == 4 else "nobody_at_all"
