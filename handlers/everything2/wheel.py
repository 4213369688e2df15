from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.economy import wheel
from triptych.everything2.people import balances
from triptych.kit.randomness import randbelow


def spin_wheel(call: Member) -> wire.Spin:
    prize = wheel.spin(call.db, call.caller.id, call.now, randbelow)
    stock = balances.of(call.db, call.caller.id, call.now)
    user = stock.user
    return wire.Spin(
        message=_announcement(prize),
        prize_type=prize.type,
        user=wire.Spinner(gp=user.gp, spin_count=user.spins),
        vars=wire.Inventory(cools=stock.cools, tokens=user.tokens, easter_eggs=user.easter_eggs),
    )


def _announcement(prize: wheel.Prize) -> str:
    match prize.type:
        case "gp":
            return f"You win {prize.gains['gp']} GP."
        case "easter_egg" if prize.gains["easter_eggs"] == 3:
            return "A whole nest: three [easter egg|easter eggs]."
        case "easter_egg":
            return "An [easter egg] rolls out."
        case "cool" if prize.gains["cools"] == 5:
            return "Five C!s. Somebody's day is about to improve."
        case "cool":
            return "You win a C!. Spend it well."
        case "token":
            return "A token drops into your hand."
        case "refund":
            return "The wheel thinks better of it and returns your stake."
    if prize.is_near_miss:
        return "So close, and still nothing."
    return "The wheel creaks to a halt on a bare patch."
