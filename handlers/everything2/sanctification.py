from handlers.everything2.errors import sentence
from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import User
from triptych.everything2.economy import sanctification
from triptych.everything2.people import users
from triptych.server.inputs import Body


def get_sanctify_status(call: Member) -> wire.SanctifyStatus:
    account = call.db.get_one(User, call.caller.id)
    bar = sanctification.bar(call.caller, account)
    return wire.SanctifyStatus(
        can_sanctify=bar is None,
        reason=sentence(bar) if bar else "",
        gp=account.gp,
        level=call.caller.level,
        sanctify_amount=sanctification.AMOUNT,
        min_level=sanctification.LEVEL,
        gp_opt_out=account.gp_opt_out,
    )


def sanctify_user(call: Member, body: Body[wire.Sanctification]) -> wire.Sanctified:
    sanctification.admit(call.db, call.caller)
    name, anonymous = body.valid().recipient.strip(), bool(body.valid().anonymous)
    recipient = sanctification.give(call.db, call.caller, name, call.now, anonymous=anonymous)
    return wire.Sanctified(
        message=f"{recipient.title} has been sanctified.",
        new_gp=call.db.get_one(User, call.caller.id).gp,
        recipient_sanctity=users.sanctity(call.db, recipient.id),
    )
