"""The entries of a profile: jobs, links, accounts, addresses, phone numbers and emails."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from functools import cache
from typing import Any, TypeVar

from sqlalchemy import bindparam
from sqlmodel import col, select
from sqlmodel.sql.expression import SelectOfScalar

from models.vutuv.tables import (
    Email,
    Entry,
    Link,
    Member,
    PhoneNumber,
    SocialMediaAccount,
    WorkExperience,
)
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems
from triptych.refusals import NotFound
from triptych.vutuv.core import text, visibility
from triptych.vutuv.members import contacts, profiles

E = TypeVar("E", bound=Entry)
_LATEST_JOB_FIRST = [
    getattr(WorkExperience, name).desc().nulls_first()
    for name in ("end_year", "end_month", "start_year", "start_month")
]


@cache
def _listing(table: type[Entry]) -> SelectOfScalar[Any]:
    query = select(table).where(table.member_id == bindparam("member"))
    if table is Email:
        query = query.where(visibility.EMAIL)
    if table is WorkExperience:
        query = query.order_by(*_LATEST_JOB_FIRST)
    return query.order_by(col(table.id))


def entries(table: type[E], db: Db, viewer: Member | None, member: Member) -> Sequence[E]:
    return db.session.exec(
        _listing(table), params=visibility.seen_by(viewer, member=member.id)
    ).all()


def own(db: Db, table: type[E], member: Member, id: str) -> E:
    entry = db.session.get(table, id)
    if entry is None or entry.member_id != member.id:
        raise NotFound
    return entry


def save(db: Db, entry: E, changes: Mapping[str, Any], problems: Problems, now: datetime) -> E:
    """Merges the changes into a new or stored entry, and holds the result to the rules."""
    for field, given in changes.items():
        value = text.blank_as_none(given)
        if value is None and type(entry).model_fields[field].annotation is str:
            problems.add(field, text.BLANK)
        else:
            setattr(entry, field, value)
    if rules := _RULES.get(type(entry)):
        with db.session.no_autoflush:
            rules(db, entry, problems, now)
    problems.raise_any()
    db.session.insert(entry)
    _refresh_profile(db, entry)
    return entry


def delete(db: Db, entry: Entry) -> None:
    db.session.delete(entry)
    _refresh_profile(db, entry)


def remove_email(db: Db, member: Member, value: str) -> None:
    email = db.session.exec(
        select(Email).filter_by(member_id=member.id, value=value.lower())
    ).first()
    if email is None:
        raise NotFound(f"{member.slug} has no such address")
    db.session.delete(email)


def _refresh_profile(db: Db, entry: Entry) -> None:
    if isinstance(entry, WorkExperience):
        profiles.refresh_work_info(db, db.session.get_one(Member, entry.member_id))


def _taken(db: Db, entry: Entry, **values: object) -> bool:
    table = type(entry)
    rivals = select(table).filter_by(**values).where(table.id != entry.id)
    return db.session.exec(rivals).first() is not None


def _job(db: Db, job: WorkExperience, problems: Problems, now: datetime) -> None:
    for field, year, month in (
        ("start_year", job.start_year, job.start_month),
        ("end_year", job.end_year, job.end_month),
    ):
        if month and not year:
            problems.add(field, "If month is present, year must be present.")
        elif year and year > now.year:
            problems.add(field, f"must be less than or equal to {now.year}")
    start, end = (job.start_year or 0, job.start_month or 1), (job.end_year, job.end_month or 12)
    if job.end_year and end < start:
        problems.add("end_month", "End date must be later than start date")
    slug = text.slugify(f"{job.title} {job.organization}")
    if slug not in (job.slug, job.slug.rpartition(".")[0]):
        job.slug = text.free_slug(
            slug, lambda it: _taken(db, job, member_id=job.member_id, slug=it)
        )


def _link(db: Db, link: Link, problems: Problems, now: datetime) -> None:
    link.value = _read(contacts.public_url(link.value.strip()), problems, "Invalid URL")


def _account(db: Db, account: SocialMediaAccount, problems: Problems, now: datetime) -> None:
    hint = "Enter your full Mastodon handle, e.g. @user@instance.social"
    message = hint if account.provider == "Mastodon" else "Invalid account name"
    account.value = _read(
        contacts.handle(account.provider, account.value.strip()), problems, message
    )
    if not problems and _taken(db, account, provider=account.provider, value=account.value):
        problems.add("value_provider", "Someone has already claimed this account")


def _phone_number(db: Db, phone: PhoneNumber, problems: Problems, now: datetime) -> None:
    number = contacts.phone_number(phone.value)
    phone.value = _read(number, problems, "Please enter a valid phone number")


def _email(db: Db, email: Email, problems: Problems, now: datetime) -> None:
    email.value = email.value.lower()
    if _taken(db, email, value=email.value):
        problems.add("value", "has already been taken")


def _read(value: str | None, problems: Problems, message: str) -> str:
    if value is None:
        problems.add("value", message)
    return value or ""


_RULES: dict[type[Entry], Callable[[Db, Any, Problems, datetime], None]] = {
    WorkExperience: _job,
    Link: _link,
    SocialMediaAccount: _account,
    PhoneNumber: _phone_number,
    Email: _email,
}
