"""Numbered pages."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from sqlmodel.sql.expression import SelectOfScalar

from triptych.kit.db.transaction import Db

T = TypeVar("T")


@dataclass(frozen=True)
class Paging:
    number: int
    size: int

    @property
    def skipped(self) -> int:
        return (self.number - 1) * self.size

    def fetch(self, db: Db, query: SelectOfScalar[T], total: int) -> "Page[T]":
        page = query.offset(self.skipped).limit(self.size)
        return Page(db.session.exec(page).all() if self.skipped < total else [], total, self)


@dataclass(frozen=True)
class Page(Generic[T]):
    items: Sequence[T]
    total: int
    paging: Paging

    @property
    def last(self) -> int:
        return -(-self.total // self.paging.size)
