from datetime import date, datetime
from typing import Literal

from sqlalchemy import JSON, Index
from sqlmodel import Field

from models.columns import big_int, choice, reference, sorted_text
from models.table import Table
from models.vutuv.generated.wire import (
    EmploymentType,
    SalaryCurrency,
    SalaryPeriod,
    WorkplaceType,
)
from models.vutuv.tables.base import MEMBER, ORGANIZATION, Record

OrganizationKind = Literal["company", "association", "government", "education", "ngo", "other"]
CloseReason = Literal["filled", "withdrawn"]


class Organization(Record, table=True):
    __tablename__ = "vutuv_organizations"
    __table_args__ = (Index(None, "name_key", "id"),)

    slug: str = sorted_text(unique=True)
    name: str
    kind: OrganizationKind = choice(default="company")
    website_url: str | None = None
    verified_domains: list[str] = Field(default=[], sa_type=JSON)
    aliases: list[dict[str, str]] = Field(default=[], sa_type=JSON)  # Each has `name` and `kind`.
    street_address: str | None = None
    zip_code: str | None = None
    city: str
    state: str | None = None
    country: str
    # What the directory sorts by, and what it searches in.
    name_key: str = sorted_text()
    search_text: str


class Role(Table, table=True):
    """A member may post jobs in an organization's name."""

    __tablename__ = "vutuv_roles"

    organization_id: str = reference(ORGANIZATION, primary_key=True)
    member_id: str = reference(MEMBER, primary_key=True)


class JobSummary(Record):
    """What a list shows of a job posting."""

    slug: str = sorted_text(default="", unique=True)
    published_at: datetime | None = None
    title: str = ""
    hiring_org_name: str | None = None
    employment_type: EmploymentType = choice(default="full_time")
    workplace_type: WorkplaceType = choice(default="onsite")
    zip_code: str | None = None
    city: str | None = None
    country: str | None = None
    remote_countries: list[str] = Field(default=[], sa_type=JSON)
    salary_min: int | None = None
    salary_max: int | None = None
    salary_currency: SalaryCurrency = choice(default="EUR")
    salary_period: SalaryPeriod = choice(default="year")
    # Each has a tag's `name` and `slug`, which never change.
    required_tags: list[dict[str, str]] = Field(default=[], sa_type=JSON)
    nice_to_have_tags: list[dict[str, str]] = Field(default=[], sa_type=JSON)


class JobPosting(JobSummary, table=True):
    """It is a draft until it has `published_at`."""

    __tablename__ = "vutuv_job_postings"
    __table_args__ = (
        Index(None, "member_id", "last_day"),
        Index(None, "organization_id", "last_day"),
    )

    member_id: str = reference(MEMBER)
    organization_id: str | None = reference(ORGANIZATION, on_delete="SET NULL")
    expires_on: date | None = None
    closed_at: datetime | None = None
    close_reason: CloseReason | None = choice(default=None)
    last_day: date | None = None  # On the board: `expires_on`, unless it was closed before.
    visibility: Literal["everyone", "members"] = choice(default="everyone")
    seo: bool = True
    geo: bool = True
    street_address: str | None = None
    apply_kind: Literal["url", "email", "message"] = choice(default="url")
    apply_url: str | None = None
    apply_email: str | None = None
    language: Literal["de", "en"] = choice(default="de")
    # What the board compares: the most that it pays in a year, in euros, and its words in a row.
    yearly_euros: int = big_int(default=0)
    words: str = ""
    description: str | None = None


class JobTerm(Table, table=True):
    """The board's index: under each word or property, the open postings that have it, by time."""

    __tablename__ = "vutuv_job_terms"
    __table_args__ = (Index(None, "id", "term"), {"sqlite_with_rowid": False})

    term: str = sorted_text(primary_key=True)
    at: datetime = Field(primary_key=True)
    id: str = reference("vutuv_job_postings.id", primary_key=True)
