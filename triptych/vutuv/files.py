"""Where the versions of images lie in the file store."""

from collections.abc import Iterator

from sqlalchemy import select
from sqlmodel import col

from models.vutuv.tables import Image
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db

VERSIONS = THUMB, FEED, LARGE, PREVIEW = "thumb.avif", "feed.avif", "large.avif", "og.jpg"
_IMAGE_TOKENS = Query(select(col(Image.token)))


def image_key(token: str, version: str) -> str:
    return f"vutuv/images/{token}-{version}"


def image_keys(token: str) -> list[str]:
    return [image_key(token, version) for version in VERSIONS]


def stored_keys(db: Db) -> Iterator[str]:
    for token in _IMAGE_TOKENS.all(db):
        yield from image_keys(token)
