"""A site's settings and counts."""

from dataclasses import dataclass
from datetime import datetime
from functools import cache
from importlib.resources import files

from sqlmodel import col, func, select

from models.opentil.generated import wire
from models.opentil.tables import Entry, Label, Site
from triptych.kit.content.text import fold
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems
from triptych.refusals import NotFound


@dataclass(frozen=True)
class Activity:
    published: int
    categories: int
    last_posted_at: datetime | None


def find(db: Db, username: str) -> Site | None:
    return db.session.exec(select(Site).where(Site.username_key == fold(username))).first()


def named(db: Db, username: str) -> Site:
    if site := find(db, username):
        return site
    raise NotFound(f"There is no site {username}")


def scheduled_count(db: Db, site_id: int, now: datetime) -> int:
    waiting = Entry.site_id == site_id, col(Entry.published_at) > now
    return db.session.exec(select(func.count()).where(*waiting)).one()


def published_count(db: Db, site: Site, now: datetime) -> int:
    return site.entries_count - site.drafts_count - scheduled_count(db, site.id, now)


def activity(db: Db, site: Site, now: datetime) -> Activity:
    categories = select(func.count()).where(Label.site_id == site.id, Label.kind == "category")
    latest = select(func.max(Entry.published_at)).where(
        Entry.site_id == site.id, col(Entry.published_at) <= now
    )
    return Activity(
        published_count(db, site, now),
        db.session.exec(categories).one(),
        db.session.exec(latest).one(),
    )


def change(site: Site, changes: wire.UpdateSiteRequest, problems: Problems, now: datetime) -> None:
    values = changes.site.given() if changes.site else {}
    if values.get("timezone", site.timezone) not in _timezones():
        problems.add("timezone", "is not an IANA time zone")
    problems.raise_any()
    if preferences := changes.preferences:
        values |= {k: v or None for k, v in preferences.given("custom_instructions").items()}
        if preferences.defaults and preferences.defaults.visibility:
            values["default_visibility"] = preferences.defaults.visibility
    if any(getattr(site, name) != value for name, value in values.items()):
        site.sqlmodel_update(values | {"updated_at": now})


@cache
def _timezones() -> frozenset[str]:
    """From the tzdata package rather than the system, so that every server knows the same ones."""
    return frozenset(files("tzdata").joinpath("zones").read_text().split())
