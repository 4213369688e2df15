"""A job posting's life: a draft, 90 days on the board, and then expired or closed."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from typing import Any, Literal, NamedTuple
from urllib.parse import quote

from sqlalchemy import Nullable, Select, func, select
from sqlmodel import col

from models.vutuv.generated.wire import Salary
from models.vutuv.tables import JobPosting, JobSummary, Member, Organization, Role
from models.vutuv.tables.hiring import CloseReason
from triptych.kit.content.text import trim
from triptych.kit.db.expressions import Part, matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing, Problems, RuleError
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core import visibility
from triptych.vutuv.core.calendar import today
from triptych.vutuv.hiring import board_index, organizations, posting_fields, slugs
from triptych.vutuv.members.members import PERSON, Person

DAYS_ON_BOARD = 90
DAYS_TO_WAIT = 3
MEMBER_QUOTA = 3
ORGANIZATION_QUOTA = 10


class Listed(NamedTuple):
    """A posting's summary, and who is hiring."""

    posting: JobSummary
    poster: Person
    organization_slug: str | None
    organization_name: str | None


class Shown(NamedTuple):
    """The same, with the whole posting."""

    posting: JobPosting
    poster: Person
    organization_slug: str | None
    organization_name: str | None


def _with_employer(posting: Any) -> Select[Any, Person, str | None, str | None]:
    return (
        select(posting, PERSON, Nullable(col(Organization.slug)), Nullable(col(Organization.name)))
        .join_from(JobPosting, Member, col(Member.id) == JobPosting.member_id)
        .outerjoin(Organization, col(Organization.id) == JobPosting.organization_id)
    )


def _count_open(column: str) -> Query[int]:
    theirs = select(func.count()).select_from(JobPosting).where(*matches(JobPosting, column))
    return Query(theirs.where(visibility.OPEN_POSTING))


SUMMARIES = _with_employer(Part(JobSummary, JobPosting)).order_by(
    col(JobPosting.published_at).desc(), col(JobPosting.id).desc()
)
_WHOLE = _with_employer(JobPosting)
_BY_ID = Query(_WHOLE.where(*matches(JobPosting, "id"), visibility.POSTING), Shown)
_BY_SLUG = Query(_WHOLE.where(*matches(JobPosting, "slug"), visibility.POSTING_PAGE), Shown)
_OPEN_POSITIONS = Query(
    SUMMARIES.where(
        *matches(JobPosting, "organization_id"),
        visibility.POSTING_ON_BOARD,
        col(JobPosting.visibility) == "everyone",
    ),
    Listed,
)
_WITH_SLUG = Query(select(col(JobPosting.id)).where(*matches(JobPosting, "slug")))
_OPEN_OF_MEMBER = _count_open("member_id")
_OPEN_OF_ORGANIZATION = _count_open("organization_id")


class UnknownOrganization(RuleError):
    pass


class AttributionDenied(RuleError):
    """The poster has no role in the organization."""


class AccountTooNew(RuleError):
    days: int


class MemberQuotaExceeded(RuleError):
    limit: int


class OrganizationQuotaExceeded(RuleError):
    limit: int


class NotEditable(RuleError):
    pass


class NotCloseable(RuleError):
    pass


class NotADraft(RuleError):
    pass


def status(
    posting: JobPosting, now: datetime
) -> Literal["draft", "published", "expired", "closed"]:
    if posting.expires_on is None:
        return "draft"
    if posting.closed_at:
        return "closed"
    return "expired" if posting.expires_on < today(now) else "published"


def path(posting: JobSummary) -> str:
    return f"/jobs/{quote(posting.slug, safe='')}"


def employer(listed: Listed | Shown) -> str:
    poster = listed.poster.name or listed.poster.slug
    return listed.organization_name or listed.posting.hiring_org_name or poster


def salary(posting: JobSummary) -> Salary | None:
    if posting.employment_type == "volunteer" or posting.salary_min is None:
        return None
    return Salary(
        min=posting.salary_min,
        max=posting.salary_max,
        currency=posting.salary_currency,
        period=posting.salary_period,
    )


def get(db: Db, viewer: Member, id: str, now: datetime) -> Shown:
    if found := _BY_ID.first(db, id=id, viewer=viewer.id, today=today(now)):
        return found
    raise Missing


