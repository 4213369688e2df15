from handlers.everything2.present import Anyone
from models.everything2.generated import wire
from triptych.everything2.people import password_resets


def request_password_reset(call: Anyone, body: wire.PasswordResetRequest) -> wire.OkMessage:
    address = call.request.address
    password_resets.request(call.service, call.db, body, address, call.origin, call.now)
    return wire.OkMessage(message="Open the link that was mailed to the account")
