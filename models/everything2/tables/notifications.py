from datetime import datetime

from sqlalchemy import Index

from models.columns import FRESH_IDS, big_int, reference, serial
from models.everything2.tables.nodes import node
from models.table import Table


class Notification(Table, table=True):
    """It goes to everybody who subscribes to its kind."""

    __tablename__ = "everything2_notifications"
    __table_args__ = (Index(None, "kind_id", "expires_at"), FRESH_IDS)

    id: int = serial()
    kind_id: int = big_int()
    raised_at: datetime
    expires_at: datetime
    text: str


class Subscription(Table, table=True):
    __tablename__ = "everything2_subscriptions"

    user_id: int = node(primary_key=True)
    kind_id: int = big_int(primary_key=True)


class Dismissal(Table, table=True):
    __tablename__ = "everything2_dismissals"

    user_id: int = node(primary_key=True)
    notification_id: int = reference("everything2_notifications.id", primary_key=True, index=True)
