"""The base of every table class."""

from typing import dataclass_transform

from sqlmodel import Field, SQLModel

from models.columns import big_int, choice, sorted_text


@dataclass_transform(
    frozen_default=True,
    kw_only_default=True,
    field_specifiers=(Field, big_int, choice, sorted_text),
)
class Table(SQLModel):
    """A subclass defines a table, and its instances are that table's rows.

    Rows are read-only. `Db.insert` and `Db.update` write, and return the row as it then is.
    """
