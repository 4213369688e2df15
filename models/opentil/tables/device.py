from datetime import datetime
from typing import Literal

from sqlmodel import Field

from models.columns import choice, reference
from models.table import Table


class DeviceCode(Table, table=True):
    """Deleted when it is redeemed."""

    __tablename__ = "opentil_device_codes"

    digest: str = Field(primary_key=True)
    user_code: str = Field(unique=True)
    scopes: str  # As they were asked for, separated by spaces.
    state: Literal["pending", "approved", "denied"] = choice(default="pending")
    site_id: int | None = reference("opentil_sites.id", optional=True)
    polled_at: datetime | None = None
    expires_at: datetime
