from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.people import users
from triptych.everything2.talk import costumes
from triptych.server.inputs import Body


def buy_costume(call: Member, body: Body[wire.CostumeOrder]) -> wire.CostumeBought:
    costumes.require_season(call.now)
    costume, gp = costumes.buy(call.db, call.caller, body.valid().costume, call.now)
    message = f"You are now dressed as {costume}."
    return wire.CostumeBought(message=message, new_costume=costume, new_gp=gp)


def remove_costume(call: Member, body: wire.CostumeWearer) -> wire.CostumeRemoved:
    wearer = users.named(call.db, body.username.strip())
    return wire.CostumeRemoved(
        message=f"{wearer.title} is no longer in costume.",
        username=wearer.title,
        old_costume=costumes.confiscate(call.db, wearer, call.now),
    )
