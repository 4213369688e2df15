"""The last part of an entry's URL."""

import re
import unicodedata
from itertools import count

from slugify import slugify
from sqlalchemy import (
    bindparam,
    select,
)
from sqlmodel import col

from models.opentil.tables import Entry
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

_ACCENTED = re.compile("[\u00c0-\u024f\u0300-\u036f\u1e00-\u1eff]")
_OWNER = Query(select(col(Entry.id)).where(*matches(Entry, "site_id", "slug")))
_SLUGS_BETWEEN = Query(
    select(col(Entry.slug)).where(
        *matches(Entry, "site_id"),
        col(Entry.slug) >= bindparam("low"),
        col(Entry.slug) < bindparam("high"),
    )
)


def parameterize(text: str) -> str:
    """As Rails does it: Latin letters lose their accents, and other scripts are left out."""
    latin = _ACCENTED.sub(lambda letter: slugify(letter[0]), unicodedata.normalize("NFC", text))
    return re.sub("[^A-Za-z0-9_]+", "-", latin).strip("-").lower()


def owner(db: Db, site_id: int, slug: str) -> int | None:
    return _OWNER.first(db, site_id=site_id, slug=slug)


def first_free(db: Db, site_id: int, slug: str) -> str:
    if not owner(db, site_id, slug):
        return slug
    # ":" follows "9", so every numbered form of the slug lies in this range.
    taken = set(_SLUGS_BETWEEN.all(db, site_id=site_id, low=f"{slug}-1", high=f"{slug}-:"))
    return next(free for number in count(2) if (free := f"{slug}-{number}") not in taken)
