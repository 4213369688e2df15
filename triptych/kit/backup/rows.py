"""A table's rows as JSON lines, and the counters behind its ids, alike on both databases."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from functools import cache
from itertools import islice
from typing import Annotated, Any

from pydantic import AfterValidator, ConfigDict, TypeAdapter, with_config
from pydantic_core import to_json
from sqlalchemy import JSON, Column, Connection, MetaData, Table, func, select, text
from sqlalchemy.schema import sort_tables_and_constraints
from typing_extensions import TypedDict

from triptych import APIS
from triptych.kit.db import migrations

BATCH = 1000
_STRICT = ConfigDict(strict=True, extra="forbid", val_json_bytes="base64")


@cache
def _declared() -> list[Table]:
    return _parents_first(migrations.metadata())


def _parents_first(metadata: MetaData) -> list[Table]:
    ordered = sort_tables_and_constraints(metadata.tables.values())  # type: ignore[no-untyped-call]
    return [table for table, _ in ordered if table is not None]


def tables(connection: Connection, version: str) -> list[Table]:
    """The tables of this schema version that hold lasting rows."""
    passing = {
        table.name
        for table in _declared()
        if table.info.get("transient") or table.info.get("files")
    }
    found = _declared() if version == migrations.head() else _reflected(connection)
    return [table for table in found if table.name not in passing]


def _reflected(connection: Connection) -> list[Table]:
    metadata = MetaData()
    declared, prefixes = {table.name for table in _declared()}, tuple(f"{api}_" for api in APIS)
    # Another application's tables may stand beside ours.
    metadata.reflect(connection, only=lambda name, _: name in declared or name.startswith(prefixes))
    for column in (column for table in metadata.tables.values() for column in table.columns):
        if isinstance(column.type, JSON):
            column.type.none_as_null = bool(column.nullable)
    return _parents_first(metadata)


def count(connection: Connection, table: Table) -> int:
    return connection.execute(select(func.count()).select_from(table)).scalar_one()


def read(connection: Connection, table: Table) -> Iterator[bytes]:
    with connection.execute(table.select().execution_options(yield_per=BATCH)) as result:
        for row in result.mappings():
            yield to_json(dict(row), bytes_mode="base64") + b"\n"


def insert(connection: Connection, table: Table, lines: Iterable[bytes]) -> int:
    """Gives the number of rows. Raises ValidationError for one that does not fit the table."""
    values, total = (_row_type(table).validate_json(line) for line in lines), 0
    while batch := list(islice(values, BATCH)):
        connection.execute(table.insert(), batch)
        total += len(batch)
    return total


@cache
def _row_type(table: Table) -> TypeAdapter[Any]:
    """SQLite would store a value of any type in any column."""
    fields = {column.name: _value_type(column) for column in table.columns}
    return TypeAdapter(with_config(_STRICT)(TypedDict(table.name, fields)))  # type: ignore[operator]


def _value_type(column: Column[Any]) -> Any:
    stored = getattr(column.type, "impl_instance", column.type)
    if isinstance(stored, JSON):
        return Any
    kind: Any = stored.python_type
    if kind is datetime:
        kind = Annotated[datetime, AfterValidator(_in_utc)]
    return kind | None if column.nullable else kind


def _in_utc(moment: datetime) -> datetime:
    return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)


_SEQUENCES = """
    (SELECT table_name AS name, pg_get_serial_sequence(quote_ident(table_name), column_name) AS id
     FROM information_schema.columns
     WHERE table_schema = current_schema() AND column_default LIKE 'nextval(%') AS sequences
"""


def last_ids(connection: Connection) -> dict[str, int]:
    """The highest id that each table gave out, so that a deleted row's id is never used again."""
    query = "SELECT name, seq FROM sqlite_sequence"
    if connection.dialect.name != "sqlite":
        query = f"SELECT name, pg_sequence_last_value(id) FROM {_SEQUENCES}"
    return {name: last for name, last in connection.execute(text(query)) if last}


def set_last_ids(connection: Connection, tables: list[Table], last: dict[str, int]) -> None:
    values = {"last": to_json({table.name: last.get(table.name, 0) for table in tables}).decode()}
    if connection.dialect.name == "sqlite":
        statements = [
            "DELETE FROM sqlite_sequence WHERE name IN (SELECT key FROM json_each(:last))",
            "INSERT INTO sqlite_sequence SELECT key, value FROM json_each(:last) WHERE value > 0",
        ]
    else:
        statements = [
            f"SELECT setval(id, GREATEST(value::bigint, 1), value::bigint > 0) FROM {_SEQUENCES}"
            " JOIN json_each_text(CAST(:last AS json)) ON key = name"
        ]
    for statement in statements:
        connection.execute(text(statement), values)
