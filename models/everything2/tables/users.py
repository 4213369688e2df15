from datetime import date, datetime
from typing import Literal

from sqlalchemy import JSON
from sqlmodel import Field

from models.columns import big_int, choice
from models.everything2.tables.nodes import node
from models.table import Table

SuspensionType = Literal[
    "chat", "room", "topic", "changeroom", "vote", "cool", "writeup", "homenodepic", "email"
]


class User(Table, table=True):
    __tablename__ = "everything2_users"

    node_id: int = node(primary_key=True)
    password_hash: str | None = None
    # Random. The cookie is this, signed, so a new key ends every session.
    session_key: str | None = Field(default=None, unique=True)
    activated: bool = True
    locked: bool = False
    locked_by: int | None = big_int(default=None)
    email: str = ""
    email_key: str = Field(default="", index=True)
    realname: str = ""
    mission: str = ""
    motto: str = ""
    specialties: str = ""
    employment: str = ""
    picture: str | None = None  # The name of its file.
    picture_awaits_review: bool = False
    forward_to: int | None = big_int(default=None)

    # Only `balances` changes these.
    experience: int = big_int(default=0)
    gp: int = big_int(default=0)
    votes: int = big_int(default=0)
    cools: int = big_int(default=0)
    tokens: int = big_int(default=0)
    easter_eggs: int = big_int(default=0)
    sanctity: int = big_int(default=0)
    karma: int = big_int(default=0)
    stars: int = big_int(default=0)
    spins: int = big_int(default=0)
    cools_given: int = big_int(default=0)
    writeup_count: int = big_int(default=0)
    stocked_on: date  # The day that `votes` and `cools` are for.

    writeup_credit: int = 0  # Counts towards the level without being stored: a seed grants it.
    level_override: int | None = None
    seen_experience: int | None = big_int(default=None)
    seen_gp: int | None = big_int(default=None)
    gp_opt_out: bool = False
    cool_bought_at: datetime | None = None

    room_id: int | None = node(on_delete="SET NULL", index=True)  # None is outside.
    cloaked: bool = False
    infravision: bool = False
    borged_until: datetime | None = None
    personal_links: list[str] = Field(default=[], sa_type=JSON)

    @property
    def numwriteups(self) -> int:
        return self.writeup_count + self.writeup_credit


class PasswordReset(Table, table=True):
    """A mailed link. It holds only while `stamp` is that of the account as it then is."""

    __tablename__ = "everything2_password_resets"

    token_digest: str = Field(primary_key=True)
    user_id: int = node(index=True)
    action: Literal["reset", "activate"] = choice()
    password_hash: str
    stamp: str
    expires_at: datetime = Field(index=True)


class Presence(Table, table=True):
    """Apart from `User`, so that marking a request never competes with a balance."""

    __tablename__ = "everything2_presence"

    user_id: int = node(primary_key=True)
    seen_at: datetime | None = None
    online_until: datetime | None = Field(default=None, index=True)


class Setting(Table, table=True):
    """A preference that differs from its default, a macro, or the like."""

    __tablename__ = "everything2_settings"

    user_id: int = node(primary_key=True)
    name: str = Field(primary_key=True)
    value: str


class Suspension(Table, table=True):
    __tablename__ = "everything2_suspensions"

    user_id: int = node(primary_key=True)
    type: SuspensionType = choice(primary_key=True)
    imposed_by: int | None = big_int(default=None)
    started_at: datetime
    ends_at: datetime | None = None


class Bookmark(Table, table=True):
    """It has a `position` once the user has reordered their bookmarks."""

    __tablename__ = "everything2_bookmarks"

    user_id: int = node(primary_key=True)
    node_id: int = node(primary_key=True, index=True)
    position: int | None = None
