from typing import Literal

from sqlalchemy import UniqueConstraint
from sqlmodel import Field

from models.columns import SORTED_TEXT, choice, reference
from models.vutuv.generated.wire import NumberType, Provider
from models.vutuv.tables.base import MEMBER, ORGANIZATION, Record


class Entry(Record):
    """An item of one of a profile's sections."""

    # Not a `reference`, whose column could belong to one table only.
    member_id: str = Field(foreign_key=MEMBER, ondelete="CASCADE", sa_type=SORTED_TEXT, index=True)


class WorkExperience(Entry, table=True):
    __tablename__ = "vutuv_work_experiences"

    slug: str = ""
    title: str = ""
    organization: str = ""
    organization_id: str | None = reference(ORGANIZATION, on_delete="SET NULL", index=True)
    description: str | None = None
    start_year: int | None = None
    start_month: int | None = None
    end_year: int | None = None
    end_month: int | None = None

    @property
    def label(self) -> str:
        return f"{self.title} @ {self.organization}"


class Link(Entry, table=True):
    __tablename__ = "vutuv_links"

    value: str = ""
    description: str | None = None


class SocialMediaAccount(Entry, table=True):
    __tablename__ = "vutuv_social_media_accounts"
    __table_args__ = (UniqueConstraint("provider", "value"),)

    provider: Provider = choice(default="GitHub")
    value: str = ""


class Address(Entry, table=True):
    __tablename__ = "vutuv_addresses"

    description: str = ""
    line_1: str | None = None
    line_2: str | None = None
    line_3: str | None = None
    line_4: str | None = None
    zip_code: str | None = None
    city: str | None = None
    state: str | None = None
    country: str = ""


class PhoneNumber(Entry, table=True):
    __tablename__ = "vutuv_phone_numbers"

    value: str = ""
    number_type: NumberType = choice(default="Work")


class Email(Entry, table=True):
    __tablename__ = "vutuv_emails"

    value: str = Field(default="", unique=True)
    type: Literal["Work", "Personal", "Other"] = choice(default="Other")
    public: bool = False
