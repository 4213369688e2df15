"""A member's own fields, and what is worked out from them."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime
from typing import Any

from sqlmodel import col

from models.vutuv.tables import Member, WorkExperience
from triptych.kit.db.expressions import select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems, RuleError
from triptych.vutuv.core import calendar, markup, text

NAMES = ("first_name", "last_name", "nickname")
MAX_AGE = 120
WORK_INFO_LENGTH = 45
PRONUNCIATION_LENGTH = 255
_FULL_NAME = ("honorific_prefix", "first_name", "last_name", "honorific_suffix")
_NO_BIRTHDATE = "1900-01-01"
_JOBS = Query(select_by(WorkExperience, "member_id").order_by(col(WorkExperience.id)))


class NoName(RuleError):
    """A member must keep one of `NAMES`."""


class NotADate(RuleError):
    pass


class BornInFuture(RuleError):
    pass


class BornTooLongAgo(RuleError):
    pass


class SoundsLikeNothing(RuleError):
    """A pronunciation has no letter."""


class PronunciationTooLong(RuleError):
    limit: int


def change(
    db: Db, member: Member, changes: Mapping[str, object], problems: Problems, now: datetime
) -> Member:
    # The wire model's name for `noai?` is `noai_`.
    columns: dict[str, Any] = {
        field.removesuffix("_"): text.trimmed(given) for field, given in changes.items()
    }
    if columns.get("headline"):
        columns["headline"] = changes["headline"]  # In Markdown, leading blanks have a meaning.
    if "birthdate" in columns:
        columns["birthdate"] = _birthdate(columns["birthdate"], problems, now)
    if columns.get("name_pronunciation"):
        columns["name_pronunciation"] = _pronunciation(columns["name_pronunciation"], problems)
    after = vars(member) | columns
    if not (problems.about(*NAMES) or any(after[name] for name in NAMES)):
        for name in NAMES:
            problems.add(name, NoName())
    problems.raise_any()
    columns["name"] = " ".join(after[part] for part in _FULL_NAME if after[part])
    if "headline" in columns:
        columns["work_info"] = _work_info(db, member.id, columns["headline"])
    return db.update(member, **columns)


def _birthdate(given: object, problems: Problems, now: datetime) -> date | None:
    if given in (None, _NO_BIRTHDATE):
        return None
    try:
        born = date.fromisoformat(str(given))
    except ValueError:
        problems.add("birthdate", NotADate())
        return None
    today = calendar.today(now)
    if born > today:
        problems.add("birthdate", BornInFuture())
    elif born.year < today.year - MAX_AGE:
        problems.add("birthdate", BornTooLongAgo())
    return born


def _pronunciation(given: str, problems: Problems) -> str:
    sounds = " ".join(given.split()).removeprefix("[").removesuffix("]")
    written = f"[{sounds}]"
    if len(written) > PRONUNCIATION_LENGTH:
        problems.add("name_pronunciation", PronunciationTooLong(PRONUNCIATION_LENGTH))
    elif not any(map(str.isalpha, text.INVISIBLE.sub("", sounds))):
        problems.add("name_pronunciation", SoundsLikeNothing())
    return written


def age(born: date, now: datetime) -> int:
    today = calendar.today(now)
    return today.year - born.year - ((today.month, today.day) < (born.month, born.day))


def current_position(jobs: Sequence[WorkExperience]) -> WorkExperience | None:
    """The first job that lasts, one with a full start date if possible; else the latest begun."""
    if lasting := [job for job in jobs if job.end_year is None]:
        return min(lasting, key=lambda job: (job.start_month is None, job.id))
    return max(jobs, key=lambda job: (job.start_year or 0, job.start_month or 0), default=None)


def refresh_work_info(db: Db, member: Member) -> None:
    db.update(member, work_info=_work_info(db, member.id, member.headline))


def _work_info(db: Db, member_id: str, headline: str | None) -> str | None:
    if job := current_position(_JOBS.all(db, member_id=member_id)):
        line = job.label if len(job.label) <= WORK_INFO_LENGTH else job.title
    else:
        line = markup.plain_text(headline or "")
    too_long = len(line) > WORK_INFO_LENGTH
    return f"{line[: WORK_INFO_LENGTH - 3]}..." if too_long else line or None
