"""Numbered pages."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from sqlmodel.sql.expression import SelectOfScalar

from triptych.kit.database import Db

T = TypeVar("T")


@dataclass(frozen=True)
class Paging:
    number: int
    size: int

    def fetch(self, db: Db, query: SelectOfScalar[T], total: int) -> "Page[T]":
        skipped = (self.number - 1) * self.size
        items = db.exec(query.offset(skipped).limit(self.size)).all() if skipped < total else []
        return Page(items, total, self)


@dataclass(frozen=True)
class Page(Generic[T]):
    items: Sequence[T]
    total: int
    paging: Paging

    @property
    def last(self) -> int:
        return -(-self.total // self.paging.size)
