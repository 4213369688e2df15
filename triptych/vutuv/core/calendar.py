"""vutuv's days begin and end in Berlin."""

from datetime import date, datetime
from zoneinfo import ZoneInfo

_HOME = ZoneInfo("Europe/Berlin")


def today(now: datetime) -> date:
    return now.astimezone(_HOME).date()
