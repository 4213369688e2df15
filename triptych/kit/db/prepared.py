"""Statements for the hottest paths: compiled once, and run on the driver itself.

Building a query and turning its rows into table objects takes several times as long as the
database does. Elsewhere that is a fair price for the session's convenience.

A read that uses nothing else may run on the event loop, so prepare only what an index bounds.
"""

from collections import namedtuple
from collections.abc import Callable, Sequence
from datetime import datetime
from functools import cache
from types import SimpleNamespace
from typing import Any, Generic, TypeVar, cast

from pydantic_core import from_json
from sqlalchemy import JSON, Dialect, Float, Insert, Select, Update
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.types import TypeEngine
from sqlmodel import Session, SQLModel
from sqlmodel.sql.sqltypes import UTCDateTime

from triptych.kit.db.transaction import Db

R = TypeVar("R")
Statement = Select[*tuple[Any, ...]] | Insert | Update
Convert = Callable[[Any], Any]


class Prepared(Generic[R]):
    """Takes the statement's `bindparam`s by name. Rows are named tuples of its columns.

    `R` says which attributes they have, so for a whole table it is the table's class. They are
    read-only, and objects that the session holds do not learn of a write made here.
    """

    def __init__(self, statement: Statement) -> None:
        self._statement = statement
        self._plans: dict[str, _Plan] = {}

    def all(self, db: Db, /, **values: object) -> list[R]:
        dialect = db.database.engine.dialect
        plan = self._plans.get(dialect.name)
        if plan is None:
            plan = self._plans[dialect.name] = _Plan(self._statement, dialect)
        return plan.read(db.execute(plan.sql, plan.parameters(values))[0])

    def first(self, db: Db, /, **values: object) -> R | None:
        rows = self.all(db, **values)
        return rows[0] if rows else None

    def one(self, db: Db, /, **values: object) -> R:
        (row,) = self.all(db, **values)
        return row

    def run(self, db: Db, /, **values: object) -> None:
        self.all(db, **values)


def unbound(table: type[R], **values: object) -> R:
    """A new row for a prepared INSERT: the table's defaults and `values`, as plain attributes."""
    return cast(R, SimpleNamespace(**_defaults(cast(Any, table)) | values))


@cache
def _defaults(table: type[SQLModel]) -> dict[str, object]:
    return {name: it.default for name, it in table.model_fields.items() if not it.is_required()}


class _Plan:
    """A statement in one database's SQL, with the conversions that its values need."""

    def __init__(self, statement: Statement, dialect: Dialect) -> None:
        compiled = statement.compile(dialect=dialect)
        assert isinstance(compiled, SQLCompiler)
        given = {name: None for bind, name in compiled.bind_names.items() if bind.required}
        expanded = compiled.construct_expanded_state(given)
        self.sql = expanded.statement
        self._order = expanded.positiontup
        self._constants = {k: v for k, v in expanded.parameters.items() if k not in given}
        types = {name: bind.type for bind, name in compiled.bind_names.items()}
        writers = {k: it.dialect_impl(dialect).bind_processor(dialect) for k, it in types.items()}
        writers |= expanded.processors
        self._writers = [(k, it) for k, it in writers.items() if it and k in expanded.parameters]
        columns = list(statement.exported_columns)
        names = [str(column.key) for column in columns]
        self._row: Any = namedtuple("Row", names, rename=True)  # type: ignore[misc]
        readers = (_reader(column.type, dialect) for column in columns)
        self._readers = [(index, it) for index, it in enumerate(readers) if it]

    def parameters(self, values: dict[str, object]) -> Sequence[object] | dict[str, object]:
        values = self._constants | values
        for name, write in self._writers:
            values[name] = write(values[name])
        return values if self._order is None else [values[name] for name in self._order]

    def read(self, rows: Sequence[Sequence[Any]]) -> list[Any]:
        result = []
        for row in map(list, rows):
            for index, read in self._readers:
                if row[index] is not None:
                    row[index] = read(row[index])
            result.append(tuple.__new__(self._row, row))
        return result


def _reader(type: TypeEngine[Any], dialect: Dialect) -> Convert | None:
    """SQLite holds times and JSON as text, and the stock readers of both are slow."""
    if dialect.name == "sqlite" and isinstance(type, UTCDateTime):
        return lambda text: datetime.fromisoformat(f"{text}Z")
    if dialect.name == "sqlite" and isinstance(type, JSON):
        return from_json
    if isinstance(type, Float):  # psycopg's reader needs the type of a column that was fetched.
        return None
    return type.dialect_impl(dialect).result_processor(dialect, None)


class LegacySession(Session):
    def __init__(self, db: Db) -> None:
        super().__init__(expire_on_commit=False)
        self._db = db

    def get_bind(self, *_args: Any, **_options: Any) -> Any:
        return self._db.connection()

    def insert(self, row: R) -> R:
        self.add(row)
        self.flush()
        return row

    def upsert(self, table: type[SQLModel]) -> Any:
        from sqlalchemy.dialects import postgresql

        return postgresql.insert(table)
