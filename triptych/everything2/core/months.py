"""Figures by calendar month, in UTC."""

from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, extract, func, select
from sqlalchemy.orm import Mapped

from triptych.kit.db.transaction import Db


class Month(NamedTuple):
    year: int
    month: int

    @classmethod
    def of(cls, moment: datetime) -> "Month":
        return cls(moment.year, moment.month)


def between(first: Month, last: Month) -> list[Month]:
    """Both included, oldest first."""
    every = (Month(y, m) for y in range(first.year, last.year + 1) for m in range(1, 13))
    return [it for it in every if first <= it <= last]


def tally(
    db: Db, figure: ColumnElement[int], time: Mapped[datetime], *conditions: Any
) -> dict[Month, int]:
    """An aggregate for each month that has rows."""
    # PostgreSQL would go by the time zone of the connection.
    utc = time if db.database.is_sqlite else func.timezone("UTC", time)
    query = select(extract("year", utc).label("year"), extract("month", utc).label("month"), figure)
    rows = db.connection().execute(query.where(*conditions).group_by("year", "month"))
    return {Month(int(year), int(month)): number for year, month, number in rows}
