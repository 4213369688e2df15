from handlers.vutuv import cursors
from handlers.vutuv.present.posts import archive, feed_post
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.vutuv.accounts import Caller
from triptych.vutuv.posts import timelines


def get_feed(call: Call[Caller], limit: int, cursor: str | None) -> wire.Feed:
    page = timelines.feed(call.db, call.caller.member, cursors.window(call, limit, cursor))
    return wire.Feed(posts=[feed_post(call, it) for it in page.items], **cursors.paging(call, page))


def list_user_posts(call: Call[Caller], slug: str, page: int) -> wire.Archive:
    return archive(call, call.caller.member, named(call, slug), page)
