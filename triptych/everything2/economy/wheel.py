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
from triptych.refusals import Forbidden

COST = 5
DRAWS = 10_000


@dataclass(frozen=True)
class Prize:
    type: PrizeType
    gains: Amounts
    message: str


def _gp(amount: int) -> Prize:
    return Prize("gp", {"gp": amount}, f"You win {amount} GP.")


# Each prize under the first draw that wins it.
_PRIZES = {
    0: Prize("nothing", {}, "The wheel creaks to a halt on a bare patch."),
    3915: Prize("easter_egg", {"easter_eggs": 3}, "A whole nest: three [easter egg|easter eggs]."),
    3930: Prize("easter_egg", {"easter_eggs": 1}, "An [easter egg] rolls out."),
    4950: Prize("cool", {"cools": 1}, "You win a C!. Spend it well."),
    4999: Prize("cool", {"cools": 5}, "Five C!s. Somebody's day is about to improve."),
    5000: _gp(500),
    5001: _gp(158),
    5006: _gp(42),
    5011: _gp(100),
    5100: Prize("token", {"tokens": 1}, "A token drops into your hand."),
    5200: Prize("nothing", {}, "So close, and still nothing."),
    5240: _gp(25),
    5500: _gp(10),
    6500: _gp(6),
    6750: Prize("refund", {}, "The wheel thinks better of it and returns your stake."),
    9000: _gp(1),
}
_FIRST_DRAWS = list(_PRIZES)


def prize_for(draw: int) -> Prize:
    return _PRIZES[_FIRST_DRAWS[bisect_right(_FIRST_DRAWS, draw) - 1]]


def spin(db: Db, user_id: int, now: datetime, randbelow: Callable[[int], int]) -> Prize:
    if db.session.get_one(User, user_id).gp_opt_out:
        raise Forbidden(
            "Your vow of poverty does not allow you to gamble. "
            "You need to opt in to the GP System in order to spin the wheel."
        )
    cost = 0 if (now.month, now.day) == (10, 31) else COST
    if not balances.spend(db, user_id, now, gp=cost):
        raise Forbidden(
            f"You need at least {cost} GP to spin the wheel. Come back when you have GP to burn."
        )
    prize = prize_for(randbelow(DRAWS))
    gains: Amounts = {"gp": cost} if prize.type == "refund" else prize.gains
    balances.add(db, user_id, now, **gains | {"spins": 1})
    return prize
