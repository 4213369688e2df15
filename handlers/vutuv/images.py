from models.vutuv.generated import wire
from triptych.refusals import BadRequest
from triptych.server.call import Call
from triptych.server.inputs import Body
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.posts import images


def upload_post_image(call: Call[Caller], body: Body[wire.ImageUpload]) -> wire.PendingImage:
    if body.problems.about("image") or "image" not in call.request.uploads:
        raise BadRequest("Send the file as `image`.")
    file, alt = call.request.uploads["image"], body.valid().alt or ""
    content_type = images.admit(file.filename, len(file.content))
    owner_id = call.caller.member.id
    image = images.upload(call.db, call.service.files, owner_id, file.content, alt, call.now)
    return wire.PendingImage(
        id=image.id,
        alt=image.alt,
        width=image.width,
        height=image.height,
        content_type=content_type,
        attach_within_hours=images.PENDING_HOURS,
    )


def delete_post_image(call: Call[Caller], id: str) -> None:
    image = images.pending(call.db, call.caller.member, id, call.now)
    images.discard(call.db, call.service.files, [image])
