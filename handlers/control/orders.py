"""A fault as a tester orders it and reads it back."""

import re
from collections.abc import Iterator

from pydantic_core import from_json, to_json

from handlers.control.names import operation_ids
from models.control.generated import wire
from models.kit.tables import Fault
from triptych.kit.db.transaction import Db
from triptych.kit.errors import FieldError, Problems
from triptych.server.http import BODILESS

_HEADER_NAME = re.compile(r"[!#$%&'*+.^_`|~0-9A-Za-z-]{1,256}")
_FRAMING = ("content-length", "transfer-encoding")


def add(db: Db, order: wire.Fault) -> None:
    Problems(_errors(order)).raise_any()
    has_body = "body" in order.model_fields_set
    is_answered = has_body or not (order.drop or order.delay_ms)
    db.insert(
        Fault,
        api=order.api,
        operation=order.operation,
        credential=order.credential,
        skip=order.skip or 0,
        times=order.times or 1,
        forever=bool(order.forever),
        delay_ms=order.delay_ms or 0,
        status=order.status or (503 if is_answered else None),
        body=to_json(order.body).decode() if has_body else None,
        headers={name: value.strip(" \t") for name, value in (order.headers or {}).items()},
        drops=bool(order.drop),
        is_after=bool(order.after),
    )


def _errors(order: wire.Fault) -> Iterator[FieldError]:
    """What the schema cannot say."""
    given = order.model_fields_set
    if order.operation not in (None, *operation_ids(order.api)):
        yield FieldError(("operation",), f"is no operationId of {order.api}")
    if order.drop:
        for key in (key for key in ("status", "body", "headers") if key in given):
            yield FieldError((key,), "cannot go together with drop, which sends no answer")
    elif order.status and order.status < 400 and "body" not in given:
        yield FieldError(("status",), "must be 400 or more, unless the fault has a body")
    elif order.status in BODILESS and order.body != "":
        yield FieldError(("body",), f"must be the empty string, since a {order.status} has none")
    for name in order.headers or ():
        if not _HEADER_NAME.fullmatch(name):
            yield FieldError(("headers", name), "is no name of a header")
        elif name.lower() in _FRAMING:
            yield FieldError(("headers", name), "is set by the server, from the body")


def present(fault: Fault) -> wire.WaitingFault:
    return wire.WaitingFault.model_validate(
        {
            "api": fault.api,
            "operation": fault.operation,
            "credential": fault.credential,
            "skip": fault.skip,
            "times": None if fault.forever else fault.times,
            "forever": fault.forever,
            "delay_ms": fault.delay_ms,
            "status": fault.status,
            "body": None if fault.body is None else from_json(fault.body),
            "headers": fault.headers or None,
            "drop": fault.drops,
            "after": fault.is_after,
        }
    )
