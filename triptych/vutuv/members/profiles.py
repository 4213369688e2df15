"""A member's own fields, and what is worked out from them."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime
from typing import Any
from zoneinfo import ZoneInfo

from sqlmodel import col, select

from models.vutuv.tables import Member, WorkExperience
from triptych.kit.content import markdown
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems
from triptych.vutuv.core import text

NAMES = ("first_name", "last_name", "nickname")
MAX_AGE = 120
WORK_INFO_LENGTH = 45
_NO_BIRTHDATE = "1900-01-01"
_HOME = ZoneInfo("Europe/Berlin")


def change(
    db: Db, member: Member, changes: Mapping[str, Any], problems: Problems, now: datetime
) -> None:
    for field, given in changes.items():
        value = text.blank_as_none(given)
        if field == "birthdate":
            value = _birthdate(value, problems, now)
        # The wire model spells `noai?` as `noai_`.
        setattr(member, field.removesuffix("_"), value)
    if not (problems.about(*NAMES) or any(getattr(member, name) for name in NAMES)):
        for name in NAMES:
            problems.add(name, "First name or last name or nickname must be present")
    problems.raise_any()
    parts = member.honorific_prefix, member.first_name, member.last_name, member.honorific_suffix
    member.name = " ".join(filter(None, parts))
    if "headline" in changes:
        refresh_work_info(db, member)


def _birthdate(given: object, problems: Problems, now: datetime) -> date | None:
    if given in (None, _NO_BIRTHDATE):
        return None
    try:
        born = date.fromisoformat(str(given))
    except ValueError:
        problems.add("birthdate", "is invalid")
        return None
    today = now.astimezone(_HOME).date()
    if born > today:
        problems.add("birthdate", "can't be in the future")
    elif born.year < today.year - MAX_AGE:
        problems.add("birthdate", "is not a valid birthdate")
    return born


def age(born: date, now: datetime) -> int:
    today = now.astimezone(_HOME).date()
    return today.year - born.year - ((today.month, today.day) < (born.month, born.day))


def current_position(jobs: Sequence[WorkExperience]) -> WorkExperience | None:
    """The first job that lasts, one with a full start date if possible; else the latest begun."""
    if lasting := [job for job in jobs if job.end_year is None]:
        return min(lasting, key=lambda job: (job.start_month is None, job.id))
    return max(jobs, key=lambda job: (job.start_year or 0, job.start_month or 0), default=None)


def refresh_work_info(db: Db, member: Member) -> None:
    jobs = select(WorkExperience).filter_by(member_id=member.id).order_by(col(WorkExperience.id))
    if job := current_position(db.session.exec(jobs).all()):
        line = job.label if len(job.label) <= WORK_INFO_LENGTH else job.title
    else:
        line = markdown.plain_text(markdown.to_html(member.headline or ""))
    too_long = len(line) > WORK_INFO_LENGTH
    member.work_info = f"{line[: WORK_INFO_LENGTH - 3]}..." if too_long else line or None
