"""The last part of an entry's URL."""

import re
import unicodedata
from itertools import count

from slugify import slugify
from sqlalchemy import bindparam
from sqlmodel import select

from models.opentil.tables import Entry
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db

_ACCENTED = re.compile("[\u00c0-\u024f\u0300-\u036f\u1e00-\u1eff]")
_OWNER: Prepared[Entry] = Prepared(
    select(Entry.id).filter_by(site_id=bindparam("site_id"), slug=bindparam("slug"))
)


def parameterize(text: str) -> str:
    """As Rails does it: Latin letters lose their accents, and other scripts are left out."""
    latin = _ACCENTED.sub(lambda letter: slugify(letter[0]), unicodedata.normalize("NFC", text))
    return re.sub("[^A-Za-z0-9_]+", "-", latin).strip("-").lower()


def owner(db: Db, site_id: int, slug: str) -> int | None:
    entry = _OWNER.first(db, site_id=site_id, slug=slug)
    return entry.id if entry else None


def first_free(db: Db, site_id: int, slug: str) -> str:
    if not owner(db, site_id, slug):
        return slug
    numbered = Entry.slug >= f"{slug}-1", Entry.slug < f"{slug}-:"  # ":" follows "9".
    taken = set(db.session.exec(select(Entry.slug).where(Entry.site_id == site_id, *numbered)))
    return next(it for number in count(2) if (it := f"{slug}-{number}") not in taken)
