"""The Wheel of Surprise."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime

from models.everything2.generated.wire import PrizeType
from models.everything2.tables import User
from triptych.everything2.people import balances
from triptych.everything2.people.balances import Amounts
from triptych.kit.db.transaction import Db
from triptych.kit.errors import NotAllowed

COST = 5
DRAWS = 10_000


@dataclass(frozen=True)
class Prize:
    type: PrizeType
    gains: Amounts
    is_near_miss: bool = False


class OptedOutOfGp(NotAllowed):
    pass


class CannotPayStake(NotAllowed):
    cost: int


def _gp(amount: int) -> Prize:
    return Prize("gp", {"gp": amount})


# Each prize under the first draw that wins it.
_PRIZES = {
    0: Prize("nothing", {}),
    3915: Prize("easter_egg", {"easter_eggs": 3}),
    3930: Prize("easter_egg", {"easter_eggs": 1}),
    4950: Prize("cool", {"cools": 1}),
    4999: Prize("cool", {"cools": 5}),
    5000: _gp(500),
    5001: _gp(158),
    5006: _gp(42),
    5011: _gp(100),
    5100: Prize("token", {"tokens": 1}),
    5200: Prize("nothing", {}, is_near_miss=True),
    5240: _gp(25),
    5500: _gp(10),
    6500: _gp(6),
    6750: Prize("refund", {}),
    9000: _gp(1),
}
_FIRST_DRAWS = list(_PRIZES)


def prize_for(draw: int) -> Prize:
    return _PRIZES[_FIRST_DRAWS[bisect_right(_FIRST_DRAWS, draw) - 1]]


def spin(db: Db, user_id: int, now: datetime, randbelow: Callable[[int], int]) -> Prize:
    if db.get_one(User, user_id).gp_opt_out:
        raise OptedOutOfGp
    cost = 0 if (now.month, now.day) == (10, 31) else COST
    if not balances.spend(db, user_id, now, gp=cost):
        raise CannotPayStake(cost)
    prize = prize_for(randbelow(DRAWS))
    gains: Amounts = {"gp": cost} if prize.type == "refund" else prize.gains
    balances.add(db, user_id, now, **gains | {"spins": 1})
    return prize
