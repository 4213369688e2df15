from handlers.everything2 import present
from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.people import user_pictures, users
from triptych.kit.errors import FieldError, Invalid
from triptych.server.inputs import Body

_FILE = "imgsrc_file"


def upload_user_picture(call: Member, body: Body[wire.PictureUpload]) -> wire.PictureUploaded:
    if body.problems.about("target_user_id"):
        raise users.NoSuchUser
    user_id = body.salvaged().target_user_id or call.caller.id
    allowed = user_pictures.allowance(call.db, call.caller, user_id, call.now)
    body.problems.raise_any()
    if (file := call.request.uploads.get(_FILE)) is None:
        raise Invalid([FieldError((_FILE,), "is no file")])
    user = user_pictures.replace(
        call.db, call.service.files, user_id, allowed, file.media_type, file.content
    )
    path = present.picture_path(call, user)
    assert path
    return wire.PictureUploaded(message="Picture uploaded", imgsrc=path)


def approve_user_picture(call: Member, body: wire.PictureOwner) -> wire.OkMessage:
    user_pictures.approve(call.db, user_pictures.owner(call.db, body.user_id))
    return wire.OkMessage(message="Image approved")


def delete_user_picture(call: Member, body: wire.PictureOwner) -> wire.OkMessage:
    user_pictures.remove(call.db, call.service.files, user_pictures.owner(call.db, body.user_id))
    return wire.OkMessage(message="Image removed")
