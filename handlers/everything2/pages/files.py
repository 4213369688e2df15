"""Users' pictures and authors' zips."""

import re
from urllib.parse import quote

from triptych.everything2.people import user_pictures
from triptych.everything2.writing import node_backups
from triptych.refusals import NotFound
from triptych.server.call import Call
from triptych.server.http import NO_STORE, Reply

# Briefly, so that a picture which an editor deletes soon leaves the caches too.
_CACHED = {"Cache-Control": "public, max-age=300"}


def picture(call: Call[None], user_id: str, name: str) -> Reply:
    if not re.fullmatch("[0-9]{1,16}", user_id):
        raise NotFound
    content, media_type = user_pictures.read(call.db, call.service.files, int(user_id), name)
    return Reply(content, headers=dict(_CACHED), content_type=media_type)


def backup(call: Call[None], token: str, filename: str) -> Reply:
    content = node_backups.read(call.db, call.service.files, token, filename, call.now)
    saved_as = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(filename, safe='')}"}
    return Reply(content, headers=saved_as | NO_STORE, content_type="application/zip")
