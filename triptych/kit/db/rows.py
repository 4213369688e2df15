"""Turns the values that a driver returns into read-only rows."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from functools import cache, lru_cache
from typing import Any, NoReturn, TypeVar

from pydantic_core import from_json
from sqlalchemy import JSON, Boolean, Dialect, Float
from sqlalchemy.types import TypeEngine
from sqlmodel import SQLModel
from sqlmodel.sql.sqltypes import UTCDateTime

R = TypeVar("R")
Converter = Callable[[Any], Any]
# Makes a row, or one value of it, from a list of converted values.
Builder = Callable[[Sequence[Any]], Any]


def new_row(table: Callable[..., R], values: Mapping[str, object]) -> R:
    """An instance of a table class, without the cost of its validation and ORM state."""
    row: R = object.__new__(_read_only(table))
    _set_values(row, values)
    return row


def builder(shape: Any, names: Sequence[str], start: int) -> Builder:
    """For a table class or a named tuple whose fields are the values from `start` on."""
    end = start + len(names)
    if issubclass(shape, tuple):
        return lambda values: tuple.__new__(shape, values[start:end])
    read_only, new = _read_only(shape), object.__new__
    blank = dict.fromkeys(names)  # Filling a copy of it is quicker than growing a new dict.

    def build(values: Sequence[Any]) -> object:
        row, fields = new(read_only), blank.copy()
        fields.update(zip(names, values[start:] if start else values))  # noqa: B905
        _set_values(row, fields)
        return row

    return build


def converter(column_type: TypeEngine[Any], dialect: Dialect) -> Converter | None:
    """What a column's values need, if anything. It is never given a NULL."""
    if dialect.name == "sqlite":  # SQLAlchemy's own are several times slower for these three.
        if isinstance(column_type, UTCDateTime):
            return _utc_time
        if isinstance(column_type, JSON):
            return from_json
        if isinstance(column_type, Boolean):
            return bool
    if isinstance(column_type, Float):  # psycopg's converter needs the result's type code.
        return None
    return column_type.dialect_impl(dialect).result_processor(dialect, None)


@lru_cache(4096)  # Lists read the same times again and again.
def _utc_time(text: str) -> datetime:
    return datetime.fromisoformat(text + "Z")


_set_values = next(
    vars(base)["__dict__"].__set__ for base in SQLModel.__mro__ if "__dict__" in vars(base)
)


def _refuse_assignment(row: object, name: str, _value: object) -> NoReturn:
    raise AttributeError(f"Rows are read-only: use db.update(row, {name}=...)")


@cache
def _read_only(table: Any) -> Any:
    """A subclass that hides the ORM's descriptors, so that reading a column is a plain lookup."""
    if table.__setattr__ is _refuse_assignment:
        return table
    namespace = dict.fromkeys(table.model_fields) | {
        "__setattr__": _refuse_assignment,
        "__eq__": lambda row, other: type(row) is type(other) and vars(row) == vars(other),
        "__repr__": lambda row: f"{table.__name__}({vars(row)})",
    }
    # `type.__new__` skips the metaclass, which would map the subclass as another table.
    return type.__new__(type(table), table.__name__, (table,), namespace)
