"""Where uploads and images lie in the file store."""

from collections.abc import Iterator

from sqlalchemy import (
    select,
)
from sqlmodel import col

from models.opentil.tables import Image, Upload
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

SIZES = ("full", "medium", "thumb")
# An upload's bytes are stored from when they arrive until an image is made of them.
IS_WAITING = col(Upload.received) & col(Upload.image_id).is_(None)

_IMAGE_KEYS = Query(select(col(Image.key)))
_WAITING_UPLOADS = Query(select(col(Upload.signed_id)).where(IS_WAITING))


def upload_key(signed_id: str) -> str:
    return f"opentil/uploads/{signed_id}"


def image_key(key: str, size: str) -> str:
    return f"opentil/images/{key}-{size}"


def image_keys(key: str) -> list[str]:
    return [image_key(key, size) for size in SIZES]


def stored_keys(db: Db) -> Iterator[str]:
    for key in _IMAGE_KEYS.all(db):
        yield from image_keys(key)
    yield from map(upload_key, _WAITING_UPLOADS.all(db))
