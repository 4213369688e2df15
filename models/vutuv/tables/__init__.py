"""vutuv's tables."""

from models.vutuv.tables.apps import App, Code, Delivery, Grant, RefreshToken, Webhook
from models.vutuv.tables.graph import Block, Connection, Follow
from models.vutuv.tables.hiring import JobPosting, JobSummary, JobTerm, Organization, Role
from models.vutuv.tables.members import Member, Token
from models.vutuv.tables.messages import Conversation, Message
from models.vutuv.tables.notifications import Notification
from models.vutuv.tables.posts import (
    Audience,
    Denial,
    Image,
    PeriodCount,
    Post,
    Reaction,
    TimelineItem,
)
from models.vutuv.tables.sections import (
    Address,
    Email,
    Entry,
    Language,
    Link,
    Messenger,
    PhoneNumber,
    Qualification,
    SocialMediaAccount,
    WorkExperience,
)
from models.vutuv.tables.tags import Endorsement, Tag, UserTag

__all__ = [
    "Address",
    "App",
    "Audience",
    "Block",
    "Code",
    "Connection",
    "Conversation",
    "Delivery",
    "Denial",
    "Email",
    "Endorsement",
    "Entry",
    "Follow",
    "Grant",
    "Image",
    "JobPosting",
    "JobSummary",
    "JobTerm",
    "Language",
    "Link",
    "Member",
    "Message",
    "Messenger",
    "Notification",
    "Organization",
    "PeriodCount",
    "PhoneNumber",
    "Post",
    "Qualification",
    "Reaction",
    "RefreshToken",
    "Role",
    "SocialMediaAccount",
    "Tag",
    "TimelineItem",
    "Token",
    "UserTag",
    "Webhook",
    "WorkExperience",
]
