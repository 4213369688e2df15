from models.control.generated import wire
from triptych.opentil import device, sites
from triptych.server.call import Call


def approve_device(call: Call[bool], body: wire.DeviceApproval) -> None:
    site = sites.named(call.db, body.username)
    device.decide(call.db, body.user_code, site.id, approve=True, now=call.now)
