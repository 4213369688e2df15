"""Makes rows in bulk, which the rules would take an hour to do."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime, timedelta
from itertools import islice
from typing import Any, TypeVar

from sqlalchemy import insert
from sqlmodel import SQLModel

from triptych.kit.db.by_key import keyed
from triptych.kit.db.transaction import Db
from triptych.kit.randomness import ordered_id

T = TypeVar("T")
START = datetime(2020, 1, 1, tzinfo=UTC)
TEXT = (
    "A write to a `nil` map panics, while a read gives the zero value. Call **make** first, or use "
    "a literal.\n\n```go\nm := make(map[string]int)\n```\n\nSee [the notes](https://example.org/{n})."
)


def text(n: int) -> str:
    return TEXT.replace("{n}", str(n))


def moment(n: int) -> datetime:
    return START + timedelta(minutes=n)


def skewed(accounts: Sequence[T], n: int) -> T:
    """Who owns the nth item: the first account has every tenth, and all others share the rest."""
    return accounts[0 if n % 10 == 0 else 1 + n * 7919 % (len(accounts) - 1)]


def store(db: Db, table: type[SQLModel], rows: Iterable[dict[str, Any]]) -> None:
    key = keyed(table).table.c.get("id")
    is_ordered = key is not None and key.info.get("ordered_id")
    remaining = ({"id": ordered_id()} | row for row in rows) if is_ordered else iter(rows)
    while batch := list(islice(remaining, 5000)):
        db.connection().execute(insert(table), batch)
    if not db.is_sqlite:
        # Without statistics, the checks and counts that follow would scan the table for each row.
        db.connection().exec_driver_sql(f"ANALYZE {table.__tablename__}")
