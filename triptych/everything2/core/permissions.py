"""Who may do what."""

from collections.abc import Set
from dataclasses import dataclass
from typing import Literal

from models.everything2.tables import NodeHead, NodeType
from triptych.everything2.core import builtin
from triptych.kit.errors import NotAllowed

Role = Literal["admin", "editor", "chanop", "developer", "clientdev"]
ROLE_GROUPS: dict[Role, int] = {
    "admin": builtin.GODS,
    "editor": builtin.CONTENT_EDITORS,
    "chanop": builtin.CHANOPS,
    "developer": builtin.EDEV,
    "clientdev": builtin.CLIENTDEV,
}

NodeAction = Literal[
    "read",
    "update",
    "delete",
    "set_parameter",
    "see_history",
    "see_withheld",
    "manage",
    "staff",
    "transfer",
    "prune_weblog",
    "remove",
    "see_reputation",
    "write",
    "add_member",
    "arrange",
    "describe",
]
Trade = Literal[
    "give_star",
    "buy_votes",
    "give_votes",
    "buy_cool",
    "give_cool",
    "buy_token",
    "set_topic",
    "buy_eggs",
    "give_egg",
]
SiteAction = Literal[
    "backdate",
    "see_hidden",
    "see_categories",
    "delete_note",
    "delete_version",
    "restore_version",
    "set_topic_free",
    "cloak",
    "create_room",
    "enter_locked_room",
    "see_cloaked",
    "see_ignored",
    "see_newcomers",
    "cast_spell",
    "cast_for_free",
    "borg",
    "run_macro",
    "hear_of_notes",
    "suspend_beyond_chat",
    "sanctify",
    "sanctify_oneself",
    "dress_for_free",
    "back_up_others",
    "set_picture",
    "set_others_pictures",
]
Action = NodeAction | Trade | SiteAction

# A number is a level. An `insider` is a direct member of the node, or of the group that is its
# author. To a node of Guest User's, every member is the `public`.
Ground = Role | Literal["anyone", "author", "owner", "insider", "public"] | int

# Any one ground is enough, and an admin holds every role. `node` stands in for an action that a
# type's own row lacks. Where a role is all that an operation takes, its `x-scope` names it.
TABLE: dict[NodeType | Literal["node", "site"], dict[Action, Set[Ground]]] = {
    "node": {
        "read": {"anyone"},
        "update": {"author", "editor"},
        "delete": {"admin"},
        "set_parameter": {"editor"},
        "see_history": {"author"},
    },
    "user": {
        "update": {"author", "admin"},
        "set_parameter": {"admin"},
        "see_withheld": {"author", "editor"},
    },
    "usergroup": {
        "update": {"admin"},
        "set_parameter": {"admin"},
        "manage": {"owner", "editor"},
        "staff": {"admin"},
        "transfer": {"owner", "admin"},
        "prune_weblog": {"owner", "admin"},
    },
    "document": {"delete": {"editor"}},
    "e2node": {"delete": {"editor"}},
    # The `owner` here is whoever has voted on it.
    "writeup": {"remove": {"author", "editor"}, "see_reputation": {"author", "owner", "admin"}},
    "draft": {"read": {"author", "editor"}, "delete": {"author", "editor"}, "write": {"author"}},
    "category": {
        "add_member": {"author", "insider", "public", "editor"},
        "arrange": {"author", "insider", "editor"},
        "describe": {"author", "insider", "public", "admin"},
    },
    # What concerns no node.
    "site": {
        "backdate": {"editor"},
        "see_hidden": {"editor"},
        "see_categories": {"editor"},
        "delete_note": {"owner", "admin"},
        "delete_version": {"owner", "admin"},
        "restore_version": {"owner"},
        "give_star": {1},
        "buy_votes": {2},
        "give_cool": {4},
        "buy_token": {6},
        "set_topic": {6, "editor"},
        "set_topic_free": {"editor"},
        "buy_eggs": {7},
        "give_egg": {7},
        "give_votes": {9},
        "buy_cool": {12},
        "cloak": {10, "editor"},
        "create_room": {5, "chanop"},
        "enter_locked_room": {"admin"},
        "see_cloaked": {"editor", "chanop"},
        "see_ignored": {"admin"},
        "see_newcomers": {"editor"},
        "cast_spell": {15, "admin"},
        "cast_for_free": {"admin"},
        "borg": {"chanop"},
        "run_macro": {"editor"},
        "hear_of_notes": {"editor"},
        "suspend_beyond_chat": {"editor"},
        "sanctify": {11, "editor"},
        "sanctify_oneself": {"admin"},
        "dress_for_free": {"admin"},
        "back_up_others": {"admin"},
        "set_picture": {1},
        "set_others_pictures": {"admin"},
    },
}
# The bots whose messages a group reads, and in whose name it writes.
BOT_INBOXES = {
    builtin.COOL_MAN_EDDIE: builtin.CONTENT_EDITORS,
    builtin.KLAPROTH: builtin.CONTENT_EDITORS,
    builtin.EDB: builtin.CONTENT_EDITORS,
    builtin.GIANT_TEDDY_BEAR: builtin.CONTENT_EDITORS,
    builtin.WEBSTER_1913: builtin.CONTENT_EDITORS,
    builtin.EVERYONE: builtin.CONTENT_EDITORS,
    builtin.GUEST_USER: builtin.CONTENT_EDITORS,
    builtin.CONTENT_SALVAGE: builtin.CST_GROUP,
    builtin.VIRGIL: builtin.E2DOCS,
}


