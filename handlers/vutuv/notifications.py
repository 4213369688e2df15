from typing import Any

from handlers.vutuv import cursors
from handlers.vutuv.present.common import naive
from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.social import notifications

# An id begins with its item's kind, except for these kinds and statuses.
_PREFIXES = {
    "connection_accepted": "connection",
    "severed": "report-protection",
    "restored": "report-protection-restored",
}


def list_notifications(call: Call[Caller], limit: int, cursor: str | None) -> wire.NotificationList:
    me = call.caller.member
    page = notifications.page(call.db, me, cursors.window(call, limit, cursor))
    items = [_present(item) for item in page.items]
    return wire.NotificationList(
        unread=notifications.unread(call.db, me), notifications=items, **cursors.paging(call, page)
    )


def mark_notifications_read(call: Call[Caller]) -> None:
    notifications.mark_read(call.db, call.caller.member)


def _present(shown: notifications.Item) -> wire.Notification:
    item = shown.notification
    fields: dict[str, Any] = {"kind": item.kind, "tag": item.tag, "status": item.status}
    if item.actor_id:
        name = " ".join(filter(None, (shown.actor_first_name, shown.actor_last_name)))
        fields |= {"actor_id": item.actor_id, "actor_name": name or "Someone"}
    if item.kind in ("like", "reply"):
        fields["post_id"] = item.post_id
    return wire.Notification(
        id=f"{_PREFIXES.get(item.status or item.kind, item.kind)}-{item.cause_id}",
        at=naive(item.at),
        actor_slug=shown.actor_slug,
        actor_username=shown.actor_slug,
        actor_avatar=None,
        case_id=item.cause_id if item.kind == "moderation" else None,
        **fields,
    )
