from handlers.everything2.nodes import Shared
from handlers.everything2.present import Anyone, Member
from handlers.everything2.sessions import with_cookie
from models.everything2.generated import wire
from models.everything2.tables import User
from triptych.everything2.core import nodes, titles
from triptych.everything2.people import sessions, user_pictures, users
from triptych.server.http import Reply

_only = Shared("user")
get_user, find_user = _only.get, _only.find
update_user, delete_user, clone_user = _only.update, _only.delete, _only.clone


def lookup_user(call: Anyone, username: str) -> wire.UserFound:
    user = users.named(call.db, username.strip())
    return wire.UserFound(user_id=user.id, username=user.title)


def edit_profile(call: Member, body: wire.ProfileChanges) -> wire.ProfileChanged | Reply:
    password_hash = None
    if body.passwd and body.passwd.strip():
        with call.db.commit_and_release():
            password_hash = call.service.passwords.hash(body.passwd)
    changed = wire.ProfileChanged(changes=users.edit(call.db, call.caller, body, password_hash))
    if body.remove_image:
        owner = user_pictures.owner(call.db, body.node_id)
        if user_pictures.remove(call.db, call.service.files, owner):
            changed.changes.append("image_removed")
    if password_hash and body.node_id == call.caller.id:
        user = call.db.get_one(User, call.caller.id)
        return with_cookie(call, changed, sessions.cookie_for(call.service, user))
    return changed


def get_sanctity(call: Member, username: str) -> wire.Sanctity:
    user = users.named(call.db, username, loosely=True)
    return wire.Sanctity(username=user.title, sanctity=users.sanctity(call.db, user.id))


def check_username(call: Anyone, username: str) -> wire.Availability:
    if not titles.is_username(username):
        return wire.Availability(available=False, username=username, reason="invalid_format")
    return wire.Availability(available=not nodes.has_namesake(call.db, username), username=username)
