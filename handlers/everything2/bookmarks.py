from handlers.everything2.present import Member
from models.everything2.generated import wire
from triptych.everything2.core import nodes
from triptych.everything2.writing import bookmarks


def toggle_bookmark(call: Member, id: int) -> wire.BookmarkState:
    node = nodes.readable(call.db, call.caller, id, missing=nodes.NoSuchNode)
    if bookmarks.toggle(call.db, call.caller.id, node, call.now):
        return wire.BookmarkState(action="bookmarked", bookmarked=1, message="Bookmark added")
    return wire.BookmarkState(action="unbookmarked", bookmarked=0, message="Bookmark removed")
