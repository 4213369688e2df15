"""The service's own state."""

from datetime import datetime

from sqlalchemy import JSON
from sqlmodel import Field

from models.columns import FRESH_IDS, serial
from models.table import Table

# For `__table_args__`: a backup leaves the table out, and a sandbox's reset empties it.
TRANSIENT = {"info": {"transient": True}}


class ServiceValue(Table, table=True):
    """What every worker must agree on, such as the signing secret."""

    __tablename__ = "service_values"

    name: str = Field(primary_key=True)
    value: str


class StoredFile(Table, table=True):
    """An upload, where the database is the file store."""

    __tablename__ = "stored_files"
    __table_args__ = ({"info": {"files": True}},)

    key: str = Field(primary_key=True)
    content: bytes


class QueuedMail(Table, table=True):
    """The outbox: a mail that the relay has yet to take."""

    __tablename__ = "mail_outbox"

    id: str = Field(primary_key=True)
    recipient: str
    subject: str
    text: str
    created_at: datetime
    tries: int = 0
    due_at: datetime = Field(index=True)


class RateLimitCounter(Table, table=True):
    __tablename__ = "budget_uses"  # The released name.
    __table_args__ = (TRANSIENT,)

    key: str = Field(primary_key=True)
    buckets: list[list[int]] = Field(sa_type=JSON)
    expires: float


class ClockSetting(Table, table=True):
    """How far a sandbox's clock is from real time, or where it stands still. One row at most."""

    __tablename__ = "sandbox_clock"
    __table_args__ = (TRANSIENT,)

    id: int = Field(default=1, primary_key=True)
    seconds: float
    frozen_at: datetime | None = None


class Fault(Table, table=True):
    __tablename__ = "sandbox_faults"
    __table_args__ = (TRANSIENT | FRESH_IDS,)

    id: int = serial()
    api: str
    operation: str | None
    status: int | None
    delay_ms: int
    times: int  # Those that are left, unless it lasts `forever`.
    forever: bool = False
    skip: int = 0
    credential: str | None = None
    body: str | None = None  # As JSON, so that `null` differs from no body.
    headers: dict[str, str] = Field(default_factory=dict, sa_type=JSON)
    drops: bool = False
    is_after: bool = False


class Mail(Table, table=True):
    """What a sandbox has sent, or would have."""

    __tablename__ = "sandbox_mail"
    __table_args__ = (TRANSIENT | FRESH_IDS,)

    id: int = serial()
    recipient: str
    subject: str
    text: str
