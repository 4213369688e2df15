"""The parameters and body of a request, read by the document's rules."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, Generic, TypeVar, get_args
from urllib.parse import unquote

from pydantic import BaseModel, TypeAdapter

from triptych.kit.content import text
from triptych.kit.errors import FieldError, Problems
from triptych.kit.spec.documents import Json
from triptych.kit.spec.validation import Validator
from triptych.refusals import Refusal
from triptych.server.http import Request

M = TypeVar("M")
_INTEGER = re.compile(r"[+-]?[0-9]+")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
# Larger than any id or count, yet small enough that an offset made from it fits 64 bits.
_HUGE = 2**53 - 1


class Parameter:
    def __init__(self, declared: Json) -> None:
        self.name: str = declared["name"]
        self.argument = re.sub(r"\W", "_", self.name.lower())
        self._where = declared["in"]
        self._required = declared.get("required", False)
        self._schema: Json = declared["schema"]
        self._type = self._schema.get("x-read-as") or self._schema.get("type")
        self.is_integer = self._type == "integer"
        self._adjust: dict[str, int] = declared.get("x-adjust", {})
        self._ignores_invalid = self._adjust.get("invalid", 0) is None

    @cached_property
    def _validator(self) -> Validator:
        return Validator(self._schema)

    def read(self, request: Request, problems: Problems) -> Any:
        """The value, its default, or None. An empty one is absent, unless any text is allowed."""
        given = self._find(request)
        if given is None or (not given and (self._type != "string" or "enum" in self._schema)):
            if self._required:
                problems.append(
                    FieldError((self.name,), "can't be blank", "required", None, "query")
                )
            return self._schema.get("default")
        if self._ignores_invalid:
            value = self._convert(given) if text.storable(given) else None
            return None if self._validator.problems(value) else value
        if not text.storable(given) and "invalid" not in self._adjust:
            problems.append(
                FieldError((self.name,), "is not valid text", "other", None, self._where)
            )
            return None
        value = self._convert(given)
        for error in self._validator.problems(value):
            problems.append(replace(error, path=(self.name,), where=self._where))
        return value

    def _find(self, request: Request) -> str | None:
        if self._where == "path":
            return unquote(request.path_values[self.name])
        if self._where == "header":
            return request.headers.get(self.name.lower())
        return request.query.get(self.name)

    def _convert(self, given: str) -> Any:
        if self._type == "boolean":
            return _BOOLEANS.get(given.lower(), given)
        if not self.is_integer:
            return given
        if not _INTEGER.fullmatch(given):
            return self._adjust.get("invalid", given)
        size = min(int(given.lstrip("+-0")[:20] or 0), _HUGE)
        number = -size if given[0] == "-" else size
        if number < self._adjust.get("min", number):
            return self._adjust.get("below", self._adjust["min"])
        if number > self._adjust.get("max", number):
            return self._adjust.get("above", self._adjust["max"])
        return number


class BodyType:
    """A request body's validator, and the model that the handler wants it as."""

    def __init__(self, schema: Json, model: Any) -> None:
        self._schema = schema
        self.model = model

    @cached_property
    def validator(self) -> Validator:
        return Validator(self._schema)

    @cached_property
    def adapter(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.model)


class Body(Generic[M]):
    """A body whose errors wait for the handler.

    Annotate `body: Body[wire.X]` in place of `body: wire.X` where other checks come first, or
    where the rules have errors of their own to add. Whatever is left in `problems` when the
    handler returns is raised, and its work undone.
    """

    def __init__(self, parse: Callable[[], Any], kind: BodyType) -> None:
        self._parse = parse
        self._kind = kind

    def read(self) -> None:
        """Parses and validates now. What is wrong with the body is still raised when it is used."""
        with suppress(Refusal):
            if not self.problems:
                self.valid()

    @cached_property
    def _parsed(self) -> Any:
        try:
            return self._parse()
        except Refusal as refusal:
            return refusal

    @property
    def _data(self) -> Any:
        if isinstance(self._parsed, Refusal):
            raise self._parsed
        return self._parsed

    @cached_property
    def problems(self) -> Problems:
        """Raises Malformed or TooLarge for a body that cannot be parsed at all."""
        return self._kind.validator.problems(self._data)

    def valid(self) -> M:
        self.problems.raise_any()
        return self._model

    @cached_property
    def _model(self) -> M:
        model: M = self._kind.adapter.validate_python(self._data, by_alias=True, by_name=False)
        return model

    def salvaged(self) -> M:
        """The fields that passed. A required one that failed is `""` if text, else None."""
        if not self.problems:
            return self.valid()
        failed = {error.path for error in self.problems}
        model: M = _salvage(self._kind.model, self._data, failed, ())
        return model


def _model_in(annotation: Any) -> type[BaseModel] | None:
    optional = type(None) in get_args(annotation)
    inner = get_args(annotation)[0] if optional else annotation
    return inner if isinstance(inner, type) and issubclass(inner, BaseModel) else None


def _salvage(annotation: Any, data: Any, failed: set[Any], at: tuple[str, ...]) -> Any:
    model = _model_in(annotation)
    if model is None:
        if any(path[: len(at)] == at for path in failed):
            raise LookupError(at)
        return TypeAdapter(annotation).validate_python(data, by_name=False)
    data = data if isinstance(data, dict) else {}
    values, sent = {}, set()
    for name, field in model.model_fields.items():
        key = field.alias or name
        if key in data and (*at, key) not in failed:
            with suppress(LookupError):
                values[name] = _salvage(field.annotation, data[key], failed, (*at, key))
                sent.add(name)
        if name not in sent and field.is_required():
            inner = _model_in(field.annotation)
            blank = "" if field.annotation is str else None
            values[name] = _salvage(inner, {}, failed, (*at, key)) if inner else blank
    return model.model_construct(sent, **values)
