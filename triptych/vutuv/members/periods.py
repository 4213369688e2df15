"""The dates of jobs and qualifications, each a year with or without a month."""

from datetime import datetime

from models.vutuv.tables import Qualification, WorkExperience
from triptych.kit.errors import Problems, RuleError
from triptych.vutuv.core import calendar

YEARS_UNTIL_EXPIRY = 50
Month = tuple[int | None, int | None]


class MonthWithoutYear(RuleError):
    pass


class YearTooLate(RuleError):
    latest: int


class EndsBeforeStart(RuleError):
    pass


class ExpiresBeforeAward(RuleError):
    pass


def check_job(job: WorkExperience, problems: Problems, now: datetime) -> None:
    start, end = (job.start_year, job.start_month), (job.end_year, job.end_month)
    _check("start_year", start, now.year, problems)
    _check("end_year", end, now.year, problems)
    if _is_over_before(end, start):
        problems.add("end_month", EndsBeforeStart())


def check_qualification(held: Qualification, problems: Problems, now: datetime) -> None:
    award, expiry = (held.awarded_year, held.awarded_month), (held.expires_year, held.expires_month)
    _check("awarded_year", award, now.year, problems)
    _check("expires_year", expiry, now.year + YEARS_UNTIL_EXPIRY, problems)
    if _is_over_before(expiry, award):
        problems.add("expires_year", ExpiresBeforeAward())


def has_expired(held: Qualification, now: datetime) -> bool:
    today = calendar.today(now)
    return _is_over_before((held.expires_year, held.expires_month), (today.year, today.month))


def _check(field: str, date: Month, latest: int, problems: Problems) -> None:
    year, month = date
    if month and not year:
        problems.add(field, MonthWithoutYear())
    elif year and year > latest:
        problems.add(field, YearTooLate(latest))


def _is_over_before(end: Month, start: Month) -> bool:
    """Without a month, a start is its year's first and an end its year's last."""
    return end[0] is not None and (end[0], end[1] or 12) < (start[0] or 0, start[1] or 1)
