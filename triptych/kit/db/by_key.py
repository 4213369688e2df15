"""The statements behind `Db.get`, `insert`, `update` and `delete`, each built on its first use."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from sqlalchemy import Column, ColumnElement, Table, bindparam, delete, insert, select, update
from sqlalchemy.dialects import postgresql

from triptych.kit import randomness
from triptych.kit.db.queries import Query, Write


class KeyedTable:
    def __init__(self, row_class: Any) -> None:
        self.table: Table = row_class.__table__
        self.key = [column.name for column in self.table.primary_key]
        # Not the columns' own names, which an UPDATE keeps for its SET clause.
        self.key_parameters = [f"key_{name}" for name in self.key]
        self._is_row: list[ColumnElement[bool]] = [
            self.table.c[name] == bindparam(f"key_{name}") for name in self.key
        ]
        mapped = row_class.__mapper__.class_
        self._optional = {
            name: field for name, field in mapped.model_fields.items() if not field.is_required()
        }
        serial = self.table.autoincrement_column
        self.serial = serial.name if serial is not None and serial.name in self._optional else None
        self._defaults = {name: field.default for name, field in self._optional.items()}
        self._factories: dict[str, Callable[[], object]] = {
            name: factory
            for name, field in self._optional.items()
            if (factory := field.default_factory or (list if field.default == [] else None))
        }
        self._factories |= {
            column.name: randomness.ordered_id
            for column in self.table.primary_key
            if column.info.get("ordered_id")
        }
        self.get: Query[Any] = Query(select(mapped).where(*self._is_row))
        self.delete = Write(delete(self.table).where(*self._is_row))
        every: dict[str, Any] = {column.name: bindparam(column.name) for column in self.table.c}
        self.insert = Write(insert(self.table).values(every))
        if serial is not None:
            others = {name: value for name, value in every.items() if name != serial.name}
            self.insert_numbered = Query(insert(self.table).values(others).returning(serial))
        # SQLite has the same syntax for an upsert as PostgreSQL.
        new = postgresql.insert(self.table).values(every)
        self.upsert = Write(
            new.on_conflict_do_update(index_elements=self.key, set_=dict(new.excluded.items()))
        )
        # Bounded, since a request with optional fields may change any set of columns.
        self.update = lru_cache(256)(self._update)
        self.increment = cache(self._increment)

    def complete(self, given: dict[str, object]) -> dict[str, object]:
        """The values of a new row, with the table's defaults for those that were not given."""
        made = {name: make() for name, make in self._factories.items() if name not in given}
        return self._defaults | made | given

    def key_of(self, row: object) -> dict[str, object]:
        return {f"key_{name}": getattr(row, name) for name in self.key}

    def _update(self, names: tuple[str, ...]) -> Write:
        return self._setting({self.table.c[name]: bindparam(name) for name in names})

    def _increment(self, names: tuple[str, ...]) -> Write:
        columns = [self.table.c[name] for name in names]
        return self._setting({column: column + bindparam(column.name) for column in columns})

    def _setting(self, values: dict[Column[Any], Any]) -> Write:
        return Write(update(self.table).where(*self._is_row).values(values))


@cache
def keyed(row_class: Any) -> KeyedTable:
    mapped = row_class.__mapper__.class_
    return KeyedTable(mapped) if mapped is row_class else keyed(mapped)
