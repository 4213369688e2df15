"""Calendar months, in UTC."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import ColumnElement, Integer, extract, func, literal_column
from sqlalchemy.orm import Mapped


class Month(NamedTuple):
    year: int
    month: int

    @classmethod
    def of(cls, moment: datetime) -> "Month":
        return cls(moment.year, moment.month)


def between(first: Month, last: Month) -> list[Month]:
    """Both included, oldest first."""
    every = (Month(y, m) for y in range(first.year, last.year + 1) for m in range(1, 13))
    return [month for month in every if first <= month <= last]


def columns(
    time: Mapped[datetime], is_sqlite: bool
) -> tuple[ColumnElement[int], ColumnElement[int]]:
    """The year and the month of `time`, to select and to group by."""
    # PostgreSQL would go by the time zone of the connection.
    utc = time if is_sqlite else func.timezone(literal_column("'UTC'"), time)
    return extract("year", utc).cast(Integer), extract("month", utc).cast(Integer)
