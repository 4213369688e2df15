from typing import Any

from handlers.vutuv import cursors
from handlers.vutuv.present.common import naive
from models.vutuv.generated import wire
from models.vutuv.tables import Member, Notification
from triptych.server.call import Call
from triptych.vutuv.accounts import Caller
from triptych.vutuv.social import notifications

# An id begins with its item's kind, but for these kinds and statuses.
_PREFIXES = {
    "connection_accepted": "connection",
    "severed": "report-protection",
    "restored": "report-protection-restored",
}


def list_notifications(call: Call[Caller], limit: int, cursor: str | None) -> wire.NotificationList:
    me = call.caller.member
    page = notifications.page(call.db, me, cursors.window(call, limit, cursor))
    items = [_present(*it) for it in page.items]
    return wire.NotificationList(
        unread=me.unread_count, notifications=items, **cursors.paging(call, page)
    )


def mark_notifications_read(call: Call[Caller]) -> None:
    notifications.mark_read(call.db, call.caller.member)


def _present(item: Notification, actor: Member | None) -> wire.Notification:
    fields: dict[str, Any] = {"kind": item.kind, "tag": item.tag, "status": item.status}
    if actor:
        name = " ".join(filter(None, (actor.first_name, actor.last_name)))
        fields |= {"actor_id": actor.id, "actor_name": name or "Someone"}
    if item.kind in ("like", "reply"):
        fields["post_id"] = item.post_id
    return wire.Notification(
        id=f"{_PREFIXES.get(item.status or item.kind, item.kind)}-{item.cause_id}",
        at=naive(item.at),
        actor_slug=actor.slug if actor else None,
        actor_avatar=None,
        case_id=item.cause_id if item.kind == "moderation" else None,
        **fields,
    )
