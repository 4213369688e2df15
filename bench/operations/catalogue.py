"""The requests to measure on one API of one server, each proven to succeed."""

import secrets
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from bench.load import Case, Void
from bench.operations import document
from bench.operations.plan import Plan, Write


class Catalogue:
    def __init__(self, origin: str, api: str, plan: Callable[[str], Plan]) -> None:
        self.origin, self._api, self._plan = origin, api, plan(origin)
        self._operations = {
            operation.id: operation for operation in document.operations(origin, api)
        }
        self.reads = {
            self._name(operation.id): operation.id
            for operation in self._operations.values()
            if operation.method == "GET"
        }
        self.writes = {
            self._name(write.operation): write
            for write in self._plan.writes
            if write.operation in self._operations
        }

    def proven(self, name: str) -> Case:
        if name in self.writes:
            return self._proven_write(self.writes[name])
        if name not in self.reads:
            raise Void("its document has no such operation")
        return self._proven_read(self.reads[name])

    def _proven_read(self, operation: str) -> Case:
        if prelude := self._plan.preludes.get(operation):
            prelude()
        case = self._case(operation)
        for headers in self._plan.staff:
            with suppress(Void):
                case.send(self.origin)
                break
            case = replace(case, headers=headers)
        for _ in range(2):  # A GET that spends something succeeds only once.
            case.send(self.origin)
        return case

    def _proven_write(self, write: Write) -> Case:
        case, witness = self._case(write.operation, write.body), self._case(write.shown_by)
        for _ in range(2):
            n = secrets.token_hex(4)
            mark = write.mark.replace("{n}", n)
            was_shown = mark in witness.send(self.origin).text
            case.send(self.origin, n)
            if was_shown == (mark in witness.send(self.origin).text):
                raise Void(f"it changes nothing in {write.shown_by}")
        return case

    def _name(self, operation: str) -> str:
        return f"{self._api} {self._operations[operation].method} {operation}"

    def _case(self, id: str, body: object = None) -> Case:
        operation, plan = self._operations[id], self._plan
        headers = {} if operation.is_public else plan.caller
        path = operation.path(plan.values.get(id, {}))
        return Case(self._name(id), path, headers, body, verb=operation.method)
