from datetime import datetime

from sqlalchemy import JSON, UniqueConstraint
from sqlmodel import Field

from models.columns import reference
from models.vutuv.tables.base import MEMBER, Record


class App(Record, table=True):
    __tablename__ = "vutuv_apps"

    owner_id: str | None = reference(MEMBER, optional=True)
    name: str
    description: str | None = None
    client_id: str = Field(unique=True)
    secret_digest: str = ""
    redirect_uris: list[str] = Field(sa_type=JSON)
    suspended: bool = False


class Grant(Record, table=True):
    """All that a member has allowed an app."""

    __tablename__ = "vutuv_grants"
    __table_args__ = (UniqueConstraint("member_id", "app_id"),)

    member_id: str = reference(MEMBER)
    app_id: str = reference("vutuv_apps.id", index=True)
    scopes: str  # Separated by spaces, and empty once it is revoked.


class Code(Record, table=True):
    __tablename__ = "vutuv_codes"

    digest: str = Field(unique=True)
    grant_id: str = reference("vutuv_grants.id", index=True)
    redirect_uri: str
    challenge: str
    expires_at: datetime
    spent: bool = False


class RefreshToken(Record, table=True):
    __tablename__ = "vutuv_refresh_tokens"

    digest: str = Field(unique=True)
    grant_id: str = reference("vutuv_grants.id", index=True)
    expires_at: datetime
    spent: bool = False


class Webhook(Record, table=True):
    __tablename__ = "vutuv_webhooks"

    app_id: str = reference("vutuv_apps.id", index=True)
    url: str
    secret: str  # Not hashed, since it keys each signature.
    events: list[str] = Field(sa_type=JSON)
    failures: int = 0  # In a row.
    enabled: bool = True


class Delivery(Record, table=True):
    """The outbox: an event that a webhook has yet to take."""

    __tablename__ = "vutuv_deliveries"

    webhook_id: str = reference("vutuv_webhooks.id", index=True)
    event: str
    body: str
    tries: int = 0
    due_at: datetime = Field(index=True)
