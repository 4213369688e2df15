"""The few pieces of a statement that SQLAlchemy lacks for building it only once."""

import re
from typing import Any, TypeVar, get_type_hints

from pydantic_core import to_json
from sqlalchemy import (
    ARRAY,
    BigInteger,
    Boolean,
    ColumnClause,
    ColumnElement,
    ColumnExpressionArgument,
    Dialect,
    Integer,
    Select,
    String,
    TableValuedAlias,
    TypeDecorator,
    bindparam,
    func,
    inspect,
    literal_column,
    select,
)
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.orm import Bundle, Mapped
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement
from sqlalchemy.types import TypeEngine
from sqlmodel import SQLModel

from triptych.kit import randomness

R = TypeVar("R")
LIMIT = bindparam("limit", type_=BigInteger)
OFFSET = bindparam("offset", type_=BigInteger)
_PRIME = 2**31 - 1  # The product of two numbers below it fits 64 bits.


def select_by(table: type[R], *columns: str) -> Select[R]:
    """The rows in which each of these columns equals the parameter of its name."""
    return select(table).where(*matches(table, *columns))


def matches(table: type[Any], *columns: str) -> list[ColumnElement[bool]]:
    """Conditions that each of these columns equals the parameter of its name."""
    return [getattr(table, name) == bindparam(name) for name in columns]


def like(column: Mapped[str], parameter: str) -> ColumnElement[bool]:
    """Whether the column matches a pattern that `containing` has made."""
    return column.like(bindparam(parameter), escape="/")


def containing(text: str) -> str:
    """The pattern for any value that has this text in it, wildcards taken literally."""
    return "%" + re.sub("[%_/]", r"/\g<0>", text) + "%"


def shuffled(id: Mapped[int]) -> ColumnElement[int]:
    """A key to sort at random by. Unlike the database's `random()`, it follows `new_shuffle`."""
    prime = literal_column(str(_PRIME), BigInteger)
    factor, shift = (bindparam(name, type_=BigInteger) for name in ("factor", "shift"))
    spread = (id % prime * factor + shift) % prime
    return spread * spread % prime  # Without the square, ids in a row would keep a pattern.


def new_shuffle() -> dict[str, int]:
    """The parameters of `shuffled`."""
    return {name: 1 + randomness.randbelow(_PRIME - 1) for name in ("factor", "shift")}


class Part(Bundle[R]):
    """Selects some columns of a table, or of an alias of one, as a row of type `shape`.

    `shape` is a named tuple or a base class of the table. Its fields must be the table's own, in
    name and type.
    """

    def __init__(self, shape: type[R], table: type[SQLModel]) -> None:
        own, wanted = _field_types(inspect(table, raiseerr=True).class_), _field_types(shape)
        if wrong := [name for name in wanted if wanted[name] != own.get(name)]:
            raise TypeError(f"{shape.__name__} differs from its table in {', '.join(wrong)}")
        self.shape, self.fields = shape, list(wanted)
        super().__init__(shape.__name__, *(getattr(table, name) for name in wanted))


def _field_types(shape: type[Any]) -> dict[str, Any]:
    if issubclass(shape, SQLModel):
        return {name: field.annotation for name, field in shape.model_fields.items()}
    return get_type_hints(shape)


def one_of(column: ColumnExpressionArgument[Any], parameter: str) -> ColumnElement[bool]:
    """`column IN parameter`, for any collection of integers or strings, in one text of SQL."""
    item = BigInteger() if isinstance(_OneOf(column).clauses.clauses[0].type, Integer) else String()
    return _OneOf(column, bindparam(parameter, type_=_Collection(item))).as_comparison(1, 2)


def each_of(parameter: str, is_sqlite: bool) -> TableValuedAlias:
    """A collection of strings as a table, whose one column is `value`."""
    values, value = bindparam(parameter, type_=_Collection(String())), ColumnClause("value", String)
    if is_sqlite:
        return func.json_each(values).table_valued(value)
    return func.unnest(values).table_valued(value).render_derived()


class _OneOf(FunctionElement[bool]):
    type = Boolean()
    inherit_cache = True


@compiles(_OneOf)
def _compile_one_of(element: _OneOf, compiler: SQLCompiler, **options: Any) -> str:
    column, values = (compiler.process(clause, **options) for clause in element.clauses)
    if compiler.dialect.name == "sqlite":
        return f"({column} IN (SELECT value FROM json_each({values})))"
    return f"({column} = ANY({values}))"


class _Collection(TypeDecorator[Any]):
    """An array on PostgreSQL, and JSON text on SQLite."""

    impl = String
    cache_ok = True

    def __init__(self, item: TypeEngine[Any]) -> None:
        super().__init__()
        self.item = item

    def load_dialect_impl(self, dialect: Dialect) -> TypeEngine[Any]:
        stored: TypeEngine[Any] = String() if dialect.name == "sqlite" else ARRAY(self.item)
        return dialect.type_descriptor(stored)

    def process_bind_param(self, value: Any, dialect: Dialect) -> object:
        return to_json(list(value)).decode() if dialect.name == "sqlite" else list(value)
