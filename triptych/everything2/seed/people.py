"""Users, usergroups and suspensions."""

from models.control.generated import wire as seeds
from models.everything2.tables import NodeHead, User, Usergroup
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.people import (
    credentials,
    levels,
    memberships,
    personal_links,
    suspensions,
    usergroups,
)
from triptych.everything2.seed.names import listed, resolve
from triptych.kit.seeds import Seeding

_AS_GIVEN = (
    *("gp", "cools", "tokens", "easter_eggs", "gp_opt_out", "infravision"),
    *("realname", "mission", "motto", "specialties", "employment"),
)


def user(seeding: Seeding, item: seeds.Everything2User) -> NodeHead:
    db, level = seeding.db, item.level or 0
    account = credentials.register(db, item.title, seeding.hashed(item.passwd), seeding.now)
    credentials.change_email(db, account, item.email or "")
    db.update(
        account,
        personal_links=personal_links.screened(item.personal_links or ()),
        votes=item.votesleft or 0,
        writeup_credit=levels.writeups_for(level),
        experience=levels.experience_for(level) if item.experience is None else item.experience,
        **item.given(*_AS_GIVEN),
    )
    for role in item.roles or ():
        memberships.add(db, permissions.ROLE_GROUPS[role], [account.node_id])
    if item.doctext:
        nodes.set_text(db, account.node_id, item.doctext)
    return nodes.get(db, account.node_id)


def forwarding(seeding: Seeding, item: seeds.Everything2User) -> None:
    if item.message_forward_to is not None:
        target = resolve(
            seeding, "message_forward_to", item.message_forward_to, "user", "usergroup"
        )
        node = resolve(seeding, "title", item.title, "user")
        seeding.db.update(nodes.details(seeding.db, User, node), forward_to=target.id)


def usergroup(seeding: Seeding, item: seeds.Everything2Usergroup) -> NodeHead:
    """Naming a built-in group adds members to it."""
    stored = nodes.named(seeding.db, item.title, "usergroup")
    if stored and builtin.includes(stored.id):
        return stored
    return usergroups.create(seeding.db, item.title, builtin.GODS, seeding.now, item.doctext or "")


def members(seeding: Seeding, item: seeds.Everything2Usergroup) -> None:
    def member_id(title: str) -> int:
        return listed(seeding, title, "user", "usergroup").id

    group = resolve(seeding, "title", item.title, "usergroup")
    memberships.add(seeding.db, group.id, seeding.each("members", item.members, member_id))
    if item.owner is not None:
        owner = resolve(seeding, "owner", item.owner, "user")
        seeding.db.update(nodes.details(seeding.db, Usergroup, group), owner_id=owner.id)


def suspension(seeding: Seeding, item: seeds.Everything2Suspension) -> None:
    user_id = resolve(seeding, "user", item.user, "user").id
    suspensions.impose(seeding.db, user_id, item.type, seeding.now, seconds=item.seconds)
