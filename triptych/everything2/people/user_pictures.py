"""The picture on a user's page. It is public at once, and reviewed afterwards."""

from datetime import datetime
from typing import NamedTuple

from models.everything2.tables import User
from triptych.everything2.core import file_keys, permissions
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import levels, suspensions
from triptych.everything2.people.users import NoSuchUser
from triptych.kit import randomness
from triptych.kit.content import images
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, NotAllowed, RuleError
from triptych.kit.stores.files import Files, discard_files, read_file, store_files
from triptych.kit.threads import Pool

PAGE = "/everything2/pictures/{user_id}/{name}"
LARGE_FROM_LEVEL = 5
_EXTENSIONS = {"JPEG": "jpg", "PNG": "png", "GIF": "gif"}
_MEDIA_TYPES = {"jpg": "image/jpeg", "png": "image/png", "gif": "image/gif"}
# Many clients make a media type of the file's extension.
_ACCEPTED_TYPES = (*_MEDIA_TYPES.values(), "image/jpg")


class Allowance(NamedTuple):
    bytes: int
    box: images.Size


_SMALL = Allowance(800_000, (200, 400))
_LARGE = Allowance(800_000, (400, 800))
_ADMINS = Allowance(1_600_000, (400, 800))


class NotOwnPicture(NotAllowed):
    pass


class SuspendedFromPictures(NotAllowed):
    pass


class LevelTooLow(NotAllowed):
    level: int


class UnacceptedType(RuleError):
    pass


class TooManyBytes(RuleError):
    limit: int


def owner(db: Db, user_id: int) -> User:
    user = db.get(User, user_id)
    if user is None:
        raise NoSuchUser
    return user


def allowance(db: Db, actor: Actor, user_id: int, now: datetime) -> Allowance:
    """Raises unless the actor may give this user a picture."""
    by_admin = permissions.may(actor, "set_others_pictures")
    if user_id != actor.id and not by_admin:
        raise NotOwnPicture
    user = owner(db, user_id)
    if user_id == actor.id:
        if "homenodepic" in suspensions.in_force(db, user_id, now):
            raise SuspendedFromPictures
        if not permissions.may(actor, "set_picture"):
            raise LevelTooLow(permissions.level_for("set_picture"))
    if by_admin:
        return _ADMINS
    return _LARGE if levels.of(user) >= LARGE_FROM_LEVEL else _SMALL


def replace(
    db: Db, files: Files, user_id: int, allowed: Allowance, media_type: str, content: bytes
) -> User:
    if media_type not in _ACCEPTED_TYPES:
        raise UnacceptedType
    if len(content) > allowed.bytes:
        raise TooManyBytes(allowed.bytes)
    with (
        db.commit_and_release(Pool.UPLOADS),
        images.decode(content, list(_EXTENSIONS), [allowed.box]) as picture,
    ):
        name = f"{randomness.token_hex(12)}.{_EXTENSIONS[picture.format]}"
        fitted = picture.fitted(picture.format, allowed.box)
    store_files(db, files, {file_keys.picture(name): fitted})
    return _set(db, files, owner(db, user_id), name)


def give_blank(db: Db, user: User) -> None:
    db.update(user, picture=file_keys.BLANK_PICTURE, picture_awaits_review=True)


def approve(db: Db, user: User) -> None:
    db.update(user, picture_awaits_review=False)


def remove(db: Db, files: Files, user: User) -> bool:
    """Returns whether there was one."""
    _set(db, files, user, None)
    return user.picture is not None


def _set(db: Db, files: Files, user: User, name: str | None) -> User:
    discard_files(db, files, file_keys.pictures(user.picture))
    return db.update(user, picture=name, picture_awaits_review=name is not None)


def path(user: User) -> str | None:
    return PAGE.format(user_id=user.node_id, name=user.picture) if user.picture else None


def read(db: Db, files: Files, user_id: int, name: str) -> tuple[bytes, str]:
    """The picture and its media type, while the user has it."""
    if owner(db, user_id).picture != name:
        raise Missing
    if name == file_keys.BLANK_PICTURE:
        content: bytes | None = images.blank(_SMALL.box)
    else:
        content = read_file(db, files, file_keys.picture(name))
    if content is None:
        raise Missing
    return content, _MEDIA_TYPES[name.rpartition(".")[2]]
