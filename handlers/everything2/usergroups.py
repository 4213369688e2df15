from handlers.everything2 import present
from handlers.everything2.nodes import Shared
from handlers.everything2.present import Member
from models.everything2.generated import wire
from models.everything2.tables import Node, Usergroup
from triptych.everything2.core import nodes, references
from triptych.everything2.people import memberships, searches, usergroups
from triptych.server.inputs import Body

_only = Shared("usergroup")
get_usergroup, find_usergroup = _only.get, _only.find
update_usergroup, delete_usergroup, clone_usergroup = _only.update, _only.delete, _only.clone


def create_usergroup(call: Member, body: wire.NewUsergroup) -> wire.Usergroup:
    group = usergroups.create(call.db, body.title, call.caller.id, call.now, body.doctext or "")
    return present.usergroup(call, group)


def add_group_members(call: Member, id: int, body: Body[list[int]]) -> wire.Roster:
    group = usergroups.open_to_changes(call.db, call.caller, id)
    memberships.add(call.db, id, body.valid())
    return wire.Roster(**dict(references.ref(group)), group=_members(call, group))


def remove_group_members(call: Member, id: int, body: Body[list[int]]) -> wire.Roster:
    group = usergroups.open_to_changes(call.db, call.caller, id)
    usergroups.remove_members(call.db, group, body.valid())
    return wire.Roster(**dict(references.ref(group)), group=_members(call, group))


def leave_usergroup(call: Member, id: int) -> wire.GroupMessage:
    group = nodes.get(call.db, id, "usergroup")
    usergroups.leave(call.db, call.caller, group)
    return wire.GroupMessage(message=f"You have left {group.title}")


def reorder_group_members(call: Member, id: int, body: Body[list[int]]) -> wire.GroupReordered:
    group = usergroups.open_to(call.db, call.caller, "manage", id)
    usergroups.reorder(call.db, group, body.valid())
    return wire.GroupReordered(group=_members(call, group))


def search_group_candidates(call: Member, id: int, q: str) -> wire.GroupCandidates:
    group = usergroups.open_to(call.db, call.caller, "manage", id)
    return wire.GroupCandidates(results=searches.candidates(call.db, group.id, q))


def describe_usergroup(
    call: Member, id: int, body: Body[wire.GroupDescription]
) -> wire.GroupDescribed:
    group = usergroups.open_to(call.db, call.caller, "manage", id)
    group.doctext = body.valid().doctext
    return wire.GroupDescribed(doctext=group.doctext)


def transfer_usergroup(
    call: Member, id: int, body: Body[wire.NewOwner]
) -> wire.OwnershipTransferred:
    group = usergroups.open_to(call.db, call.caller, "transfer", id)
    owner = usergroups.transfer(call.db, group, body.valid().new_owner_id)
    message = f"Ownership transferred to {owner.title}"
    return wire.OwnershipTransferred(message=message, group=_members(call, group))


def set_weblog_label(call: Member, id: int, body: Body[wire.WeblogLabel]) -> wire.WeblogLabelled:
    group, label = nodes.get(call.db, id, "usergroup"), body.valid().ify_display
    nodes.details(call.db, Usergroup, group).weblog_label = label
    message = f"Weblog display set to '{label}' for {group.title}"
    return wire.WeblogLabelled(message=message, ify_display=label)


def remove_weblog_label(call: Member, id: int) -> wire.GroupMessage:
    group = nodes.get(call.db, id, "usergroup")
    nodes.details(call.db, Usergroup, group).weblog_label = None
    return wire.GroupMessage(message=f"Weblog ify setting removed from {group.title}")


def _members(call: Member, group: Node) -> list[wire.Member]:
    owner_id = usergroups.owner_of(call.db, group)
    marks = usergroups.staff_marks(call.db, group.id)
    return [
        wire.Member(
            **dict(it),
            is_owner=it.node_id == owner_id,
            is_current=it.node_id == call.caller.id,
            flags=marks.get(it.node_id, ""),
        )
        for it in memberships.members(call.db, group.id)
    ]
