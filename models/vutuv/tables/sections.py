from typing import Literal

from sqlalchemy import UniqueConstraint
from sqlmodel import Field

from models.columns import SORTED_TEXT, choice, reference
from models.vutuv.generated.wire import (
    MessengerProvider,
    NumberType,
    Proficiency,
    Provider,
    QualificationKind,
)
from models.vutuv.tables.base import MEMBER, ORGANIZATION, Record

WorkKind = Literal["employment", "self_employed", "internship", "volunteer", "other"]


class Entry(Record):
    """An item of one of a profile's sections."""

    # Not a `reference`, whose column could belong to one table only.
    member_id: str = Field(foreign_key=MEMBER, ondelete="CASCADE", sa_type=SORTED_TEXT, index=True)


class WorkExperience(Entry, table=True):
    __tablename__ = "vutuv_work_experiences"

    slug: str = ""
    title: str = ""
    organization: str = ""
    kind: WorkKind = choice(default="employment")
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


class Language(Entry, table=True):
    __tablename__ = "vutuv_languages"
    __table_args__ = (UniqueConstraint("member_id", "language_code"),)

    language_code: str = ""
    proficiency: Proficiency = choice(default="native")


class Qualification(Entry, table=True):
    __tablename__ = "vutuv_qualifications"

    name: str = ""
    kind: QualificationKind = choice(default="certification")
    issuer: str | None = None
    credential_id: str | None = None
    url: str | None = None
    awarded_year: int | None = None
    awarded_month: int | None = None
    expires_year: int | None = None
    expires_month: int | None = None


class Messenger(Entry, table=True):
    __tablename__ = "vutuv_messengers"
    __table_args__ = (UniqueConstraint("member_id", "provider", "value"),)

    provider: MessengerProvider = choice(default="Signal")
    value: str = ""


class Email(Entry, table=True):
    __tablename__ = "vutuv_emails"

    value: str = Field(default="", unique=True)
    type: Literal["Work", "Personal", "Other"] = choice(default="Other")
    public: bool = False
