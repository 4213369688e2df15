"""Numbered pages."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

T = TypeVar("T")


@dataclass(frozen=True)
class Paging:
    number: int
    size: int

    @property
    def skipped(self) -> int:
        return (self.number - 1) * self.size

    def fetch(self, db: Db, query: Query[T], total: int, /, **values: object) -> "Page[T]":
        """`query` takes a `limit` and an `offset`."""
        # Asking for no more rows than there are lets the database stop at the last of them.
        limit = min(self.size, total - self.skipped)
        rows = query.all(db, limit=limit, offset=self.skipped, **values) if limit > 0 else []
        return Page(rows, total, self)


@dataclass(frozen=True)
class Page(Generic[T]):
    items: Sequence[T]
    total: int
    paging: Paging

    @property
    def last(self) -> int:
        return -(-self.total // self.paging.size)
