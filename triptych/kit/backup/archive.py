"""Everything stored, as one ZIP file that either database can read.

It holds `manifest.json`, `tables/<name>.jsonl` with one object for each row, and `files/<key>`.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Annotated, Literal, TypeVar
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from pydantic import BaseModel, NonNegativeInt, StringConstraints
from sqlalchemy import Connection, Table

from triptych.kit.backup import rows
from triptych.kit.db import migrations
from triptych.kit.db.connections import Mode
from triptych.kit.db.database import Database
from triptych.kit.stores.files import Files, named_by_rows

T = TypeVar("T")
# Far above any real row or upload. It keeps a crafted archive from filling the memory.
MAX_ITEM_BYTES = 2**28
# No key climbs out of the store's folder, on any system.
Key = Annotated[str, StringConstraints(pattern=r"^[\w-][\w.-]*(/[\w-][\w.-]*)*$")]


class Manifest(BaseModel):
    format: Literal[1] = 1
    schema_version: str
    rows: dict[str, NonNegativeInt]
    last_ids: dict[str, NonNegativeInt]
    files: list[Key]
    missing_files: list[str] = []  # Rows name them, but the store did not have them.


class Meter:
    """Counts work for a progress bar. `report` is given a kind of item, those done and all."""

    def __init__(self, report: Callable[[str, int, int], object] = lambda *_: None) -> None:
        self._report = report
        self._done = self._total = 0
        self._kind = ""

    def expect(self, kind: str, total: int) -> None:
        self._kind, self._done, self._total = kind, 0, total
        self._report(kind, 0, total)

    def over(self, items: Iterable[T], step: int = 1) -> Iterator[T]:
        for item in items:
            yield item
            self._done += 1
            if self._done % step == 0 or self._done == self._total:
                self._report(self._kind, self._done, self._total)


def write(database: Database, files: Files, target: Path, meter: Meter) -> Manifest:
    """Stores the rows of one moment with the files that they name, while the service goes on."""
    with ZipFile(target, "w", ZIP_DEFLATED) as archive, ExitStack() as stack:
        copied: set[str] = set()

        def copy_files(keys: list[str], meter: Meter) -> None:
            new = [key for key in keys if key not in copied]
            meter.expect("files", len(new))
            for key in meter.over(new):
                if (content := files.get(key)) is not None:
                    archive.writestr(f"files/{key}", content, ZIP_STORED)
                    copied.add(key)

        first = database.run(named_by_rows, Mode.READ)
        copy_files(first, meter)
        lost = set(first) - copied  # Writers need not wait while these are sought again.
        # Those that came meanwhile, so that writers wait for very few.
        copy_files(
            [key for key in database.run(named_by_rows, Mode.READ) if key not in lost], Meter()
        )
        # A file goes only after the commit that drops its row, and this holds all commits back.
        with database.transaction(write=True) as writers:
            writers.connection()
            snapshot = stack.enter_context(database.transaction())
            version, keys = str(migrations.current(snapshot)), named_by_rows(snapshot)
            copy_files([key for key in keys if key not in lost], Meter())

        connection = snapshot.connection()
        tables = rows.tables(connection, version)
        counts = {table.name: rows.count(connection, table) for table in tables}
        meter.expect("rows", sum(counts.values()))
        for table in (table for table in tables if counts[table.name]):
            with archive.open(f"tables/{table.name}.jsonl", "w", force_zip64=True) as lines:
                lines.writelines(meter.over(rows.read(connection, table), rows.BATCH))
        manifest = Manifest(
            schema_version=version,
            rows=counts,
            last_ids=rows.last_ids(connection),
            files=[key for key in keys if key in copied],
            missing_files=[key for key in keys if key not in copied],
        )
        archive.writestr("manifest.json", manifest.model_dump_json())
    return manifest


class Archive:
    """Reads one. Damage raises ValueError or KeyError, or an error of `zipfile` or `zlib`."""

    def __init__(self, source: ZipFile, meter: Meter) -> None:
        self._source = source
        self._meter = meter
        self.manifest = Manifest.model_validate_json(self._whole("manifest.json"))

    def _whole(self, name: str) -> bytes:
        size = self._source.getinfo(name).file_size
        if size > MAX_ITEM_BYTES:
            raise ValueError(f"{name} is too large")
        with self._source.open(name) as item:
            return item.read(size)

    @property
    def identity(self) -> set[bytes]:
        """What only backups of one database share: the row of its signing secret."""
        rows = self._whole("tables/service_values.jsonl").splitlines()
        return {row for row in rows if b'"name":"secret"' in row}

    def _lines(self, table: Table) -> Iterator[bytes]:
        with self._source.open(f"tables/{table.name}.jsonl") as item:
            lines = iter(partial(item.readline, MAX_ITEM_BYTES), b"")
            yield from self._meter.over(lines, rows.BATCH)

    def put_files(self, files: Files, keys: list[str]) -> None:
        self._meter.expect("files", len(keys))
        for key in self._meter.over(keys):
            files.put(key, self._whole(f"files/{key}"))

    def replace_rows(self, connection: Connection) -> None:
        """The database must have the archive's schema version."""
        counts = self.manifest.rows
        tables = rows.tables(connection, self.manifest.schema_version)
        if odd := counts.keys() ^ {table.name for table in tables}:
            raise ValueError(f"its tables differ from its schema version's in {min(odd)}")
        for table in tables:
            connection.execute(table.delete())
        self._meter.expect("rows", sum(counts.values()))
        for table in (table for table in tables if counts[table.name]):
            if rows.insert(connection, table, self._lines(table)) != counts[table.name]:
                raise ValueError(f"{table.name} does not have its {counts[table.name]} rows")
        rows.set_last_ids(connection, tables, self.manifest.last_ids)
