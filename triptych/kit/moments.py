"""Reads a moment in any spelling of ISO 8601.

The standard library reads `T03.5` as half a second past three. It, dateutil, isodate and aniso8601
each refuse leap seconds, and the last three turn a week 53 that does not exist into the next year.
"""

import calendar
import re
from datetime import UTC, date, datetime, time, timedelta

_MINUS = "\N{MINUS SIGN}"
_MOMENT = re.compile(
    rf"""(?:\+0{{0,2}})?(?P<year>\d{{4}})
    (?: -(?P<whole_month>\d\d)
      | -?W(?P<whole_week>\d\d)
      | (?P<dash>-?)
        (?: (?P<month>\d\d)(?P=dash)(?P<day>\d\d)
          | W(?P<week>\d\d)(?P=dash)(?P<weekday>[1-7])
          | (?P<day_of_year>\d{{3}}) )
        (?: [Tt ](?P<hour>\d\d)
            (?:(?P<colon>:?)(?P<minute>[0-5]\d)(?:(?P=colon)(?P<second>[0-5]\d|60))?)?
            (?:[.,](?P<fraction>\d++))?
            (?: [Zz]
              | (?P<sign>[-+{_MINUS}])(?P<zone_hours>[01]\d|2[0-3])(?::?(?P<zone_minutes>[0-5]\d))?
            )? )?
    )?""",
    re.VERBOSE | re.ASCII,
)
_UNITS = {
    "hour": timedelta(hours=1),
    "minute": timedelta(minutes=1),
    "second": timedelta(seconds=1),
}
_FRACTION_DIGITS = 20  # Later ones are far below a microsecond.


class NotInCalendar(ValueError):
    """A week 53 or a leap second, where there is none."""


def parse(text: str, earliest_year: int = 1900) -> datetime:
    """The moment in UTC, which is also assumed if there is no offset. Raises ValueError.

    A year, a month, a week or a day stands for its start, and a leap second for the second after.
    """
    found = _MOMENT.fullmatch(text)
    if not found:
        raise ValueError("must be an ISO 8601 time")
    if not earliest_year <= int(found["year"]) < 3000:
        raise ValueError(f"the year must be from {earliest_year} to 2999")
    moment = datetime.combine(_day(found), time(), UTC) + _time_of_day(found) - _offset(found)
    # UTC inserts a second only at the end of a month.
    if found["second"] == "60" and (moment.day, moment.hour, moment.minute) != (1, 0, 0):
        raise NotInCalendar("a leap second must end a month in UTC")
    return moment


def _day(found: re.Match[str]) -> date:
    year = int(found["year"])
    if week := found["week"] or found["whole_week"]:
        if week == "53" and date(year, 12, 28).isocalendar().week < 53:
            raise NotInCalendar(f"{year} has 52 weeks")
        return date.fromisocalendar(year, int(week), int(found["weekday"] or 1))
    if number := found["day_of_year"]:
        if not 1 <= int(number) <= 365 + calendar.isleap(year):
            raise ValueError(f"{year} has no day {number}")
        return date(year, 1, 1) + timedelta(days=int(number) - 1)
    return date(year, int(found["month"] or found["whole_month"] or 1), int(found["day"] or 1))


def _time_of_day(found: re.Match[str]) -> timedelta:
    given = [(int(found[name]), unit) for name, unit in _UNITS.items() if found[name]]
    elapsed = sum((count * unit for count, unit in given), timedelta())
    fraction = (found["fraction"] or "").rstrip("0")
    if int(found["hour"] or 0) >= 24 and (elapsed > timedelta(days=1) or fraction):
        raise ValueError("a day ends at 24:00")
    if digits := fraction[:_FRACTION_DIGITS]:
        _, last_unit = given[-1]
        microseconds = last_unit // timedelta.resolution * int(digits) // 10 ** len(digits)
        elapsed += timedelta(microseconds=microseconds)
    return elapsed


def _offset(found: re.Match[str]) -> timedelta:
    size = timedelta(hours=int(found["zone_hours"] or 0), minutes=int(found["zone_minutes"] or 0))
    return size if found["sign"] == "+" else -size
