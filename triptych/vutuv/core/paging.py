"""Pages by position, for lists that grow at the front, and pages by number."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, Generic, TypeVar, TypeVarTuple

from sqlalchemy import Select, String, Tuple, bindparam, tuple_

from triptych.kit.db.expressions import LIMIT

T = TypeVar("T")
Ts = TypeVarTuple("Ts")
Position = tuple[datetime, str]
PAGE_SIZE = 250


@dataclass(frozen=True)
class Slice(Generic[T]):
    items: Sequence[T]
    next: Position | None


@dataclass(frozen=True)
class Window:
    """The newest `limit` rows that lie before a position."""

    limit: int
    before: Position = (datetime(9999, 1, 1, tzinfo=UTC), "")

    @property
    def params(self) -> dict[str, object]:
        """For `newest_first`. One row more than the limit tells whether a page follows."""
        return {"before_at": self.before[0], "before_id": self.before[1], "limit": self.limit + 1}

    def cut(self, rows: Sequence[T], position: Callable[[T], Position]) -> Slice[T]:
        items = rows[: self.limit]
        return Slice(items, position(items[-1]) if len(rows) > self.limit else None)


def position_in(table: Any, name: str) -> Tuple:
    """A `Position` in a table with `at` and `id`, as the parameters `<name>_at` and `<name>_id`."""
    return tuple_(
        bindparam(f"{name}_at", type_=table.at.type), bindparam(f"{name}_id", type_=String)
    )


def newest_first(query: Select[*Ts], table: Any, limit: Any = LIMIT) -> Select[*Ts]:
    """Narrows a query of a table with `at` and `id` to a `Window`."""
    earlier = query.where(tuple_(table.at, table.id) < position_in(table, "before"))
    return earlier.order_by(table.at.desc(), table.id.desc()).limit(limit)


def offset(page: int, total: int, size: int = PAGE_SIZE) -> int:
    """A page past the end is the first one."""
    skipped = (page - 1) * size
    return skipped if 0 < skipped < total else 0
