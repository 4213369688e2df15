from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.people import preferences
from triptych.everything2.talk import macros
from triptych.refusals import Unauthorized
from triptych.server.inputs import Body


def get_preferences(call: Member) -> wire.Preferences:
    return preferences.of(call.db, call.caller.id)


def set_preferences(call: Member, body: Body[wire.PreferenceChanges]) -> wire.Preferences:
    if any(problem.path for problem in body.problems):
        raise Unauthorized
    preferences.change(call.db, call.caller.id, body.valid())
    return get_preferences(call)


def set_staff_preferences(call: Member, body: wire.StaffPreferences) -> wire.Ok:
    preferences.change_leniently(call.db, call.caller.id, body.settings or {})
    macros.edit(call.db, call.caller.id, body.macros or {})
    return wire.Ok()


def get_developer_vars(call: Member) -> dict[str, str]:
    return preferences.developer_vars(call.db, call.caller.id, call.now)


def list_nodelets(call: Member) -> wire.NodeletList:
    return wire.NodeletList(nodelets=preferences.nodelets(call.db, call.caller.id))


def set_nodelets(call: Member, body: wire.NodeletOrder) -> wire.Ok:
    preferences.set_nodelets(call.db, call.caller.id, body.nodelet_ids)
    return wire.Ok()
