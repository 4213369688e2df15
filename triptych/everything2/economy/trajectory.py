"""How much the community has written and cooled, month by month."""

from datetime import UTC, datetime
from functools import cache

from sqlalchemy import ColumnElement, Select, String, bindparam, func, literal, select, union_all
from sqlalchemy.orm import Mapped
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Cool, Node, Writeup
from triptych.everything2.core import months
from triptych.everything2.core.months import Month
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db


@cache
def _monthly_figures(is_sqlite: bool) -> Query[tuple[str, int, int, int]]:
    """A figure's name, a year, a month, and the figure for that month."""

    def monthly(
        name: str, figure: ColumnElement[int], time: Mapped[datetime]
    ) -> Select[str, int, int, int]:
        month = months.columns(time, is_sqlite)
        return (
            select(literal(name, String), *month, figure)
            .where(time >= bindparam("start"))
            .group_by(*month)
        )

    authors = monthly("authors", func.count(col(Node.author_id).distinct()), col(Node.created_at))
    return Query(
        union_all(
            monthly("writeups", func.count(), col(Writeup.published_at)),
            monthly("cools", func.count(), col(Cool.cooled_at)),
            authors.where(col(Node.type) == "writeup"),
        )
    )


def since(db: Db, first_year: int, now: datetime) -> list[wire.TrajectoryMonth]:
    """Newest first."""
    start = datetime(first_year, 1, 1, tzinfo=UTC)
    rows = _monthly_figures(db.is_sqlite).all(db, start=start)
    figures = {(name, year, month): figure for name, year, month, figure in rows}
    listed = []
    for year, month in reversed(months.between(Month.of(start), Month.of(now))):
        written, cooled = (
            figures.get(("writeups", year, month), 0),
            figures.get(("cools", year, month), 0),
        )
        listed.append(
            wire.TrajectoryMonth(
                year=year,
                month=month,
                writeup_count=written,
                user_count=figures.get(("authors", year, month), 0),
                cool_count=cooled,
                cnw_ratio=f"{cooled / written:.2f}" if written else "0.00",
            )
        )
    return listed
