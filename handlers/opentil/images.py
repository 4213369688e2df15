from handlers.opentil import errors, present
from handlers.opentil.dialect import BASE
from models.opentil.generated import wire
from triptych.kit.clock import zoned
from triptych.kit.errors import BadImage, Problems
from triptych.opentil import images
from triptych.opentil.accounts import Author
from triptych.refusals import BadRequest, Unprocessable, refusal_for
from triptych.server.call import Call
from triptych.server.inputs import Body


def presign_upload(call: Call[Author], body: Body[wire.PresignRequest]) -> wire.PresignedUpload:
    _require(body.problems, "filename", "content_type", "checksum")
    for error in body.problems.about("content_type"):
        raise Unprocessable(errors.sentence(error), reason="unsupported_content_type")
    for error in body.problems.about("byte_size"):
        reason = "file_too_large" if error.rule == "maximum" else "invalid_byte_size"
        raise Unprocessable(errors.sentence(error), reason=reason)
    asked = body.valid()
    upload = images.presign(call.db, call.caller.site_id, asked.byte_size, asked.checksum, call.now)
    target = wire.DirectUpload(
        url=f"{call.origin}{BASE}/uploads/{upload.signed_id}/content",
        headers={"Content-MD5": upload.checksum},
    )
    return wire.PresignedUpload(signed_id=upload.signed_id, direct_upload=target)


def upload_content(call: Call[Author | None], signed_id: str) -> None:
    images.receive(call.db, call.service.files, signed_id, call.request.content, call.now)


def create_image(call: Call[Author], body: Body[wire.CreateImageRequest]) -> wire.Image:
    _require(body.problems, "signed_id")
    asked, files = body.valid(), call.service.files
    try:
        image = images.create(
            call.db, files, call.caller.site_id, asked.signed_id, asked.description, call.now
        )
    except BadImage as error:
        raise Unprocessable(refusal_for(error).message, reason="corrupt_image") from None
    folder = f"{present.site_url(call)}/images/{image.key}"
    return wire.Image(
        id=str(image.id),
        url=f"{folder}/{images.file_name(image, 'full')}",
        thumb_url=f"{folder}/{images.file_name(image, 'thumb')}",
        medium_url=f"{folder}/{images.file_name(image, 'medium')}",
        byte_size=image.byte_size,
        content_type=image.content_type,
        width=image.width,
        height=image.height,
        dimensions=f"{image.width}x{image.height}",
        description=image.description,
        created_at=zoned(image.created_at),
    )


def _require(problems: Problems, *fields: str) -> None:
    """These operations answer a missing field with a 400 and a code of its own."""
    for field in fields:
        for error in problems.about(field):
            if error.rule in ("required", "null", "blank"):
                raise BadRequest(errors.sentence(error), reason=f"missing_{field}")
