"""The entries of a profile: jobs, links, accounts, addresses, phone numbers and emails."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import cache
from typing import Any, TypeVar

from sqlalchemy import bindparam, select
from sqlmodel import col

from models.vutuv.tables import (
    Email,
    Entry,
    Link,
    Member,
    Organization,
    PhoneNumber,
    SocialMediaAccount,
    WorkExperience,
)
from triptych.kit import threads
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.rows import new_row
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, Problems, RuleError, Taken
from triptych.kit.randomness import ordered_id
from triptych.vutuv.core import text, visibility
from triptych.vutuv.members import contacts, handles, profiles

E = TypeVar("E", bound=Entry)
_LATEST_JOB_FIRST = [
    getattr(WorkExperience, name).desc().nulls_first()
    for name in ("end_year", "end_month", "start_year", "start_month")
]
_OWN_EMAIL = Query(select_by(Email, "member_id", "value"))


def _other_with_same(table: type[Entry], *columns: str) -> Query[str]:
    others = select(col(table.id)).where(col(table.id) != bindparam("id"))
    return Query(others.where(*matches(table, *columns)).limit(1))


_SAME_SLUG = _other_with_same(WorkExperience, "member_id", "slug")
_SAME_HANDLE = _other_with_same(SocialMediaAccount, "provider", "value")
_SAME_EMAIL = _other_with_same(Email, "value")


class MonthWithoutYear(RuleError):
    pass


class YearInFuture(RuleError):
    this_year: int


class EndsBeforeStart(RuleError):
    pass


class InvalidUrl(RuleError):
    pass


class InvalidHandle(RuleError):
    pass


class InvalidMastodonHandle(InvalidHandle):
    pass


class HandleClaimed(Taken):
    pass


class InvalidPhoneNumber(RuleError):
    pass


class NoSuchEmail(Missing):
    slug: str


@cache
def _listing(table: type[E]) -> Query[E]:
    query = select_by(table, "member_id")
    if table is Email:
        query = query.where(visibility.EMAIL)
    if table is WorkExperience:
        query = query.order_by(*_LATEST_JOB_FIRST)
    return Query(query.order_by(col(table.id)))


def entries(table: type[E], db: Db, viewer: Member | None, member: Member) -> Sequence[E]:
    found = _listing(table).all(db, member_id=member.id, viewer=visibility.id_of(viewer))
    threads.leave_loop_if_overdue()  # The list has no limit, and presenting it takes longer still.
    return found


def own(db: Db, table: type[E], member: Member, id: str) -> E:
    entry = db.get(table, id)
    if entry is None or entry.member_id != member.id:
        raise Missing
    return entry


def add(
    db: Db,
    member: Member,
    table: type[E],
    fields: Mapping[str, object],
    problems: Problems,
    now: datetime,
) -> E:
    blank = table(id=ordered_id(), member_id=member.id)
    entry = db.insert(table, **blank.model_dump() | _checked(db, blank, fields, problems, now))
    _refresh_profile(db, member, entry)
    return entry


def change(
    db: Db,
    member: Member,
    entry: E,
    changes: Mapping[str, object],
    problems: Problems,
    now: datetime,
) -> E:
    columns = _checked(db, entry, changes, problems, now)
    db.update(entry, **columns)
    _refresh_profile(db, member, entry)
    return _with(entry, columns)


def delete(db: Db, member: Member, entry: Entry) -> None:
    db.delete(entry)
    _refresh_profile(db, member, entry)


def remove_email(db: Db, member: Member, value: str) -> None:
    email = _OWN_EMAIL.first(db, member_id=member.id, value=value.lower())
    if email is None:
        raise NoSuchEmail(member.slug)
    db.delete(email)


def _refresh_profile(db: Db, member: Member, entry: Entry) -> None:
    if isinstance(entry, WorkExperience):
        profiles.refresh_work_info(db, member)


def _checked(
    db: Db, entry: Entry, changes: Mapping[str, object], problems: Problems, now: datetime
) -> dict[str, Any]:
    """The columns to write, if the entry would keep the rules with these changes."""
    columns: dict[str, object] = {}
    for field, given in changes.items():
        value = text.trimmed(given)
        if value is None and type(entry).model_fields[field].annotation is str:
            problems.add(field, text.Blank())
        else:
            columns[field] = value
    match draft := _with(entry, columns):
        case WorkExperience():
            _check_dates(draft, problems, now)
            if _differ(draft, entry, "organization_id"):
                organization = db.get(Organization, (draft.organization_id or "").lower())
                columns["organization_id"] = organization.id if organization else None
            if _differ(draft, entry, "title", "organization"):
                columns["slug"] = _job_slug(db, draft)
        case Link() if _differ(draft, entry, "value"):
            columns["value"] = _url(draft, problems)
        case SocialMediaAccount() if _differ(draft, entry, "provider", "value"):
            columns["value"] = _handle(db, draft, problems)
        case PhoneNumber():
            columns["value"] = _phone_number(draft, problems)
        case Email():
            columns["value"] = _email_address(db, draft, problems)
    problems.raise_any()
    return columns


def _with(entry: E, columns: Mapping[str, object]) -> E:
    return new_row(type(entry), {**vars(entry), **columns})


def _differ(draft: Entry, entry: Entry, *fields: str) -> bool:
    return any(getattr(draft, field) != getattr(entry, field) for field in fields)


def _check_dates(job: WorkExperience, problems: Problems, now: datetime) -> None:
    for field, year, month in (
        ("start_year", job.start_year, job.start_month),
        ("end_year", job.end_year, job.end_month),
    ):
        if month and not year:
            problems.add(field, MonthWithoutYear())
        elif year and year > now.year:
            problems.add(field, YearInFuture(now.year))
    start, end = (job.start_year or 0, job.start_month or 1), (job.end_year, job.end_month or 12)
    if job.end_year and end < start:
        problems.add("end_month", EndsBeforeStart())


def _job_slug(db: Db, job: WorkExperience) -> str:
    """A job keeps its slug, with any random suffix, if its new words give the same one."""
    wanted = text.slugify(f"{job.title} {job.organization}")
    if wanted in (job.slug, job.slug.rpartition(".")[0]):
        return job.slug
    return text.free_slug(
        wanted, lambda slug: _SAME_SLUG.first(db, id=job.id, member_id=job.member_id, slug=slug)
    )


def _url(link: Link, problems: Problems) -> str | None:
    if (url := contacts.public_url(link.value.strip())) is None:
        problems.add("value", InvalidUrl())
    return url


def _handle(db: Db, account: SocialMediaAccount, problems: Problems) -> str | None:
    provider = account.provider
    if (handle := handles.read(provider, account.value.strip())) is None:
        problems.add(
            "value", InvalidMastodonHandle() if provider == "Mastodon" else InvalidHandle()
        )
    if not problems and _SAME_HANDLE.first(db, id=account.id, provider=provider, value=handle):
        problems.add("value_provider", HandleClaimed())
    return handle


def _phone_number(phone: PhoneNumber, problems: Problems) -> str | None:
    if (number := contacts.phone_number(phone.value)) is None:
        problems.add("value", InvalidPhoneNumber())
    return number


def _email_address(db: Db, email: Email, problems: Problems) -> str:
    address = email.value.lower()
    if _SAME_EMAIL.first(db, id=email.id, value=address):
        problems.add("value", Taken())
    return address
