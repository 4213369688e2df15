"""Users, usergroups and suspensions."""

from models.control.generated import wire as seeds
from models.everything2.tables import Node, User, Usergroup
from triptych.everything2 import accounts
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.people import levels, memberships, personal_links, suspensions, usergroups
from triptych.everything2.seed.names import resolve
from triptych.kit.seeds import Seeding
from triptych.refusals import NotFound

_AS_GIVEN = (
    *("gp", "cools", "tokens", "easter_eggs", "gp_opt_out", "infravision"),
    *("realname", "mission", "motto", "specialties", "employment"),
)


def user(seeding: Seeding, item: seeds.Everything2User) -> Node:
    account = accounts.add(seeding.db, item.title, seeding.hashed(item.passwd), seeding.now)
    account.sqlmodel_update(item.given(*_AS_GIVEN))
    accounts.change_email(account, item.email or "")
    account.personal_links = personal_links.screened(item.personal_links or ())
    account.votes = item.votesleft or 0
    account.writeup_credit = levels.writeups_for(item.level or 0)
    by_level = levels.experience_for(item.level or 0)
    account.experience = by_level if item.experience is None else item.experience
    for role in item.roles or ():
        memberships.add(seeding.db, permissions.ROLE_GROUPS[role], [account.node_id])
    node = nodes.get(seeding.db, account.node_id)
    node.doctext = item.doctext or ""
    return node


def forwarding(seeding: Seeding, item: seeds.Everything2User) -> None:
    if item.message_forward_to is not None:
        target = resolve(
            seeding, "message_forward_to", item.message_forward_to, "user", "usergroup"
        )
        node = resolve(seeding, "title", item.title, "user")
        nodes.details(seeding.db, User, node).forward_to = target.id


def usergroup(seeding: Seeding, item: seeds.Everything2Usergroup) -> Node:
    """Naming a built-in group adds members to it."""
    stored = nodes.named(seeding.db, item.title, "usergroup")
    if stored and builtin.includes(stored.id):
        return stored
    return usergroups.create(seeding.db, item.title, builtin.GODS, seeding.now, item.doctext or "")


def members(seeding: Seeding, item: seeds.Everything2Usergroup) -> None:
    def member_id(title: str) -> int:
        node = nodes.named(seeding.db, title, "user", "usergroup")
        if node is None:
            raise NotFound(f"names no user or usergroup: {title!r}")
        return node.id

    group = resolve(seeding, "title", item.title, "usergroup")
    memberships.add(seeding.db, group.id, seeding.each("members", item.members, member_id))
    if item.owner is not None:
        owner = resolve(seeding, "owner", item.owner, "user")
        nodes.details(seeding.db, Usergroup, group).owner_id = owner.id


def suspension(seeding: Seeding, item: seeds.Everything2Suspension) -> None:
    user_id = resolve(seeding, "user", item.user, "user").id
    suspensions.impose(seeding.db, user_id, item.type, seeding.now, seconds=item.seconds)
