"""Columns that behave alike on SQLite and PostgreSQL."""

from typing import Any, Literal

from sqlalchemy import BigInteger, Column, ForeignKey, Integer, String
from sqlmodel import Field, SQLModel

# SQLite can only alter a constraint that has a name.
SQLModel.metadata.naming_convention = {
    "pk": "pk_%(table_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s",
    "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    "uq": "uq_%(table_name)s_%(column_0_N_name)s",
    "ck": "ck_%(table_name)s_%(constraint_name)s",
}

# SQLite's INTEGER has 64 bits, and is the only type that it numbers by itself.
BIG_INT = BigInteger().with_variant(Integer(), "sqlite")
# Sorted by code point, whatever the locale of the PostgreSQL server.
SORTED_TEXT = String().with_variant(String(collation="C"), "postgresql")
# For the `__table_args__` of a table with a `serial` key: SQLite would reuse a deleted row's id.
FRESH_IDS = {"sqlite_autoincrement": True}


def serial() -> Any:
    """A primary key that the database numbers."""
    return Field(default=None, sa_column=Column(BIG_INT, primary_key=True))


def ordered_id() -> Any:
    """A primary key that `Db.insert` fills with a UUID of version 7."""
    marked = {"info": {"ordered_id": True}}
    return sorted_text(default=None, primary_key=True, sa_column_kwargs=marked)


def big_int(**options: Any) -> Any:
    return Field(sa_type=BigInteger, **options)


def sorted_text(**options: Any) -> Any:
    return Field(sa_type=SORTED_TEXT, **options)


def choice(**options: Any) -> Any:
    """A `Literal` of strings, stored as text so that a new value needs no migration."""
    return Field(sa_type=String, **options)


def reference(
    target: str,
    *,
    on_delete: Literal["CASCADE", "SET NULL"] = "CASCADE",
    optional: bool = False,
    **options: Any,
) -> Any:
    """A foreign key to `table.column`, checked at commit so that rows may come in any order."""
    key = ForeignKey(target, ondelete=on_delete, deferrable=True, initially="DEFERRED")
    if optional or on_delete == "SET NULL":
        return Field(default=None, sa_column=Column(key, nullable=True, **options))
    return Field(sa_column=Column(key, nullable=False, **options))
