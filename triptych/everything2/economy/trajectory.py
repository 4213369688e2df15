"""How much the community has written and cooled, month by month."""

from datetime import UTC, datetime

from sqlalchemy import func
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Cool, Node, Writeup
from triptych.everything2.core import months
from triptych.everything2.core.months import Month
from triptych.kit.db.transaction import Db


def since(db: Db, year: int, now: datetime) -> list[wire.TrajectoryMonth]:
    """Newest first."""
    start = datetime(year, 1, 1, tzinfo=UTC)
    published, cooled, created = (
        col(Writeup.published_at),
        col(Cool.cooled_at),
        col(Node.created_at),
    )
    writeups = months.tally(db, func.count(), published, published >= start)
    cools = months.tally(db, func.count(), cooled, cooled >= start)
    distinct = func.count(col(Node.author_id).distinct())
    authors = months.tally(db, distinct, created, created >= start, Node.type == "writeup")
    return [
        wire.TrajectoryMonth(
            **it._asdict(),
            writeup_count=writeups.get(it, 0),
            user_count=authors.get(it, 0),
            cool_count=cools.get(it, 0),
            cnw_ratio=f"{cools.get(it, 0) / writeups[it] if it in writeups else 0:.2f}",
        )
        for it in reversed(months.between(Month.of(start), Month.of(now)))
    ]