def find_page(db: Db, viewer: Member | None, slug: str, now: datetime) -> Shown | None:
    oldest = today(now) - timedelta(visibility.DAYS_THAT_A_PAGE_STAYS)
    return _BY_SLUG.first(db, slug=slug, viewer=visibility.id_of(viewer), oldest=oldest)


def own(db: Db, poster: Member, id: str) -> JobPosting:
    posting = db.get(JobPosting, id)
    if posting is None or posting.member_id != poster.id:
        raise Missing
    return posting


def open_positions(
    db: Db, viewer: Member | None, organization: Organization, now: datetime
) -> Sequence[Listed]:
    return _OPEN_POSITIONS.all(
        db, organization_id=organization.id, viewer=visibility.id_of(viewer), today=today(now)
    )


def create(
    db: Db,
    poster: Member,
    fields: Mapping[str, Any],
    problems: Problems,
    id: str | None = None,
) -> JobPosting:
    """A draft. With `publish` among the fields, it is held to the rules for publishing."""
    blank = JobPosting(id=id or ordered_id(), member_id=poster.id)
    columns = _checked(db, blank, fields, problems)
    columns["slug"] = slugs.made_from(
        columns["title"], lambda slug: _WITH_SLUG.first(db, slug=slug)
    )
    return db.insert(JobPosting, **blank.model_dump() | columns)


def editable(db: Db, poster: Member, id: str, now: datetime) -> JobPosting:
    posting = own(db, poster, id)
    if status(posting, now) in ("expired", "closed"):
        raise NotEditable
    return posting


def change(
    db: Db, posting: JobPosting, fields: Mapping[str, Any], problems: Problems, now: datetime
) -> JobPosting:
    changed = db.update(posting, **_checked(db, posting, fields, problems))
    if posting.published_at is None:
        return changed
    if changed.organization_id != posting.organization_id:
        hold_to_quotas(db, changed, now)
    return board_index.enter(db, changed)


def _checked(
    db: Db, posting: JobPosting, fields: Mapping[str, Any], problems: Problems
) -> dict[str, Any]:
    changes, organization_id = dict(fields), posting.organization_id
    if "organization" in changes:
        organization_id = _organization_id(db, trim(changes.pop("organization") or ""))
    if organization_id and not db.get(Role, organization_id, posting.member_id):
        raise AttributionDenied
    complete = bool(changes.pop("publish", False) or posting.published_at)
    columns = posting_fields.checked(db, posting, changes, problems, complete=complete)
    return columns | {"organization_id": organization_id}


def _organization_id(db: Db, slug: str) -> str | None:
    if not slug:
        return None
    if organization := organizations.find(db, slug):
        return organization.id
    raise Invalid.field("organization", UnknownOrganization())


def require_old_enough(poster: Member, now: datetime) -> None:
    if now - poster.created_at < timedelta(DAYS_TO_WAIT):
        raise AccountTooNew(DAYS_TO_WAIT)


def hold_to_quotas(db: Db, posting: JobPosting, now: datetime) -> None:
    """For one that has just come on the board, or into an organization, and so counts itself."""
    day, id = today(now), posting.organization_id
    if _OPEN_OF_MEMBER.one(db, member_id=posting.member_id, today=day) > MEMBER_QUOTA:
        raise MemberQuotaExceeded(MEMBER_QUOTA)
    if id and _OPEN_OF_ORGANIZATION.one(db, organization_id=id, today=day) > ORGANIZATION_QUOTA:
        raise OrganizationQuotaExceeded(ORGANIZATION_QUOTA)


def publish(db: Db, draft: JobPosting, now: datetime) -> JobPosting:
    """For a draft that was last written with `publish`, and so is complete."""
    last_day = today(now) + timedelta(DAYS_ON_BOARD)
    published = db.update(draft, published_at=now, expires_on=last_day, last_day=last_day)
    return board_index.enter(db, published)


def close(db: Db, posting: JobPosting, reason: CloseReason, now: datetime) -> JobPosting:
    if posting.expires_on is None or posting.closed_at:
        raise NotCloseable
    board_index.remove(db, posting)
    last_day = min(posting.expires_on, today(now))
    return db.update(posting, closed_at=now, close_reason=reason, last_day=last_day)


def discard(db: Db, posting: JobPosting) -> None:
    if posting.published_at:
        raise NotADraft
    db.delete(posting)
