"""Pictures for posts. Only the versions made here are kept, never the upload itself."""

import re
import secrets
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta
from typing import Literal

from sqlalchemy import bindparam
from sqlmodel import col, select

from models.vutuv.tables import Image, Member, Post
from triptych.kit.content import images
from triptych.kit.db.transaction import Db
from triptych.kit.errors import BadImage, Problems
from triptych.kit.stores.files import Files, discard_files, read_file, store_files
from triptych.kit.threads import Pool
from triptych.refusals import InvalidInput, NotFound, TooLarge, refusal_for
from triptych.vutuv.core import visibility

ContentType = Literal["image/jpeg", "image/png", "image/webp"]
MAX_BYTES = 6_000_000
MAX_ALT = 255
PENDING_HOURS = 24
_TYPES: dict[str, ContentType] = {
    "jpg": "image/jpeg",
    "jpeg": "image/jpeg",
    "png": "image/png",
    "webp": "image/webp",
}
_FORMATS = ("JPEG", "PNG", "WEBP")
_THUMB_SIDE, _FEED, _LARGE, _PREVIEW = 320, (1200, 1200), (1600, 1600), (1200, 3200)
# The last two keep enough of a panorama for its thumb.
_BOXES = _FEED, _LARGE, _PREVIEW, (8000, _THUMB_SIDE), (_THUMB_SIDE, 8000)
_VERSIONS: dict[str, Callable[[images.Picture], bytes]] = {
    "thumb.avif": lambda picture: picture.cropped("AVIF", _THUMB_SIDE),
    "feed.avif": lambda picture: picture.fitted("AVIF", _FEED),
    "large.avif": lambda picture: picture.fitted("AVIF", _LARGE),
    "og.jpg": lambda picture: picture.fitted("JPEG", _PREVIEW),
}
_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_OF_POST = select(Image).filter_by(post_id=bindparam("post")).order_by(col(Image.position))


class Unusable(InvalidInput):
    """The upload is no image that a post can have."""


def admit(filename: str, size: int) -> ContentType:
    if size > MAX_BYTES:
        raise TooLarge(f"An image may have {MAX_BYTES} bytes.")
    _, dot, extension = filename.lower().rpartition(".")
    if not dot or extension not in _TYPES:
        raise Unusable.field("image", "must be a .jpg, .jpeg, .png or .webp file")
    return _TYPES[extension]


def upload(db: Db, files: Files, owner_id: str, content: bytes, alt: str, now: datetime) -> Image:
    token = secrets.token_urlsafe(16)
    try:
        with (
            db.commit_and_release(Pool.UPLOADS),
            images.decode(content, _FORMATS, _BOXES) as picture,
        ):
            versions = {_key(token, version): make(picture) for version, make in _VERSIONS.items()}
    except BadImage as error:
        raise Unusable.field("image", refusal_for(error).message) from None
    store_files(db, files, versions)
    alt = alt.strip() if len(alt.strip()) <= MAX_ALT else ""
    width, height = picture.width, picture.height
    return db.session.insert(
        Image(token=token, owner_id=owner_id, alt=alt, width=width, height=height, created_at=now)
    )


def pending(db: Db, owner: Member, id: str, now: datetime) -> Image:
    image = db.session.get(Image, id)
    if image is None or not _is_pending(image, owner.id, now):
        raise NotFound
    return image


def of(db: Db, post: Post) -> Sequence[Image]:
    return db.session.exec(_OF_POST, params={"post": post.id}).all()


def choose(
    db: Db, post: Post, ids: Iterable[str], problems: Problems, now: datetime
) -> Sequence[Image]:
    """The images with these ids, each the post's own or a pending one of its author."""
    wanted = dict.fromkeys(filter(_UUID.fullmatch, map(str.lower, ids)))
    chosen = [
        image
        for id in wanted
        if (image := db.session.get(Image, id))
        and (image.post_id == post.id or _is_pending(image, post.author_id, now))
    ]
    if len(chosen) < len(wanted):
        problems.add("image_ids", "must be your own pending uploads")
    return chosen


def attach(post: Post, chosen: Iterable[Image]) -> None:
    for position, image in enumerate(chosen):
        image.post_id, image.position = post.id, position


def discard(db: Db, files: Files, unwanted: Iterable[Image]) -> None:
    for image in unwanted:
        db.session.delete(image)
        discard_files(db, files, (_key(image.token, version) for version in _VERSIONS))
    db.session.flush()


def read(
    db: Db, files: Files, viewer: Member | None, token: str, version: str, now: datetime
) -> tuple[bytes, Member]:
    """A version's bytes and the image's owner, for those who may read its post."""
    query = (
        select(Image, Member, visibility.POST)
        .join(Member, col(Member.id) == Image.owner_id)
        .outerjoin(Post, col(Post.id) == Image.post_id)
        .where(Image.token == token)
    )
    found = db.session.exec(query, params=visibility.seen_by(viewer)).first()
    if found and version in _VERSIONS:
        image, owner, readable = found
        allowed = readable if image.post_id else viewer and _is_pending(image, viewer.id, now)
        if allowed and (content := read_file(db, files, _key(token, version))):
            return content, owner
    raise NotFound


def sweep(db: Db, files: Files, now: datetime) -> None:
    stale = select(Image).where(col(Image.post_id).is_(None), Image.created_at <= _cutoff(now))
    discard(db, files, db.session.exec(stale).all())


def stored_keys(db: Db) -> Iterable[str]:
    return (
        _key(token, version)
        for token in db.session.exec(select(Image.token))
        for version in _VERSIONS
    )


def _cutoff(now: datetime) -> datetime:
    return now - timedelta(hours=PENDING_HOURS)


def _is_pending(image: Image, owner_id: str, now: datetime) -> bool:
    return image.owner_id == owner_id and not image.post_id and image.created_at > _cutoff(now)


def _key(token: str, version: str) -> str:
    return f"vutuv/images/{token}-{version}"
