from handlers.vutuv import cursors
from handlers.vutuv.present.posts import archive, feed_post
from handlers.vutuv.profiles import named
from models.vutuv.generated import wire
from triptych.server.call import Call
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.posts import timelines


def get_feed(call: Call[Caller], limit: int, cursor: str | None) -> wire.Feed:
    page = timelines.feed(call.db, call.caller.member, cursors.window(call, limit, cursor))
    posts = [feed_post(call, item) for item in page.items]
    return wire.Feed(posts=posts, **cursors.paging(call, page))


def list_user_posts(call: Call[Caller], slug: str, page: int) -> wire.Archive:
    return archive(call, call.caller.member, named(call, slug), page)
