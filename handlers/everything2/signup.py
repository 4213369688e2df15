from handlers.everything2.dialect import COOKIE
from handlers.everything2.present import Anyone
from models.everything2.generated import wire
from triptych.everything2.people import signup
from triptych.refusals import Malformed
from triptych.server.inputs import Body


def sign_up(call: Anyone, body: Body[wire.SignupRequest]) -> wire.SignedUp:
    request = call.request
    signup.require_open(call.service.settings)
    if not request.content or any(problem.rule == "type" for problem in body.problems):
        raise Malformed("The body must be a JSON object of strings")
    signup.check_name(call.db, body.salvaged().username)
    fields, cookie = body.valid(), request.cookies.get(COOKIE, "")
    signup.sign_up(call.service, call.db, fields, request.address, cookie, call.origin, call.now)
    return wire.SignedUp(username=fields.username, linkvalid=signup.LINK_DAYS)
