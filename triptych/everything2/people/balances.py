"""What users have, and the only place where it changes.

No job hands out the daily allowance: a stock from another day is replaced when it is next used.
"""

from collections.abc import Collection
from datetime import datetime
from typing import NamedTuple, TypedDict, Unpack

from sqlalchemy import Nullable, and_, select
from sqlmodel import col

from models.everything2.tables import Suspension, SuspensionType, User
from triptych.everything2.people import levels, suspensions
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

_USER_AND_SUSPENSIONS = Query(
    select(User, Nullable(col(Suspension.type)))
    .outerjoin(Suspension, and_(col(Suspension.user_id) == User.node_id, suspensions.IS_IN_FORCE))
    .where(*matches(User, "node_id"))
)


class Amounts(TypedDict, total=False):
    experience: int
    gp: int
    votes: int
    cools: int
    tokens: int
    easter_eggs: int
    sanctity: int
    karma: int
    stars: int
    spins: int
    cools_given: int
    writeup_count: int


class Stock(NamedTuple):
    """What can be spent now. `user.votes` and `user.cools` may be another day's, or suspended."""

    user: User
    votes: int
    cools: int
    barred_from: Collection[SuspensionType]


def of(db: Db, user_id: int, now: datetime) -> Stock:
    rows = _USER_AND_SUSPENSIONS.all(db, node_id=user_id, now=now)
    return stock(rows[0][0], {type for _, type in rows if type}, now)


def stock(user: User, barred_from: Collection[SuspensionType], now: datetime) -> Stock:
    """For a caller that has read the user already."""
    votes, cools = _todays(user, now)
    return Stock(
        user,
        0 if "vote" in barred_from else votes,
        0 if "cool" in barred_from else cools,
        barred_from,
    )


def add(db: Db, user_id: int, now: datetime, **amounts: Unpack[Amounts]) -> None:
    """Amounts may be negative. A user who has opted out gets no GP, and a deleted one nothing."""
    if user := db.get(User, user_id):
        if user.gp_opt_out:
            amounts["gp"] = 0
        _move(db, user, now, **amounts)


def spend(db: Db, user_id: int, now: datetime, **costs: Unpack[Amounts]) -> bool:
    """Takes all of the costs, or none and returns False."""
    return _take(db, of(db, user_id, now), now, **costs)


def _take(db: Db, held: Stock, now: datetime, **costs: int) -> bool:
    available = vars(held.user) | {"votes": held.votes, "cools": held.cools}
    if any(cost and available[name] < cost for name, cost in costs.items()):
        return False
    _move(db, held.user, now, **{name: -cost for name, cost in costs.items()})
    return True


def _todays(user: User, now: datetime) -> tuple[int, int]:
    """The votes and the C!s. A level without an allowance keeps its stock."""
    level = 0 if user.stocked_on == now.date() else levels.of(user)
    return levels.daily_votes(level) or user.votes, levels.daily_cools(level) or user.cools


def _move(db: Db, user: User, now: datetime, **steps: int) -> None:
    if user.stocked_on != now.date():
        votes, cools = _todays(user, now)
        db.update(user, votes=votes, cools=cools, stocked_on=now.date())
    db.increment(User, user.node_id, **steps)
