"""Each module refuses in its own way, so the status and the body are read from the document.

An operation's `x-refusals` words what is refused before its rules run, or without words. The
schema of the answer says which keys the body has, if it has a body.
"""

import re
from functools import cache

from triptych.kit.errors import RuleError
from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json
from triptych.refusals import (
    BadRequest,
    Conflict,
    Forbidden,
    InvalidInput,
    Malformed,
    MissingScope,
    NoRoute,
    NotFound,
    Refusal,
    Unauthorized,
    refusal_for,
)
from triptych.server.http import Reply
from triptych.server.operation import Operation

# A field's entry may have other words for these cases, and under `item` for a bad part of it.
_CASES = {"required": "missing", "null": "missing", "maxItems": "too_many", "maxLength": "too_long"}
# The few paths whose 405 has a body.
_WRONG_METHOD: dict[str, Json] = {
    r"/nodelets": {"success": 0, "error": "method_not_allowed", "message": "Use GET or POST"},
    r"/weblog/[0-9]+(/[0-9]+)?": {"success": 0, "error": "Method not allowed"},
}


class Declined(Refusal):
    """Most of these are reported inside a 200. `keys` go beside the error."""

    def __init__(
        self, message: str, *, reason: str | None = None, status: int = 200, **keys: object
    ) -> None:
        super().__init__(message, reason=reason)
        self.status = status
        self.keys = keys


def sentence(error: RuleError) -> str:
    """The words for an error that an answer reports among its results."""
    return refusal_for(error).message


def rules(operation: Operation) -> dict[str, Json]:
    found: dict[str, Json] = operation.declared.get("x-refusals", {})
    return found


def unrouted(refusal: Refusal, path: str) -> Reply:
    if not isinstance(refusal, NoRoute):
        return Reply(None, refusal.status)
    if path.startswith("/signup/"):
        return Reply({"error": "Not found"}, 404)
    bodies = (body for pattern, body in _WRONG_METHOD.items() if re.fullmatch(pattern, path))
    return Reply(next(bodies, None), 405)


def refuse(refusal: Refusal, operation: Operation) -> Reply:
    shapes = _shapes(operation)
    status, error, message = refusal.status, refusal.reason or refusal.message, refusal.message
    if isinstance(refusal, InvalidInput):
        status, message = 400, "; ".join(f"{bad.field} {bad.message}" for bad in refusal.errors)
        error = message
    if rule := _rule(refusal, rules(operation)):
        status, error = rule["status"], str(rule.get("error", error))
        names_cause = isinstance(refusal, InvalidInput | Malformed)
        message = rule.get("message", message if names_cause else error)
    elif status not in shapes and 200 in shapes and _is_worded(refusal):
        status = 200
    if status not in shapes:
        return Reply(None, status)
    keys = shapes[status]
    body: Json = {"success": keys["success"]["enum"][0]} if "success" in keys else {}
    body |= {"error": error, "message": message} if "message" in keys else {"error": error}
    return Reply(body | refusal.keys if isinstance(refusal, Declined) else body, status)


def _is_worded(refusal: Refusal) -> bool:
    """Whether it has words of its own, which `x-refusals` must not replace."""
    from_rules = isinstance(refusal, BadRequest | Forbidden | NotFound | Conflict)
    from_pipeline = isinstance(refusal, Malformed | MissingScope)
    has_words = refusal.reason is not None or refusal.message != refusal.default
    return from_rules and not from_pipeline and has_words


def _rule(refusal: Refusal, rules: dict[str, Json]) -> Json | None:
    match refusal:
        case Unauthorized():
            return rules.get("guest") or rules.get("role")
        case Forbidden() if not _is_worded(refusal):
            return rules.get("role")
        case NotFound() if not _is_worded(refusal):
            return rules.get("not_found")
        case Malformed():
            return rules.get("body")
        case InvalidInput():
            return _field_rule(refusal, rules)
    return None


def _field_rule(invalid: InvalidInput, rules: dict[str, Json]) -> Json | None:
    """The first of the failing fields, in the order in which `x-refusals` lists them.

    An entry that has words for `missing` alone passes over a value that is wrong in another way.
    """
    for name, rule in rules.items():
        if errors := [error for error in invalid.errors if error.path[:1] == (name,)]:
            case = "item" if len(errors[0].path) > 1 else _CASES.get(errors[0].rule)
            if case and case in rule:
                return rule | {"error": rule[case]}
            if "error" in rule or "missing" not in rule:
                return rule
            if errors[0].rule == "blank":
                return rule | {"error": rule["missing"]}
    return rules.get("body") if invalid.errors[0].where == "body" else None


@cache
def _shapes(operation: Operation) -> dict[int, Json]:
    """The keys of the error body under each status that has one."""
    responses = documents.resolve(operation.declared["responses"], documents.shared("everything2"))
    return {
        int(status): branch["properties"]
        for status, response in responses.items()
        for content in response.get("content", {}).values()
        for branch in content["schema"].get("oneOf", [content["schema"]])
        if "error" in branch.get("required", ())
    }
