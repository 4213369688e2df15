from datetime import datetime

from sqlmodel import Field

from models.columns import FRESH_IDS, big_int, choice, reference, serial
from models.opentil.generated.wire import Language, ThemeMode, Visibility
from models.table import Table


class Site(Table, table=True):
    """An account and its one site."""

    __tablename__ = "opentil_sites"
    __table_args__ = (FRESH_IDS,)

    id: int = serial()
    username: str
    username_key: str = Field(unique=True)
    password_hash: str | None = None
    email: str | None = None
    enabled: bool = True
    title: str | None = None
    bio: str | None = None
    timezone: str = "UTC"
    locale: Language = choice(default="en")
    discoverable: bool = True
    theme_mode: ThemeMode = choice(default="auto")
    default_visibility: Visibility = choice(default="public")
    custom_instructions: str | None = None
    entries_count: int = 0
    drafts_count: int = 0
    image_bytes: int = big_int(default=0)
    created_at: datetime
    updated_at: datetime


class Token(Table, table=True):
    __tablename__ = "opentil_tokens"
    __table_args__ = (FRESH_IDS,)

    id: int = serial()
    site_id: int = reference("opentil_sites.id", index=True)
    digest: str = Field(unique=True)
    scopes: str  # Separated by spaces.
    expires_at: datetime | None = None
