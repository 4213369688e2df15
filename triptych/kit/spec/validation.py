"""Checks a value against a schema of a document, and names every field that fails."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from itertools import islice
from typing import Any

from jsonschema_rs import Draft4Validator, ValidationError

from triptych.kit.errors import FieldError, Problems
from triptych.kit.spec import documents

Path = tuple[str | int, ...]
MAX_ITEM_ERRORS = 100
_INNER = ("properties", "items", "additionalProperties")
_TYPES = {dict: "object", list: "array", str: "string", int: "integer", bool: "boolean"}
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
    """Compiled once. Its messages never repeat the value, which may be a password.

    The library builds every error at once, each with a copy of its value. So it is only asked about
    one level of a value at a time, and the descent stops when a list has shown enough bad items.
    """

    def __init__(self, schema: documents.Json) -> None:
        self._schema = schema
        self._is_valid = documents.validator(schema, serving=True).is_valid

    def problems(self, value: Any) -> Problems:
        """Every field that fails has at least one error here."""
        if self._is_valid(value):
            return Problems()
        # A value of the wrong type fails several keywords, and one reason is enough.
        return Problems({error.path: error for error in self._errors(value, ())}.values())

    def _errors(self, value: Any, path: Path) -> Iterator[FieldError]:
        if branch := self._branch_for(value):
            yield from branch._errors(value, path)
            return
        for error in self._own_rules.iter_errors(self._hollow(value)):
            yield _explain(error, path)
        if isinstance(value, dict):
            for key, item in value.items():
                if (field := self._fields.get(key)) and not field._is_valid(item):
                    yield from field._errors(item, (*path, key))
        yield from islice(self._item_errors(value, path), MAX_ITEM_ERRORS)

    def _item_errors(self, value: Any, path: Path) -> Iterator[FieldError]:
        """Of a list's items, or of the keys of an object that its schema does not name."""
        items: Iterable[tuple[str | int, Any]]
        if isinstance(value, list):
            rule, items = self._schema.get("items"), enumerate(value)
        elif isinstance(value, dict):
            rule = self._schema.get("additionalProperties")
            items = (pair for pair in value.items() if pair[0] not in self._fields)
        else:
            return
        if rule is False:
            for key, _ in items:
                yield FieldError((*path, key), "is not a known key", "additionalProperties")
        elif isinstance(rule, dict):
            is_valid = self._item._is_valid
            for key, item in items:
                if not is_valid(item):
                    yield from self._item._errors(item, (*path, key))

    def _branch_for(self, value: Any) -> "Validator | None":
        """The one branch of a `oneOf` that has the value's type."""
        kind = _TYPES.get(type(value))
        fitting = [branch for branch in self._branches if branch._schema.get("type") == kind]
        return fitting[0] if len(fitting) == 1 else None

    def _hollow(self, value: Any) -> Any:
        """A list or an object with nothing in it but what its own keywords look at."""
        counts = (
            limit for key, limit in self._schema.items() if key.endswith(("Items", "Properties"))
        )
        enough = max((count for count in counts if isinstance(count, int)), default=0) + 1
        if isinstance(value, dict):
            return dict.fromkeys(
                [*islice(value, enough), *filter(value.__contains__, self._fields)]
            )
        return [None] * min(len(value), enough) if isinstance(value, list) else value

    @cached_property
    def _own_rules(self) -> Draft4Validator:
        own = {key: rule for key, rule in self._schema.items() if key not in _INNER}
        return documents.validator(own, serving=True)

    @cached_property
    def _fields(self) -> dict[str, "Validator"]:
        return {key: Validator(inner) for key, inner in self._schema.get("properties", {}).items()}

    @cached_property
    def _item(self) -> "Validator":
        return Validator(self._schema.get("items") or self._schema["additionalProperties"])

    @cached_property
    def _branches(self) -> list["Validator"]:
        return [Validator(branch) for branch in self._schema.get("oneOf", ())]


@cache
def _named(document: str, title: str) -> Validator:
    return Validator(documents.schema(document, title))


def check(document: str, title: str, value: object) -> None:
    """Holds what came from a command or a form to a named schema. Raises Invalid."""
    _named(document, title).problems(value).raise_any()


def _explain(error: ValidationError, path: Path) -> FieldError:
    rule, limit = error.kind.name, next(iter(error.kind.as_dict().values()), None)
    if rule == "required":
        return FieldError((*path, str(limit)), "can't be blank", rule)
    if error.instance is None:
        return FieldError(path, "can't be null", "null")
    if (rule, limit) in (("pattern", _NOT_BLANK), ("minLength", 1)) or (
        rule == "enum" and error.instance == ""
    ):
        return FieldError(path, "can't be blank", "blank")
    if rule in _MESSAGES:
        shown = ", ".join(map(str, limit)) if isinstance(limit, list) else limit
        return FieldError(path, _MESSAGES[rule].format(shown), rule, limit)
    return FieldError(path, "is invalid", rule)
