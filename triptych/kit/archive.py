"""Everything stored, as one ZIP file that either database can read.

It holds `manifest.json`, `tables/<name>.jsonl` with one object for each row, and `files/<key>`.
"""

import base64
import json
from collections.abc import Callable, Iterator
from datetime import UTC, date, datetime
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from sqlalchemy import Column, Connection, Date, DateTime, LargeBinary, Table, text

from triptych.kit import migrations
from triptych.kit.service import Service

FORMAT = 1
_BATCH = 2000


def write(service: Service, target: Path) -> None:
    """Reads one snapshot, so the service may go on serving."""
    with ZipFile(target, "w", ZIP_DEFLATED) as archive, service.database.transaction() as db:
        connection = db.connection()
        tables = [table for table in _tables() if not table.info.get("transient")]
        for table in tables:
            with archive.open(f"tables/{table.name}.jsonl", "w", force_zip64=True) as lines:
                for row in connection.execute(table.select()).mappings():
                    lines.write(json.dumps(dict(row), default=_as_text).encode() + b"\n")
        for key in service.files.listing():
            if (content := service.files.get(key)) is not None:
                archive.writestr(f"files/{key}", content, ZIP_STORED)
        manifest = {
            "format": FORMAT,
            "schema": migrations.current(db),
            "last_ids": _last_ids(connection, tables),
        }
        archive.writestr("manifest.json", json.dumps(manifest))


def load(service: Service, source: Path) -> None:
    """Replaces everything stored with an archive of the present schema version."""
    with ZipFile(source) as archive:
        keys = {name[6:] for name in archive.namelist() if name.startswith("files/")}
        present = set(service.files.listing())
        for key in keys - present:
            service.files.put(key, archive.read(f"files/{key}"))
        with service.database.transaction(write=True) as db:
            connection = db.connection()
            for table in _tables():
                connection.execute(table.delete())
            tables = [table for table in _tables() if not table.info.get("transient")]
            for table in tables:
                rows = _rows(archive, table)
                while batch := list(islice(rows, _BATCH)):
                    connection.execute(table.insert(), batch)
            last_ids = json.loads(archive.read("manifest.json"))["last_ids"]
            _set_last_ids(connection, tables, last_ids)
        for key in present - keys:
            service.files.delete(key)


def _tables() -> list[Table]:
    return [it for it in migrations.metadata().tables.values() if not it.info.get("files")]


def _as_text(value: date | bytes) -> str:
    return base64.b64encode(value).decode() if isinstance(value, bytes) else value.isoformat()


def _reader(column: Column[Any]) -> Callable[[str], object] | None:
    stored = getattr(column.type, "impl_instance", column.type)
    if isinstance(stored, DateTime):
        return lambda value: datetime.fromisoformat(value).astimezone(UTC)
    if isinstance(stored, Date):
        return date.fromisoformat
    return base64.b64decode if isinstance(stored, LargeBinary) else None


def _rows(archive: ZipFile, table: Table) -> Iterator[dict[str, Any]]:
    readers = {it.name: reader for it in table.columns if (reader := _reader(it))}
    with archive.open(f"tables/{table.name}.jsonl") as lines:
        for row in map(json.loads, lines):
            yield row | {k: read(row[k]) for k, read in readers.items() if row[k] is not None}


def _numbered(tables: list[Table]) -> dict[str, str]:
    """The tables whose rows the database numbers, each with the column that it fills."""
    fresh = (table for table in tables if table.dialect_options["sqlite"]["autoincrement"])
    return {table.name: table.primary_key.columns[0].name for table in fresh}


def _last_ids(connection: Connection, tables: list[Table]) -> dict[str, int]:
    """The highest id that each table gave out, so that a deleted row's id is never used again."""
    if connection.dialect.name == "sqlite":
        query = "SELECT seq FROM sqlite_sequence WHERE name = :table"
    else:
        query = "SELECT pg_sequence_last_value(pg_get_serial_sequence(:table, :column))"
    return {
        table: connection.scalar(text(query), {"table": table, "column": column}) or 0
        for table, column in _numbered(tables).items()
    }


def _set_last_ids(connection: Connection, tables: list[Table], last_ids: dict[str, int]) -> None:
    if connection.dialect.name == "sqlite":
        statements = [
            "DELETE FROM sqlite_sequence WHERE name = :table",
            "INSERT INTO sqlite_sequence (name, seq) VALUES (:table, :last)",
        ]
    else:
        statements = [
            "SELECT setval(pg_get_serial_sequence(:table, :column), GREATEST(:last, 1), :last > 0)"
        ]
    values = [
        {"table": table, "column": column, "last": last_ids[table]}
        for table, column in _numbered(tables).items()
    ]
    for statement in statements:
        connection.execute(text(statement), values)
