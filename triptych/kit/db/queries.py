"""Statements that are built once, compiled once for each database, and run on the driver.

Define one at the top of the module that uses it. Where options change the SQL, return it from a
function under `functools.cache`. Values are passed by the names of the statement's `bindparam`s.
"""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import TYPE_CHECKING, Any, Generic, TypeVar, TypeVarTuple, overload

from sqlalchemy import Delete, Dialect, Insert, Update, inspect
from sqlalchemy.orm import Mapper
from sqlalchemy.orm.util import AliasedInsp
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.selectable import TypedReturnsRows
from sqlmodel import SQLModel

from triptych.kit.db import rows
from triptych.kit.db.expressions import Part

if TYPE_CHECKING:
    from triptych.kit.db.transaction import Db

R = TypeVar("R")
Ts = TypeVarTuple("Ts")


class _Statement:
    def __init__(self, statement: Any, row: Any = None) -> None:
        self._statement, self._row = statement, row
        self._compiled: dict[bool, _Compiled] = {}

    def _compile(self, db: "Db") -> "_Compiled":
        compiled = _Compiled(self._statement, self._row, db.database.engine.dialect)
        self._compiled[db.is_sqlite] = compiled
        return compiled


class Query(_Statement, Generic[R]):
    """A SELECT, or a write with RETURNING.

    A row is the one thing that was selected (a table, a `Part` or a column), or a tuple of
    several. Given a named tuple as `row`, it is that, and mypy holds it to the columns' types.
    From the optional side of an outer join, select only columns, each inside `Nullable`.
    """

    @overload
    def __init__(self, statement: TypedReturnsRows[R], /) -> None: ...
    @overload
    def __init__(self: "Query[tuple[*Ts]]", statement: TypedReturnsRows[*Ts], /) -> None: ...
    @overload
    def __init__(self, statement: TypedReturnsRows[*Ts], row: Callable[[*Ts], R], /) -> None: ...
    def __init__(self, statement: Any, row: Any = None, /) -> None:
        super().__init__(statement, row)

    def all(self, db: "Db", /, **values: object) -> list[R]:
        compiled = self._compiled.get(db.is_sqlite) or self._compile(db)
        return compiled.load(db.execute(compiled.sql, compiled.bind(values))[0])

    def first(self, db: "Db", /, **values: object) -> R | None:
        """It adds no LIMIT, so give the statement one if it could find many rows."""
        found = self.all(db, **values)
        return found[0] if found else None

    def one(self, db: "Db", /, **values: object) -> R:
        (row,) = self.all(db, **values)
        return row


class Write(_Statement):
    """An INSERT, UPDATE or DELETE that the methods of `Db` cannot express."""

    def __init__(self, statement: Insert | Update | Delete, /) -> None:
        super().__init__(statement)

    def run(self, db: "Db", /, **values: object) -> int:
        """Returns the number of rows that it changed."""
        compiled = self._compiled.get(db.is_sqlite) or self._compile(db)
        return db.execute(compiled.sql, compiled.bind(values))[1]


class _Compiled:
    """A statement in one database's SQL, with the conversions that its values need."""

    def __init__(self, statement: Any, row: Any, dialect: Dialect) -> None:
        columns = statement.exported_columns if statement.is_dml else statement.selected_columns
        selected = _selected(statement)
        if any(isinstance(item, Part) for item in selected):
            # The ORM would leave out a column of a part that was also selected elsewhere.
            labelled = (column.label(None) for column in columns)
            statement = statement.with_only_columns(*labelled, maintain_column_froms=True)
        compiled = statement.compile(dialect=dialect)
        assert isinstance(compiled, SQLCompiler)
        # An INSERT's Python defaults would be applied by an execution context, which is not used.
        assert not compiled.prefetch, f"Give a value for each of {compiled.prefetch}"
        binds = {name: bind for bind, name in compiled.bind_names.items()}
        given = {name: None for name, bind in binds.items() if bind.required}
        expanded = compiled.construct_expanded_state(given)
        self.sql = expanded.statement
        self._order = expanded.positiontup
        writers = {
            name: bind.type.dialect_impl(dialect).bind_processor(dialect)
            for name, bind in binds.items()
        } | dict(expanded.processors)
        self._writers = [(name, write) for name in given if (write := writers[name])]
        self._constants = {
            name: write(value) if (write := writers.get(name)) else value
            for name, value in expanded.parameters.items()
            if name not in given
        }
        converters = (rows.converter(column.type, dialect) for column in columns)
        self._converters = [(index, convert) for index, convert in enumerate(converters) if convert]
        self._build = _row_builder(selected, [column.key for column in columns], row)

    def bind(self, values: dict[str, object]) -> Sequence[object] | dict[str, object]:
        values.update(self._constants)
        for name, write in self._writers:
            values[name] = write(values[name])
        return values if self._order is None else [values[name] for name in self._order]

    def load(self, fetched: list[Any]) -> list[Any]:
        if self._converters:
            fetched = list(map(list, fetched))
            for index, convert in self._converters:
                for values in fetched:
                    if values[index] is not None:
                        values[index] = convert(values[index])
        return list(map(self._build, fetched))


def _selected(statement: Any) -> list[Any]:
    """The tables, parts and columns that make up a row. It may be empty if all are columns."""
    if not statement.is_dml:
        return [described["expr"] for described in getattr(statement, "column_descriptions", ())]
    is_whole = statement.exported_columns.keys() == statement.table.c.keys()
    table = statement.entity_description.get("entity")
    return [table] if table and is_whole else []


def _row_builder(selected: list[Any], names: list[str], row: Any) -> rows.Builder:
    builders: list[rows.Builder] = []
    start, is_flat = 0, True
    for item in selected:
        shape, fields = _shape(item, names[start:])
        builders.append(rows.builder(shape, fields, start) if shape else itemgetter(start))
        start += len(fields) if shape else 1
        is_flat &= shape is None
    if is_flat:
        if row:
            return lambda values: row(*values)
        return itemgetter(0) if len(names) == 1 else tuple
    if row:
        return lambda values: row(*[build(values) for build in builders])
    if len(builders) == 1:
        return builders[0]
    return lambda values: tuple([build(values) for build in builders])


def _shape(selected: Any, names: list[str]) -> tuple[type[Any] | None, Sequence[str]]:
    """The class and the fields of a selected table or part. A plain column has neither."""
    if isinstance(selected, Part):
        return selected.shape, selected.fields
    inspected = inspect(selected)
    if isinstance(inspected, Mapper | AliasedInsp):
        table: type[SQLModel] = inspected.class_
        return table, names[: len(table.model_fields)]
    return None, ()
