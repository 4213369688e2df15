"""A site's settings and counts."""

from datetime import datetime
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from sqlalchemy import (
    bindparam,
    func,
    select,
)
from sqlmodel import col

from models.opentil.generated import wire
from models.opentil.tables import Entry, Label, Site
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, Problems, RuleError
from triptych.opentil import listings


class NoSuchSite(Missing):
    username: str


class UnknownTimezone(RuleError):
    pass


class Activity(NamedTuple):
    scheduled: int
    categories: int
    last_posted_at: datetime | None


_BY_NAME = Query(select_by(Site, "username_key"))
_SCHEDULED = select(func.count()).where(*matches(Entry, "site_id"), listings.IS_SCHEDULED)
_CATEGORIES = select(func.count()).where(*matches(Label, "site_id"), col(Label.kind) == "category")
_LAST_POSTED = select(func.max(col(Entry.published_at))).where(
    *matches(Entry, "site_id"), col(Entry.published_at) <= bindparam("now")
)
_ACTIVITY = Query(
    select(
        _SCHEDULED.scalar_subquery(), _CATEGORIES.scalar_subquery(), _LAST_POSTED.scalar_subquery()
    ),
    Activity,
)


def find(db: Db, username: str) -> Site | None:
    return _BY_NAME.first(db, username_key=fold(username))


def named(db: Db, username: str) -> Site:
    if site := find(db, username):
        return site
    raise NoSuchSite(username)


def activity(db: Db, site: Site, now: datetime) -> Activity:
    return _ACTIVITY.one(db, site_id=site.id, now=now)


def change(
    db: Db, site: Site, changes: wire.UpdateSiteRequest, problems: Problems, now: datetime
) -> Site:
    values = changes.site.given() if changes.site else {}
    if values.get("timezone", site.timezone) not in _timezones():
        problems.add("timezone", UnknownTimezone())
    problems.raise_any()
    if preferences := changes.preferences:
        values |= {
            name: text or None for name, text in preferences.given("custom_instructions").items()
        }
        if preferences.defaults and preferences.defaults.visibility:
            values["default_visibility"] = preferences.defaults.visibility
    is_changed = any(getattr(site, name) != value for name, value in values.items())
    return db.update(site, **values, updated_at=now) if is_changed else site


@cache
def _timezones() -> frozenset[str]:
    """From the tzdata package rather than the system, so that every server knows the same ones."""
    return frozenset(files("tzdata").joinpath("zones").read_text().split())
