"""Everything2's tables."""

from models.everything2.tables.categories import CategoryMember
from models.everything2.tables.chat import ChatterLine, Room, Topic
from models.everything2.tables.copies import Download, Tomb
from models.everything2.tables.drafts import Autosave, Draft, DraftStatus
from models.everything2.tables.e2nodes import E2node, Firmlink, Softlink
from models.everything2.tables.messages import Block, Box, Message, MessageTally
from models.everything2.tables.nodes import (
    NameFragment,
    Node,
    NodeHead,
    NodeNote,
    NodeParameter,
    NodeType,
    SystemNode,
)
from models.everything2.tables.notifications import Dismissal, Notification, Subscription
from models.everything2.tables.polls import Poll, PollStatus, PollVote
from models.everything2.tables.usergroups import Membership, Usergroup, WeblogEntry
from models.everything2.tables.users import (
    Bookmark,
    PasswordReset,
    Presence,
    Setting,
    Suspension,
    SuspensionType,
    User,
)
from models.everything2.tables.writeups import (
    Cool,
    EditorCool,
    FormerListing,
    Standing,
    Vote,
    Withdrawal,
    Writeup,
)

__all__ = [
    "Autosave",
    "Block",
    "Bookmark",
    "Box",
    "CategoryMember",
    "ChatterLine",
    "Cool",
    "Dismissal",
    "Download",
    "Draft",
    "DraftStatus",
    "E2node",
    "EditorCool",
    "Firmlink",
    "FormerListing",
    "Membership",
    "Message",
    "MessageTally",
    "NameFragment",
    "Node",
    "NodeHead",
    "NodeNote",
    "NodeParameter",
    "NodeType",
    "Notification",
    "PasswordReset",
    "Poll",
    "PollStatus",
    "PollVote",
    "Presence",
    "Room",
    "Setting",
    "Softlink",
    "Standing",
    "Subscription",
    "Suspension",
    "SuspensionType",
    "SystemNode",
    "Tomb",
    "Topic",
    "User",
    "Usergroup",
    "Vote",
    "WeblogEntry",
    "Withdrawal",
    "Writeup",
]
