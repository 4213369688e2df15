from handlers.everything2.dialect import asked_version
from handlers.everything2.present import Anyone
from models.everything2.generated import wire


def echo_version(call: Anyone) -> wire.VersionEcho:
    is_old = asked_version(call.request) == 2
    return wire.VersionEcho(v=2) if is_old else wire.VersionEcho(version=3)
