"""Uploads, and the images that are made from them."""

import base64
import hashlib
import secrets
from collections.abc import Iterator
from datetime import datetime, timedelta

from sqlmodel import col, func, select

from models.opentil.generated.wire import ImageType
from models.opentil.tables import Image, Site, Upload
from triptych.kit import threads
from triptych.kit.content import images
from triptych.kit.db.transaction import Db
from triptych.kit.errors import BadImage
from triptych.kit.stores.files import Files, discard_files, read_file, store_files
from triptych.kit.threads import Pool
from triptych.refusals import BadRequest, NotFound, Unprocessable, refusal_for

QUOTA = 2**30
UPLOAD_LIFE = timedelta(hours=1)
_TYPES: dict[str, ImageType] = {
    "PNG": "image/png",
    "JPEG": "image/jpeg",
    "GIF": "image/gif",
    "WEBP": "image/webp",
}
_BOXES = {"medium": (1200, 1200), "thumb": (320, 320)}
_SIZES = ("full", *_BOXES)
_WAITING = col(Upload.received), col(Upload.image_id).is_(None)


def presign(db: Db, site_id: int, byte_size: int, checksum: str, now: datetime) -> Upload:
    _check_quota(db, site_id, byte_size)
    upload = Upload(
        signed_id=secrets.token_hex(16),
        site_id=site_id,
        byte_size=byte_size,
        checksum=checksum,
        expires_at=now + UPLOAD_LIFE,
    )
    return db.session.insert(upload)


def find_upload(db: Db, signed_id: str, now: datetime) -> Upload | None:
    upload = db.session.get(Upload, signed_id)
    return upload if upload and upload.expires_at > now else None


def receive(db: Db, files: Files, signed_id: str, content: bytes, now: datetime) -> None:
    upload = find_upload(db, signed_id, now)
    if upload is None or upload.image_id:
        raise _invalid_id()
    size, checksum, site_id = upload.byte_size, upload.checksum, upload.site_id
    is_repeat = upload.received
    if len(content) != size:
        raise Unprocessable("The bytes do not have the announced size", reason="upload_mismatch")
    with db.commit_and_release(Pool.UPLOADS):
        digest = hashlib.md5(content, usedforsecurity=False).digest()
    if base64.b64encode(digest).decode() != checksum:
        raise Unprocessable(
            "The bytes do not have the announced checksum", reason="upload_mismatch"
        )
    if not is_repeat:
        _check_quota(db, site_id, size)
    with db.commit_and_release(Pool.UPLOADS):
        files.put(_upload_key(signed_id), content)
    upload = _own_upload(db, site_id, signed_id, now)
    if not upload.received:
        # Other uploads may have taken the room meanwhile. The sweep then deletes these bytes.
        _check_quota(db, site_id, size)
        upload.received = True


def create(
    db: Db, files: Files, site_id: int, signed_id: str, description: str | None, now: datetime
) -> Image:
    upload = _own_upload(db, site_id, signed_id, now)
    if upload.image_id is None and upload.received:
        threads.require(Pool.UPLOADS)
        content = read_file(db, files, _upload_key(signed_id))
        made = _store_sizes(db, files, site_id, content, now) if content else None
        upload = _own_upload(db, site_id, signed_id, now)
        if made and upload.image_id:  # A repeat of this request was quicker.
            discard_files(db, files, _image_keys(made[0].key))
        elif made:
            image, stored_bytes = made
            _check_quota(db, site_id, stored_bytes - upload.byte_size)
            image.description = description
            upload.image_id = db.session.insert(image).id
            db.session.get_one(Site, site_id).image_bytes += stored_bytes
            discard_files(db, files, [_upload_key(signed_id)])
    if upload.image_id is None:
        raise Unprocessable("The bytes have not been uploaded", reason="file_not_uploaded")
    return db.session.get_one(Image, upload.image_id)


def file_name(image: Image, size: str) -> str:
    return f"{size}.{image.content_type.removeprefix('image/').replace('jpeg', 'jpg')}"


def read(db: Db, files: Files, site_id: int, key: str, name: str) -> tuple[bytes, ImageType]:
    image = db.session.exec(select(Image).where(Image.key == key, Image.site_id == site_id)).first()
    size = name.partition(".")[0]
    if image and size in _SIZES and name == file_name(image, size):
        content_type = image.content_type
        if content := read_file(db, files, _image_key(key, size)):
            return content, content_type
    raise NotFound("There is no such image")


def sweep(db: Db, files: Files, now: datetime) -> None:
    for upload in db.session.exec(select(Upload).where(Upload.expires_at <= now)).all():
        db.session.delete(upload)
        discard_files(db, files, [_upload_key(upload.signed_id)])


def stored_keys(db: Db) -> Iterator[str]:
    for key in db.session.exec(select(Image.key)).all():
        yield from _image_keys(key)
    yield from map(_upload_key, db.session.exec(select(Upload.signed_id).where(*_WAITING)))


def _own_upload(db: Db, site_id: int, signed_id: str, now: datetime) -> Upload:
    upload = find_upload(db, signed_id, now)
    if upload is None or upload.site_id != site_id:
        raise _invalid_id()
    return upload


def _invalid_id() -> BadRequest:
    return BadRequest("The signed_id is unknown or has expired", reason="invalid_signed_id")


def _check_quota(db: Db, site_id: int, more: int) -> None:
    """It counts every stored byte: all sizes of each image, and uploads that wait to become one."""
    waiting = select(func.coalesce(func.sum(Upload.byte_size), 0)).where(*_WAITING)
    used = (
        db.session.get_one(Site, site_id).image_bytes
        + db.session.exec(waiting.where(Upload.site_id == site_id)).one()
    )
    if used + more > QUOTA:
        raise Unprocessable("The site's storage is full", reason="storage_limit_exceeded")


def _store_sizes(
    db: Db, files: Files, site_id: int, content: bytes, now: datetime
) -> tuple[Image, int]:
    """The image's row, which is not yet inserted, and the bytes that its files take."""
    key, boxes = secrets.token_hex(12), list(_BOXES.values())
    try:
        with images.decode(content, list(_TYPES), boxes, whole=True) as picture:
            sizes = [picture.whole(), *(picture.fitted(picture.format, box) for box in boxes)]
    except BadImage as error:
        raise Unprocessable(refusal_for(error).message, reason="corrupt_image") from None
    store_files(db, files, dict(zip(_image_keys(key), sizes, strict=True)))
    image = Image(
        site_id=site_id,
        key=key,
        content_type=_TYPES[picture.format],
        byte_size=len(content),
        width=picture.width,
        height=picture.height,
        created_at=now,
    )
    return image, sum(map(len, sizes))


def _image_keys(key: str) -> list[str]:
    return [_image_key(key, size) for size in _SIZES]


def _upload_key(signed_id: str) -> str:
    return f"opentil/uploads/{signed_id}"


def _image_key(key: str, size: str) -> str:
    return f"opentil/images/{key}-{size}"
