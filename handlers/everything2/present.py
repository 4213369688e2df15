"""The displays of nodes, each as one viewer may see it, and the API's formats of values."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any
from urllib.parse import quote

from models.everything2.generated import wire
from models.everything2.tables import E2node, Node, NodeHead, Presence, User
from triptych.everything2.core import nodes, permissions, references
from triptych.everything2.core.permissions import GUEST, Actor
from triptych.everything2.core.references import Refs
from triptych.everything2.people import levels, memberships, presence, user_pictures, users
from triptych.everything2.writing import e2nodes, reading
from triptych.kit.clock import zoned
from triptych.server.call import Call

Member = Call[Actor]
Anyone = Call[Actor | None]


def viewer(call: Anyone) -> Actor:
    return call.caller or GUEST


def sql_time(moment: datetime) -> str:
    """A UTC time as `2026-03-02 09:15:00`."""
    return moment.isoformat(" ")[:19]


def page_path(title: str) -> str:
    """The path that clients give a node's page."""
    return f"/title/{quote(title, safe='')}"


def picture_path(call: Call[object], account: User) -> str | None:
    path = user_pictures.path(account)
    return path and call.root + path


def optional_pair(call: Anyone, node_id: int | None) -> wire.OptionalPair | None:
    return as_optional_pair(references.by_id(call.db, [node_id]).get(node_id))


def as_optional_pair(ref: wire.NodeRef | None) -> wire.OptionalPair | None:
    return wire.OptionalPair(node_id=ref.node_id, title=ref.title) if ref else None


def node(call: Anyone, shown: Node) -> wire.AnyNode:
    """Raises NotAllowed for a node that the caller may not read."""
    permissions.require(viewer(call), "read", shown)
    match shown.type:
        case "user":
            return user(call, viewer(call), shown, *users.account(call.db, shown.id))
        case "usergroup":
            return usergroup(call, shown)
        case "writeup":
            return writeup(call, shown)
        case "e2node":
            return e2node(call, shown)
        case type:
            refs = references.by_id(call.db, [shown.author_id])
            doctext = shown.doctext if nodes.has_text(shown) else None
            return wire.Node(**_common(shown, refs), type=type, doctext=doctext)


def user(
    call: Call[object], reader: Actor, shown: Node, account: User, seen: Presence
) -> wire.User:
    refs, level = references.by_id(call.db, [account.forward_to]), levels.of(account)
    refs[shown.id] = references.ref(shown)
    withheld = users.withheld(call.db, reader, shown)
    seen_at = None if "hidelastseen" in withheld else seen.seen_at
    groups = None if "hidehomenodeUG" in withheld else memberships.joined(call.db, shown.id)
    return wire.User(
        **_common(shown, refs),
        doctext=shown.doctext,
        experience=account.experience,
        gp=account.gp,
        level=level,
        leveltitle=levels.TITLES[level],
        numcools=account.cools_given,
        numwriteups=account.numwriteups or None,
        is_online=presence.is_online(seen, call.now),
        lasttime=zoned(seen_at) if seen_at else None,
        mission=account.mission or None,
        missions=account.mission or None,
        motto=account.motto or None,
        specialties=account.specialties or None,
        employment=account.employment or None,
        imgsrc=picture_path(call, account),
        message_forward_to=refs[account.forward_to] if account.forward_to else None,
        bookmarks=users.bookmarks(call.db, shown.id) or None,
        groups=groups or None,
    )


def usergroup(call: Anyone, shown: Node) -> wire.Usergroup:
    return wire.Usergroup(
        **_common(shown, references.by_id(call.db, [shown.author_id])),
        doctext=shown.doctext,
        group=memberships.members(call.db, shown.id) or None,
    )


def writeup(call: Anyone, shown: Node) -> wire.Writeup:
    found = reading.writeup(call.db, shown, viewer(call).id)
    display = _writeup(viewer(call), found, references.by_id(call.db, _mentioned([found])))
    if display.parent:
        display.softlinks = e2nodes.softlinks(call.db, display.parent.node_id) or None
    return display


def e2node(call: Anyone, shown: Node) -> wire.E2node:
    details = nodes.details(call.db, E2node, shown)
    group = reading.writeups_under(call.db, shown.id, viewer(call).id)
    people = [shown.author_id, details.created_by, details.locked_by]
    refs = references.by_id(call.db, [*people, *_mentioned(group)])
    return wire.E2node(
        **_common(shown, refs),
        createdby=refs[details.created_by],
        group=[_writeup(viewer(call), filed, refs) for filed in group] or None,
        softlinks=e2nodes.softlinks(call.db, shown.id) or None,
        firmlinks=e2nodes.firmlinks(call.db, shown.id) or None,
        orderlock_user=details.order_locked_by or 0,
        locked=details.locked_by is not None,
        lock_reason=details.lock_reason,
        lock_user_id=details.locked_by,
        lock_user_title=refs[details.locked_by].title if details.locked_by else None,
    )


def _common(shown: NodeHead, refs: Refs) -> dict[str, Any]:
    created = zoned(shown.created_at)
    return {
        "node_id": shown.id,
        "title": shown.title,
        "author": refs[shown.author_id],
        "createtime": created,
        "creattime": created,
    }


def _mentioned(group: list[reading.Shown]) -> Iterable[int | None]:
    for shown in group:
        row = shown.writeup
        yield from (row.author_id, row.e2node_id, row.type_id, row.insured_by, *shown.cooled_by)


def _writeup(actor: Actor, shown: reading.Shown, refs: Refs) -> wire.Writeup:
    row = shown.writeup
    private: dict[str, Any] = {}
    is_author = not actor.is_guest and actor.id == row.author_id
    if is_author or shown.vote:
        private |= {"vote": shown.vote, "upvotes": row.upvotes, "downvotes": row.downvotes}
        private["reputation"] = row.reputation
    if is_author:
        private["notnew"] = row.notnew
    if not actor.is_guest:
        private["bookmarked"] = shown.bookmarked
    if actor.has("editor"):
        private |= {"edcooled": shown.edcooled, "insured": row.insured_by is not None}
        private["insured_by"] = row.insured_by and references.pair(refs[row.insured_by])
    return wire.Writeup(
        **_common(shown.node, refs),
        doctext=shown.doctext,
        writeuptype=refs[row.type_id].title,
        parent=refs.get(row.e2node_id),
        cools=[refs[id] for id in shown.cooled_by] or None,
        **private,
    )
