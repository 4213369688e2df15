"""The last part of an entry's URL."""

import re
import unicodedata
from itertools import count

from slugify import slugify
from sqlmodel import col, select

from models.opentil.tables import Entry
from triptych.kit.database import Db

_ACCENTED = re.compile("[\u00c0-\u024f\u0300-\u036f\u1e00-\u1eff]")


def parameterize(text: str) -> str:
    """As Rails does it: Latin letters lose their accents, and other scripts are left out."""
    latin = _ACCENTED.sub(lambda letter: slugify(letter[0]), unicodedata.normalize("NFC", text))
    return re.sub("[^A-Za-z0-9_]+", "-", latin).strip("-").lower()


def owner(db: Db, site_id: int, slug: str) -> int | None:
    return db.exec(select(Entry.id).where(Entry.site_id == site_id, Entry.slug == slug)).first()


def first_free(db: Db, site_id: int, slug: str) -> str:
    if not owner(db, site_id, slug):
        return slug
    numbered = col(Entry.slug).between(f"{slug}-1", f"{slug}-:")  # ":" follows "9".
    taken = set(db.exec(select(Entry.slug).where(Entry.site_id == site_id, numbered)))
    return next(it for number in count(2) if (it := f"{slug}-{number}") not in taken)
