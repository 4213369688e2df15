"""Uploads, and the images that are made from them."""

import base64
import hashlib
import secrets
from datetime import datetime, timedelta
from functools import partial

from sqlmodel import col, func, select

from models.opentil.generated.wire import ImageType
from models.opentil.tables import Image, Site, Upload
from triptych.kit import images
from triptych.kit.database import Db
from triptych.kit.errors import BadRequest, NotFound, Unprocessable
from triptych.kit.files import Files

QUOTA = 2**30
UPLOAD_LIFE = timedelta(hours=1)
_TYPES: dict[str, ImageType] = {
    "PNG": "image/png",
    "JPEG": "image/jpeg",
    "GIF": "image/gif",
    "WEBP": "image/webp",
}
_BOXES = {"full": images.MAX_PIXELS, "medium": 1200, "thumb": 320}


def presign(db: Db, site_id: int, byte_size: int, checksum: str, now: datetime) -> Upload:
    # Bytes that wait to become an image count too, or they could fill the disk.
    waiting = select(func.coalesce(func.sum(Upload.byte_size), 0)).where(
        Upload.site_id == site_id, col(Upload.received), col(Upload.image_id).is_(None)
    )
    _check_quota(db.get_one(Site, site_id), db.exec(waiting).one() + byte_size)
    upload = Upload(
        signed_id=secrets.token_hex(16),
        site_id=site_id,
        byte_size=byte_size,
        checksum=checksum,
        expires_at=now + UPLOAD_LIFE,
    )
    return db.insert(upload)


def find_upload(db: Db, signed_id: str, now: datetime) -> Upload | None:
    upload = db.get(Upload, signed_id)
    return upload if upload and upload.expires_at > now else None


def receive(db: Db, files: Files, signed_id: str, content: bytes, now: datetime) -> None:
    upload = find_upload(db, signed_id, now)
    if upload is None or upload.image_id:
        raise _invalid_id()
    size, checksum = upload.byte_size, upload.checksum
    with db.unlocked():
        if len(content) != size:
            raise Unprocessable(
                "The bytes do not have the announced size", reason="upload_mismatch"
            )
        if (
            base64.b64encode(hashlib.md5(content, usedforsecurity=False).digest()).decode()
            != checksum
        ):
            raise Unprocessable(
                "The bytes do not have the announced checksum", reason="upload_mismatch"
            )
        files.put(_upload_key(signed_id), content)
    db.merge(upload).received = True


def create(
    db: Db, files: Files, site_id: int, signed_id: str, description: str | None, now: datetime
) -> Image:
    upload = _own_upload(db, site_id, signed_id, now)
    if upload.image_id is None:
        _check_quota(db.get_one(Site, site_id), upload.byte_size)
        with db.unlocked():
            content = files.get(_upload_key(signed_id))
            image = _store_sizes(files, site_id, content, now) if content else None
        upload = _own_upload(db, site_id, signed_id, now)
        if image and upload.image_id:  # A repeat of this request was quicker.
            db.after_commit(partial(_delete_sizes, files, image.key))
        elif image:
            image.description = description
            upload.image_id = db.insert(image).id
            db.get_one(Site, site_id).image_bytes += image.byte_size
            db.after_commit(partial(files.delete, _upload_key(signed_id)))
    if upload.image_id is None:
        raise Unprocessable("The bytes have not been uploaded", reason="file_not_uploaded")
    return db.get_one(Image, upload.image_id)


def file_name(image: Image, size: str) -> str:
    return f"{size}.{image.content_type.removeprefix('image/').replace('jpeg', 'jpg')}"


def read(db: Db, files: Files, site_id: int, key: str, name: str) -> tuple[bytes, ImageType]:
    image = db.exec(select(Image).where(Image.key == key, Image.site_id == site_id)).first()
    size = name.partition(".")[0]
    known = image and size in _BOXES and name == file_name(image, size)
    content = files.get(_image_key(key, size)) if known else None
    if image is None or content is None:
        raise NotFound("There is no such image")
    return content, image.content_type


def sweep(db: Db, files: Files, now: datetime) -> None:
    for upload in db.exec(select(Upload).where(Upload.expires_at <= now)).all():
        db.delete(upload)
        db.after_commit(partial(files.delete, _upload_key(upload.signed_id)))


def _own_upload(db: Db, site_id: int, signed_id: str, now: datetime) -> Upload:
    upload = find_upload(db, signed_id, now)
    if upload is None or upload.site_id != site_id:
        raise _invalid_id()
    return upload


def _invalid_id() -> BadRequest:
    return BadRequest("The signed_id is unknown or has expired", reason="invalid_signed_id")


def _check_quota(site: Site, more: int) -> None:
    if site.image_bytes + more > QUOTA:
        raise Unprocessable("The site's storage is full", reason="storage_limit_exceeded")


def _store_sizes(files: Files, site_id: int, content: bytes, now: datetime) -> Image:
    key = secrets.token_hex(12)
    try:
        with images.decode(content, list(_TYPES)) as picture:
            for size, box in _BOXES.items():
                # Encoding it again would leave only an animation's first frame.
                as_sent = picture.animated and size == "full"
                files.put(
                    _image_key(key, size),
                    content if as_sent else picture.fitted(picture.format, box, box),
                )
    except images.BadImage as error:
        raise Unprocessable(str(error), reason="corrupt_image") from None
    return Image(
        site_id=site_id,
        key=key,
        content_type=_TYPES[picture.format],
        byte_size=len(content),
        width=picture.width,
        height=picture.height,
        created_at=now,
    )


def _delete_sizes(files: Files, key: str) -> None:
    for size in _BOXES:
        files.delete(_image_key(key, size))


def _upload_key(signed_id: str) -> str:
    return f"opentil/uploads/{signed_id}"


def _image_key(key: str, size: str) -> str:
    return f"opentil/images/{key}-{size}"
