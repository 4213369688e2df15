"""What users have. It moves only by conditional updates, so no race overspends or loses any.

No job hands out the daily allowance: a stock from another day is replaced when it is next used.
"""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, TypedDict, Unpack

from sqlmodel import col, update

from models.everything2.tables import SuspensionType, User
from triptych.everything2.people import levels, suspensions
from triptych.kit.db.transaction import Db

_HELD_AT_ZERO: dict[str, SuspensionType] = {"votes": "vote", "cools": "cool"}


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


@dataclass(frozen=True)
class Stock:
    """What can be spent now. `user.votes` and `user.cools` may be another day's, or suspended."""

    user: User
    votes: int
    cools: int


def of(db: Db, user_id: int, now: datetime) -> Stock:
    user = db.session.get_one(User, user_id)
    barred = suspensions.in_force(db, user_id, now)
    daily = _daily(user, now)
    return Stock(user, **{k: 0 if _HELD_AT_ZERO[k] in barred else n for k, n in daily.items()})


def add(db: Db, user_id: int, now: datetime, **amounts: Unpack[Amounts]) -> None:
    """Amounts may be negative. GP passes by a user who has opted out, and all by a deleted one."""
    if user := _restocked(db, user_id, now):
        if user.gp_opt_out:
            amounts["gp"] = 0
        _move(db, user_id, {name: getattr(User, name) + n for name, n in amounts.items()})


def spend(db: Db, user_id: int, now: datetime, **costs: Unpack[Amounts]) -> bool:
    """Takes all of the costs, or none and returns False."""
    _restocked(db, user_id, now)
    held = {type for name, type in _HELD_AT_ZERO.items() if costs.get(name)}
    if held and held & suspensions.in_force(db, user_id, now).keys():
        return False
    enough = [getattr(User, name) >= n for name, n in costs.items() if n]
    return _move(db, user_id, {name: getattr(User, name) - n for name, n in costs.items()}, *enough)


def _daily(user: User, now: datetime) -> dict[str, int]:
    """A level without an allowance keeps its stock."""
    level = 0 if user.stocked_on == now.date() else levels.of(user)
    return {
        "votes": levels.daily_votes(level) or user.votes,
        "cools": levels.daily_cools(level) or user.cools,
    }


def _restocked(db: Db, user_id: int, now: datetime) -> User | None:
    user = db.session.get(User, user_id)
    if user and user.stocked_on != now.date():
        today = {**_daily(user, now), "stocked_on": now.date()}
        _move(db, user_id, today, col(User.stocked_on) == user.stocked_on)
    return user


def _move(db: Db, user_id: int, values: dict[str, Any], *conditions: Any) -> bool:
    statement = update(User).where(col(User.node_id) == user_id, *conditions).values(values)
    return bool(db.session.exec(statement.execution_options(synchronize_session="fetch")).rowcount)
