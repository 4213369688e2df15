"""Pictures for posts. Only the versions made here are kept, never the upload itself."""

import re
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from sqlalchemy import Nullable, bindparam, select
from sqlmodel import col

from models.vutuv.tables import Image, Member, Post
from triptych.kit import randomness
from triptych.kit.content import images
from triptych.kit.db.expressions import matches, one_of, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import BadImage, Invalid, Missing, Problems, RuleError
from triptych.kit.stores.files import Files, discard_files, read_file, store_files
from triptych.kit.threads import Pool
from triptych.vutuv.core import visibility
from triptych.vutuv.files import FEED, LARGE, PREVIEW, THUMB, VERSIONS, image_key, image_keys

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
_THUMB_SIDE, _FEED_BOX, _LARGE_BOX, _PREVIEW_BOX = 320, (1200, 1200), (1600, 1600), (1200, 3200)
# The last two keep enough of a panorama for its thumb.
_BOXES = _FEED_BOX, _LARGE_BOX, _PREVIEW_BOX, (8000, _THUMB_SIDE), (_THUMB_SIDE, 8000)
_RENDERERS: dict[str, Callable[[images.Picture], bytes]] = {
    THUMB: lambda picture: picture.cropped("AVIF", _THUMB_SIDE),
    FEED: lambda picture: picture.fitted("AVIF", _FEED_BOX),
    LARGE: lambda picture: picture.fitted("AVIF", _LARGE_BOX),
    PREVIEW: lambda picture: picture.fitted("JPEG", _PREVIEW_BOX),
}
_PLACEHOLDER_SIZE = 160, 120
_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_OF_POST = Query(select_by(Image, "post_id").order_by(col(Image.position)))
_OF_POSTS = Query(select(Image).where(one_of(col(Image.post_id), "ids")))
_BY_IDS = Query(select(Image).where(one_of(col(Image.id), "ids")))
_WITH_OWNER_AND_READABILITY = Query(
    select(Image, Member, col(Post.audience_id).is_(None), Nullable(visibility.POST))
    .join_from(Image, Member, col(Member.id) == Image.owner_id)
    .outerjoin(Post, col(Post.id) == Image.post_id)
    .where(*matches(Image, "token"))
)
_STALE = Query(
    select(Image).where(col(Image.post_id).is_(None), col(Image.created_at) <= bindparam("cutoff"))
)


class Version(NamedTuple):
    content: bytes
    owner: Member
    is_public: bool


class FileTooLarge(RuleError):
    limit: int


class WrongExtension(BadImage):
    pass


class NotOwnUploads(RuleError):
    """An id names neither one of the post's images nor a pending one of its author."""


def admit(filename: str, size: int) -> ContentType:
    if size > MAX_BYTES:
        raise FileTooLarge(MAX_BYTES)
    _, dot, extension = filename.lower().rpartition(".")
    if not dot or extension not in _TYPES:
        raise Invalid.field("image", WrongExtension())
    return _TYPES[extension]


def upload(db: Db, files: Files, owner_id: str, content: bytes, alt: str, now: datetime) -> Image:
    token = _new_token()
    try:
        with (
            db.commit_and_release(Pool.UPLOADS),
            images.decode(content, _FORMATS, _BOXES) as picture,
        ):
            versions = _versions(token, picture)
    except BadImage as error:
        raise Invalid.field("image", error) from None
    store_files(db, files, versions)
    return db.insert(
        Image,
        token=token,
        owner_id=owner_id,
        alt=alt.strip() if len(alt.strip()) <= MAX_ALT else "",
        width=picture.width,
        height=picture.height,
        created_at=now,
    )


def add_placeholder(db: Db, files: Files, owner: Member, id: str, alt: str, now: datetime) -> None:
    """A pending image for a seed. A seed is one transaction, so the files follow its commit."""
    token, (width, height) = _new_token(), _PLACEHOLDER_SIZE

    def store() -> None:
        with images.decode(images.blank(_PLACEHOLDER_SIZE), _FORMATS, _BOXES) as picture:
            versions = _versions(token, picture)
        for key, content in versions.items():
            files.put(key, content)

    db.insert(
        Image,
        id=id,
        token=token,
        owner_id=owner.id,
        alt=alt,
        width=width,
        height=height,
        created_at=now,
    )
    db.after_commit(Pool.UPLOADS, store)


def _new_token() -> str:
    return randomness.token_urlsafe(16)


def _versions(token: str, picture: images.Picture) -> dict[str, bytes]:
    return {image_key(token, name): _RENDERERS[name](picture) for name in VERSIONS}


def pending(db: Db, owner: Member, id: str, now: datetime) -> Image:
    image = db.get(Image, id)
    if image is None or not _is_pending(image, owner.id, now):
        raise Missing
    return image


def of(db: Db, post: Post) -> Sequence[Image]:
    return _OF_POST.all(db, post_id=post.id)


def of_posts(db: Db, ids: Sequence[str]) -> Sequence[Image]:
    return _OF_POSTS.all(db, ids=ids) if ids else []


def choose(
    db: Db,
    author: Member,
    attached: Sequence[Image],
    ids: Iterable[str],
    problems: Problems,
    now: datetime,
) -> Sequence[Image]:
    """The images with these ids, each one of those `attached` or a pending one of the author."""
    wanted = dict.fromkeys(filter(_UUID.fullmatch, map(str.lower, ids)))
    usable = {image.id: image for image in attached}
    if others := wanted.keys() - usable.keys():
        found = _BY_IDS.all(db, ids=others)
        usable |= {image.id: image for image in found if _is_pending(image, author.id, now)}
    chosen = [usable[id] for id in wanted if id in usable]
    if len(chosen) < len(wanted):
        problems.add("image_ids", NotOwnUploads())
    return chosen


def attach(db: Db, post: Post, chosen: Iterable[Image]) -> list[Image]:
    return [
        db.update(image, post_id=post.id, position=position)
        for position, image in enumerate(chosen)
    ]


def discard(db: Db, files: Files, unwanted: Iterable[Image]) -> None:
    for image in unwanted:
        db.delete(image)
        discard_files(db, files, image_keys(image.token))


def read(
    db: Db, files: Files, viewer: Member | None, token: str, version: str, now: datetime
) -> Version:
    """For those who may read the image's post."""
    found = _WITH_OWNER_AND_READABILITY.first(db, token=token, viewer=visibility.id_of(viewer))
    if found and version in VERSIONS:
        image, owner, is_unrestricted, readable = found
        allowed = readable if image.post_id else viewer and _is_pending(image, viewer.id, now)
        if allowed and (content := read_file(db, files, image_key(token, version))):
            return Version(content, owner, bool(image.post_id and is_unrestricted))
    raise Missing


def sweep(db: Db, files: Files, now: datetime) -> None:
    discard(db, files, _STALE.all(db, cutoff=_cutoff(now)))


def _cutoff(now: datetime) -> datetime:
    return now - timedelta(hours=PENDING_HOURS)


def _is_pending(image: Image, owner_id: str, now: datetime) -> bool:
    return image.owner_id == owner_id and not image.post_id and image.created_at > _cutoff(now)
