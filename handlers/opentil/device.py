from handlers.opentil import errors
from models.opentil.generated import wire
from triptych.opentil import device
from triptych.opentil.accounts import Author
from triptych.refusals import refusal_for
from triptych.server.call import Call
from triptych.server.http import Reply


def create_device_code(call: Call[Author | None], body: wire.DeviceCodeRequest) -> wire.DeviceCode:
    device_code, user_code = device.start(call.db, body.scopes or (), call.now)
    return wire.DeviceCode(
        device_code=device_code,
        user_code=user_code,
        verification_uri=f"{call.origin}/device",
        expires_in=device.LIFE.seconds,
        interval=device.INTERVAL.seconds,
    )


def poll_device_token(
    call: Call[Author | None], body: wire.DeviceTokenRequest
) -> wire.DeviceToken | Reply:
    outcome = device.poll(call.db, body.device_code, call.now)
    if isinstance(outcome, device.Grant):
        return wire.DeviceToken(access_token=outcome.token, scope=outcome.scopes)
    return errors.refuse(refusal_for(outcome))
