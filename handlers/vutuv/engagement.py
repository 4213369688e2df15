from models.vutuv.generated import wire
from models.vutuv.tables import Post
from models.vutuv.tables.posts import ReactionKind
from triptych.server.call import Call
from triptych.vutuv.accounts import Caller
from triptych.vutuv.posts import engagement, posts


def get_engagement(call: Call[Caller], id: str) -> wire.Engagement:
    post, _ = posts.get(call.db, call.caller.member, id)
    return _present(call, post)


def like_post(call: Call[Caller], id: str) -> wire.Engagement:
    return _switch_on(call, id, "like")


def unlike_post(call: Call[Caller], id: str) -> wire.Engagement:
    return _switch_off(call, id, "like")


def bookmark_post(call: Call[Caller], id: str) -> wire.Engagement:
    return _switch_on(call, id, "bookmark")


def unbookmark_post(call: Call[Caller], id: str) -> wire.Engagement:
    return _switch_off(call, id, "bookmark")


def repost_post(call: Call[Caller], id: str) -> wire.Engagement:
    return _switch_on(call, id, "repost")


def unrepost_post(call: Call[Caller], id: str) -> wire.Engagement:
    return _switch_off(call, id, "repost")


def _switch_on(call: Call[Caller], id: str, kind: ReactionKind) -> wire.Engagement:
    post, _ = posts.get(call.db, call.caller.member, id)
    engagement.switch_on(call.db, call.caller.member, post, kind, call.now)
    return _present(call, post)


def _switch_off(call: Call[Caller], id: str, kind: ReactionKind) -> wire.Engagement:
    post, _ = posts.get(call.db, call.caller.member, id)
    engagement.switch_off(call.db, call.caller.member, post, kind)
    return _present(call, post)


def _present(call: Call[Caller], post: Post) -> wire.Engagement:
    mine = engagement.reactions(call.db, call.caller.member, post)
    return wire.Engagement(
        id=post.id,
        post_id=post.id,
        author_id=post.author_id,
        likes=post.likes_count,
        bookmarks=post.bookmarks_count,
        reposts=post.reposts_count,
        replies=post.replies_count,
        liked_="like" in mine,
        bookmarked_="bookmark" in mine,
        reposted_="repost" in mine,
        restricted_=post.audience_id is not None,
    )
