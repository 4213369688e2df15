from secrets import randbelow

from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.economy import wheel
from triptych.everything2.people import balances


def spin_wheel(call: Member) -> wire.Spin:
    prize = wheel.spin(call.db, call.caller.id, call.now, randbelow)
    stock = balances.of(call.db, call.caller.id, call.now)
    user = stock.user
    return wire.Spin(
        message=prize.message,
        prize_type=prize.type,
        user=wire.Spinner(gp=user.gp, spin_count=user.spins),
        vars=wire.Inventory(cools=stock.cools, tokens=user.tokens, easter_eggs=user.easter_eggs),
    )
