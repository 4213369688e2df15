"""Checks a value against a schema of a document, and names every field that fails."""

from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any

from jsonschema_rs import ValidationError

from triptych.kit import documents
from triptych.kit.errors import FieldError, Problems

MAX_ERRORS = 100
_NOT_BLANK = r"\S"
_MESSAGES = {
    "maxLength": "is too long (maximum is {} characters)",
    "minLength": "is too short (minimum is {} characters)",
    "maxItems": "has too many items (maximum is {})",
    "minItems": "has too few items (minimum is {})",
    "maximum": "must be less than or equal to {}",
    "minimum": "must be greater than or equal to {}",
    "minProperties": "has too few keys (minimum is {})",
    "maxProperties": "has too many keys (maximum is {})",
    "enum": "must be one of: {}",
    "type": "must be of type {}",
    "format": "must be a valid {}",
    "pattern": "does not have the expected form",
}


class Validator:
    """Compiled once. Its messages never repeat the value, which may be a password."""

    def __init__(self, schema: documents.Json) -> None:
        self._compiled = documents.validator(schema)

    def problems(self, value: Any) -> Problems:
        if self._compiled.is_valid(value):
            return Problems()
        errors = (it for error in self._compiled.iter_errors(value) for it in _explain(error))
        # A value of the wrong type fails several keywords, and one reason is enough.
        return Problems({it.path: it for it in islice(errors, MAX_ERRORS)}.values())


@cache
def _named(document: str, title: str) -> Validator:
    return Validator(documents.schema(document, title))


def check(document: str, title: str, value: object) -> None:
    """Holds what came from a command or a form to a named schema. Raises Invalid."""
    _named(document, title).problems(value).raise_any()


def _meant_branch(error: ValidationError) -> list[ValidationError] | None:
    """The errors of the one branch of a `oneOf` that has the value's type."""
    branches: list[list[ValidationError]] = getattr(error.kind, "context", None) or []
    fitting = [it for it in branches if all(inner.kind.name != "type" for inner in it)]
    return fitting[0] if len(fitting) == 1 else None


def _explain(error: ValidationError) -> Iterator[FieldError]:
    path, rule, details = tuple(error.instance_path), error.kind.name, error.kind.as_dict()
    limit = next(iter(details.values()), None)
    if branch := _meant_branch(error):
        yield from (it for inner in branch for it in _explain(inner))
    elif rule == "required":
        yield FieldError((*path, str(limit)), "can't be blank", rule)
    elif rule == "additionalProperties":
        yield from (FieldError((*path, key), "is not a known key", rule) for key in limit or ())
    elif error.instance is None:
        yield FieldError(path, "can't be null", "null")
    elif (rule, limit) in (("pattern", _NOT_BLANK), ("minLength", 1)) or (
        rule == "enum" and error.instance == ""
    ):
        yield FieldError(path, "can't be blank", "blank")
    elif rule in _MESSAGES:
        shown = ", ".join(map(str, limit)) if isinstance(limit, list) else limit
        yield FieldError(path, _MESSAGES[rule].format(shown), rule, limit)
    else:
        yield FieldError(path, "is invalid", rule)
