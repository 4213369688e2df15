from models.vutuv.generated import wire
from models.vutuv.tables.posts import ReactionKind
from triptych.server.call import Call
from triptych.vutuv.members.tokens import Caller
from triptych.vutuv.posts import engagement, posts


def get_engagement(call: Call[Caller], id: str) -> wire.Engagement:
    post, liked, bookmarked, reposted = engagement.get(call.db, call.caller.member, id)
    return wire.Engagement(
        id=post.id,
        post_id=post.id,
        author_id=post.author_id,
        likes=post.likes_count,
        bookmarks=post.bookmarks_count,
        reposts=post.reposts_count,
        replies=post.replies_count,
        liked_=liked,
        bookmarked_=bookmarked,
        reposted_=reposted,
        restricted_=post.audience_id is not None,
    )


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
    me = call.caller.member
    engagement.switch_on(call.db, me, posts.get(call.db, me, id), kind, call.now)
    return get_engagement(call, id)


def _switch_off(call: Call[Caller], id: str, kind: ReactionKind) -> wire.Engagement:
    me = call.caller.member
    engagement.switch_off(call.db, me, posts.get(call.db, me, id), kind)
    return get_engagement(call, id)
