"""Uploads, and the images that are made from them."""

import base64
import hashlib
from contextlib import suppress
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import (
    bindparam,
    func,
    select,
)
from sqlmodel import col

from models.opentil.generated.wire import ImageType
from models.opentil.tables import Image, Site, Upload
from triptych.kit import randomness, threads
from triptych.kit.content import image_files, images
from triptych.kit.db.expressions import matches, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError
from triptych.kit.stores.files import Files, discard_files, read_file, store_files
from triptych.kit.threads import Pool
from triptych.opentil.files import IS_WAITING, SIZES, image_key, image_keys, upload_key

QUOTA = 2**30
UPLOAD_LIFE = timedelta(hours=1)
_TYPES: dict[str, ImageType] = {
    "PNG": "image/png",
    "JPEG": "image/jpeg",
    "GIF": "image/gif",
    "WEBP": "image/webp",
}
_BOXES = [(1200, 1200), (320, 320)]  # Of the sizes after `full`.

_IMAGE = Query(select_by(Image, "site_id", "key"))
_EXPIRED_UPLOADS = Query(select(Upload).where(col(Upload.expires_at) <= bindparam("now")))
_WAITING_BYTES = select(func.coalesce(func.sum(col(Upload.byte_size)), 0)).where(
    col(Upload.site_id) == Site.id, IS_WAITING
)
_USED_BYTES = Query(
    select(col(Site.image_bytes) + _WAITING_BYTES.scalar_subquery()).where(*matches(Site, "id"))
)


class UnknownUpload(RuleError):
    """No upload of this site has this signed id, or it has expired."""


class WrongSize(RuleError):
    pass


class WrongChecksum(RuleError):
    pass


class NotUploaded(RuleError):
    pass


class StorageFull(RuleError):
    pass


class NoSuchImage(Missing):
    pass


class _StoredImage(NamedTuple):
    key: str
    content_type: ImageType
    width: int
    height: int
    bytes_of_all_sizes: int


def presign(db: Db, site_id: int, byte_size: int, checksum: str, now: datetime) -> Upload:
    _check_quota(db, site_id, byte_size)
    return db.insert(
        Upload,
        signed_id=randomness.token_hex(16),
        site_id=site_id,
        byte_size=byte_size,
        checksum=checksum,
        expires_at=now + UPLOAD_LIFE,
    )


def find_upload(db: Db, signed_id: str, now: datetime) -> Upload | None:
    upload = db.get(Upload, signed_id)
    return upload if upload and upload.expires_at > now else None


def receive(db: Db, files: Files, signed_id: str, content: bytes, now: datetime) -> None:
    upload = find_upload(db, signed_id, now)
    if upload is None or upload.image_id:
        raise UnknownUpload
    if len(content) != upload.byte_size:
        raise WrongSize
    with db.commit_and_release(Pool.UPLOADS):
        digest = hashlib.md5(content, usedforsecurity=False).digest()
    if base64.b64encode(digest).decode() != upload.checksum:
        raise WrongChecksum
    if not upload.received:
        _check_quota(db, upload.site_id, upload.byte_size)
    with db.commit_and_release(Pool.UPLOADS):
        files.put(upload_key(signed_id), content)
    upload = _own_upload(db, upload.site_id, signed_id, now)
    if not upload.received:
        # Other uploads may have taken the room meanwhile. The sweep then deletes these bytes.
        _check_quota(db, upload.site_id, upload.byte_size)
        db.update(upload, received=True)


def create(
    db: Db, files: Files, site_id: int, signed_id: str, description: str | None, now: datetime
) -> Image:
    upload = _own_upload(db, site_id, signed_id, now)
    if upload.image_id is None and upload.received:
        threads.require(Pool.UPLOADS)
        content = read_file(db, files, upload_key(signed_id))
        stored = _store_sizes(db, files, content) if content else None
        upload = _own_upload(db, site_id, signed_id, now)
        if stored and upload.image_id is None:
            return _replace_upload(db, files, upload, stored, description, now)
        if stored:  # A repeat of this request was quicker.
            discard_files(db, files, image_keys(stored.key))
    if upload.image_id is None:
        raise NotUploaded
    return db.get_one(Image, upload.image_id)


def file_name(image: Image, size: str) -> str:
    return f"{size}.{image.content_type.removeprefix('image/').replace('jpeg', 'jpg')}"


def read(db: Db, files: Files, site_id: int, key: str, name: str) -> tuple[bytes, ImageType]:
    image, size = _IMAGE.first(db, site_id=site_id, key=key), name.partition(".")[0]
    if image is None or size not in SIZES or name != file_name(image, size):
        raise NoSuchImage
    if not (content := read_file(db, files, image_key(key, size))):
        raise NoSuchImage
    if size == "full" and image.content_type != "image/jpeg":
        content = _stripped_if_animated(content)
    return content, image.content_type


def _stripped_if_animated(content: bytes) -> bytes:
    """Version 0.1.0 stored an animation as it came, with the place where it was taken."""
    with suppress(ValueError):
        if (file := image_files.read(content)).frames > 1:
            return file.content
    return content


def sweep(db: Db, files: Files, now: datetime) -> None:
    for upload in _EXPIRED_UPLOADS.all(db, now=now):
        db.delete(upload)
        discard_files(db, files, [upload_key(upload.signed_id)])


def _own_upload(db: Db, site_id: int, signed_id: str, now: datetime) -> Upload:
    upload = find_upload(db, signed_id, now)
    if upload is None or upload.site_id != site_id:
        raise UnknownUpload
    return upload


def _check_quota(db: Db, site_id: int, more: int) -> None:
    """It counts every stored byte: all sizes of each image, and uploads that wait to become one."""
    if _USED_BYTES.one(db, id=site_id) + more > QUOTA:
        raise StorageFull


def _store_sizes(db: Db, files: Files, content: bytes) -> _StoredImage:
    key = randomness.token_hex(12)
    with images.decode(content, list(_TYPES), _BOXES, whole=True) as picture:
        sizes = [picture.whole(), *(picture.fitted(picture.format, box) for box in _BOXES)]
    store_files(db, files, dict(zip(image_keys(key), sizes, strict=True)))
    content_type = _TYPES[picture.format]
    return _StoredImage(key, content_type, picture.width, picture.height, sum(map(len, sizes)))


def _replace_upload(
    db: Db,
    files: Files,
    upload: Upload,
    stored: _StoredImage,
    description: str | None,
    now: datetime,
) -> Image:
    _check_quota(db, upload.site_id, stored.bytes_of_all_sizes - upload.byte_size)
    image = db.insert(
        Image,
        site_id=upload.site_id,
        key=stored.key,
        content_type=stored.content_type,
        byte_size=upload.byte_size,
        width=stored.width,
        height=stored.height,
        description=description,
        created_at=now,
    )
    db.update(upload, image_id=image.id)
    db.increment(Site, upload.site_id, image_bytes=stored.bytes_of_all_sizes)
    discard_files(db, files, [upload_key(upload.signed_id)])
    return image
