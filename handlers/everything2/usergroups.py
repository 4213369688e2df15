from handlers.everything2 import present
from handlers.everything2.nodes import Shared
from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import nodes, references
from triptych.everything2.people import memberships, searches, usergroups
from triptych.everything2.people.usergroups import Group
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
    return _roster(call, group)


def remove_group_members(call: Member, id: int, body: Body[list[int]]) -> wire.Roster:
    group = usergroups.open_to_changes(call.db, call.caller, id)
    usergroups.remove_members(call.db, group, body.valid())
    return _roster(call, group)


def leave_usergroup(call: Member, id: int) -> wire.GroupMessage:
    group = usergroups.get(call.db, id)
    usergroups.leave(call.db, call.caller, group)
    return wire.GroupMessage(message=f"You have left {group.node.title}")


def reorder_group_members(call: Member, id: int, body: Body[list[int]]) -> wire.GroupReordered:
    group = usergroups.open_to(call.db, call.caller, "manage", id)
    usergroups.reorder(call.db, group, body.valid())
    return wire.GroupReordered(group=_members(call, group))


def search_group_candidates(call: Member, id: int, q: str) -> wire.GroupCandidates:
    group = usergroups.open_to(call.db, call.caller, "manage", id)
    found = searches.candidates(call.db, group.node.id, q)
    return wire.GroupCandidates(
        results=[references.from_columns(match.node_id, match.title, match.type) for match in found]
    )


def describe_usergroup(
    call: Member, id: int, body: Body[wire.GroupDescription]
) -> wire.GroupDescribed:
    usergroups.open_to(call.db, call.caller, "manage", id)
    doctext = body.valid().doctext
    nodes.set_text(call.db, id, doctext)
    return wire.GroupDescribed(doctext=doctext)


def transfer_usergroup(
    call: Member, id: int, body: Body[wire.NewOwner]
) -> wire.OwnershipTransferred:
    group = usergroups.open_to(call.db, call.caller, "transfer", id)
    group, owner = usergroups.transfer(call.db, group, body.valid().new_owner_id)
    message = f"Ownership transferred to {owner.title}"
    return wire.OwnershipTransferred(message=message, group=_members(call, group))


def set_weblog_label(call: Member, id: int, body: Body[wire.WeblogLabel]) -> wire.WeblogLabelled:
    group, label = usergroups.get(call.db, id), body.valid().ify_display
    usergroups.set_weblog_label(call.db, group, label)
    message = f"Weblog display set to '{label}' for {group.node.title}"
    return wire.WeblogLabelled(message=message, ify_display=label)


def remove_weblog_label(call: Member, id: int) -> wire.GroupMessage:
    group = usergroups.get(call.db, id)
    usergroups.set_weblog_label(call.db, group, None)
    return wire.GroupMessage(message=f"Weblog ify setting removed from {group.node.title}")


def _roster(call: Member, group: Group) -> wire.Roster:
    node = group.node
    return wire.Roster(
        node_id=node.id, title=node.title, type=node.type, group=_members(call, group)
    )


def _members(call: Member, group: Group) -> list[wire.Member]:
    marks = usergroups.staff_marks(call.db, group.node.id)
    return [
        wire.Member(
            **vars(member),
            is_owner=member.node_id == group.details.owner_id,
            is_current=member.node_id == call.caller.id,
            flags=marks.get(member.node_id, ""),
        )
        for member in memberships.members(call.db, group.node.id)
    ]
