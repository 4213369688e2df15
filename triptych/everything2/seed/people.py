"""Users, usergroups and suspensions."""

from models.control.generated import wire as seeds
from models.everything2.tables import NodeHead, User, Usergroup
from triptych.everything2.core import builtin, nodes, permissions
from triptych.everything2.people import (
    credentials,
    ignores,
    levels,
    memberships,
    personal_links,
    suspensions,
    user_pictures,
    usergroups,
)
from triptych.everything2.seed import ids
from triptych.everything2.seed.names import listed, resolve
from triptych.everything2.talk import costumes, notifications
from triptych.kit.errors import Invalid, RuleError
from triptych.kit.seeds import Seeding

_AS_GIVEN = (
    *("gp", "cools", "tokens", "easter_eggs", "gp_opt_out", "infravision", "locked"),
    *("realname", "mission", "motto", "specialties", "employment"),
)
_KINDS = {"polls": notifications.NEW_POLL, "node_notes": notifications.NODE_NOTE}


class BuiltInHasId(RuleError):
    pass


def user(seeding: Seeding, item: seeds.Everything2User) -> NodeHead:
    db, level = seeding.db, item.level or 0
    password_hash, id = seeding.hashed(item.passwd), ids.unused(seeding, item.id)
    account = credentials.register(db, item.title, password_hash, seeding.now, id=id, seeded=True)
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
    if item.subscriptions:
        kinds = {str(_KINDS[name]): True for name in item.subscriptions}
        notifications.subscribe(db, account.node_id, kinds)
    if item.picture:
        user_pictures.give_blank(db, account)
    if item.costume is not None:
        with seeding.at("costume"):
            costumes.dress(db, account.node_id, item.costume)
    if item.doctext:
        nodes.set_text(db, account.node_id, item.doctext)
    return nodes.get(db, account.node_id)


def relations(seeding: Seeding, item: seeds.Everything2User) -> None:
    """Whom the user ignores, and forwards their messages to."""

    def ignore(title: str) -> None:
        target = listed(seeding, title, *ignores.PEOPLE)
        user_id = listed(seeding, item.title, "user").id
        ignores.switch(seeding.db, user_id, target.id, block_messages=True)

    seeding.each("ignores", item.ignores, ignore)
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
        if item.id is not None:
            raise Invalid.field("id", BuiltInHasId())
        return stored
    text, id = item.doctext or "", ids.unused(seeding, item.id)
    return usergroups.create(seeding.db, item.title, builtin.GODS, seeding.now, text, id=id)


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
