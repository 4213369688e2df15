from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.talk import notifications


def list_notifications(call: Member) -> wire.NotificationList:
    return wire.NotificationList(notifications=_pending(call))


def dismiss_notification(call: Member, body: wire.Dismissal) -> wire.Dismissed:
    notifications.dismiss(call.db, call.caller, body.notified_id, call.now)
    return wire.Dismissed(notified_id=body.notified_id, notifications=_pending(call))


def set_subscriptions(call: Member, body: wire.Subscriptions) -> wire.Ok:
    notifications.subscribe(call.db, call.caller.id, body.notifications)
    return wire.Ok()


def _pending(call: Member) -> list[wire.Notification]:
    return [
        wire.Notification(
            notified_id=row.id, text=row.text, timestamp=int(row.raised_at.timestamp())
        )
        for row in notifications.pending(call.db, call.caller, call.now)
    ]