@dataclass(frozen=True, slots=True)
class Actor:
    """The caller. `groups` includes those that they are in through another group."""

    id: int
    title: str
    level: int = 0
    direct_groups: Set[int] = frozenset()
    groups: Set[int] = frozenset()

    @property
    def is_guest(self) -> bool:
        return self.id == builtin.GUEST_USER

    def was_given(self, role: Role) -> bool:
        """Whether they are in the role's own group. Nesting makes nobody an admin."""
        return ROLE_GROUPS[role] in (self.direct_groups if role == "admin" else self.groups)

    def has(self, role: Role) -> bool:
        return self.was_given(role) or self.was_given("admin")

    def is_in(self, group_id: int) -> bool:
        return group_id in self.groups or self.was_given("admin")


GUEST = Actor(builtin.GUEST_USER, "Guest User")


def has_scope(actor: Actor, scope: str) -> bool:
    """`scope` is a role, or several joined by ` or `."""
    return any(actor.has(role) for role in ROLE_GROUPS if role in scope.split(" or "))


def holds_inbox(actor: Actor, user_id: int) -> bool:
    return actor.id == user_id or (user_id in BOT_INBOXES and actor.is_in(BOT_INBOXES[user_id]))


def may(
    actor: Actor, action: Action, node: NodeHead | None = None, owner_id: int | None = None
) -> bool:
    row = TABLE.get(node.type if node else "site", {})
    grounds = row[action] if action in row else TABLE["node"][action]
    if "anyone" in grounds:
        return True
    return not actor.is_guest and any(_holds(ground, actor, node, owner_id) for ground in grounds)


def require(
    actor: Actor, action: Action, node: NodeHead | None = None, owner_id: int | None = None
) -> None:
    if not may(actor, action, node, owner_id):
        raise NotAllowed


def level_for(action: Action) -> int:
    return min(ground for ground in TABLE["site"][action] if isinstance(ground, int))


def _holds(ground: Ground, actor: Actor, node: NodeHead | None, owner_id: int | None) -> bool:
    match ground:
        case int():
            return actor.level >= ground
        case "anyone":
            return True
        case "owner":
            return actor.id == owner_id
        case "author":
            return node is not None and node.author_id == actor.id
        case "public":
            return node is not None and node.author_id == builtin.GUEST_USER
        case "insider":
            return node is not None and _circle(node) in actor.direct_groups
        case role:
            return actor.has(role)


def _circle(node: NodeHead) -> int:
    return node.id if node.type == "usergroup" else node.author_id
