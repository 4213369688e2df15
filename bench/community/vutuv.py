from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from bench.community import vutuv_jobs
from bench.community.rows import START, TEXT, moment, skewed, store, text
from bench.load import Case
from models.vutuv.tables import (
    Conversation,
    Follow,
    Member,
    Message,
    Notification,
    Post,
    Reaction,
    TimelineItem,
)
from triptych.kit.db.transaction import Db
from triptych.kit.randomness import ordered_id
from triptych.kit.service import Service
from triptych.vutuv.core import counters
from triptych.vutuv.members import tokens
from triptych.vutuv.posts import audiences

FOLLOWED = 200
# However many posts there are, so that a year, a month and a day all grow with the community.
POSTING_TIME = timedelta(days=10)


def fill(service: Service, db: Db, rows: int) -> list[Case]:
    """Everybody follows the star. The reader follows 200 members, and writes to the star."""
    ids = [ordered_id() for _ in range(max(rows // 20, FOLLOWED + 2))]
    members = (
        {
            "id": id,
            "slug": f"member{n}",
            "first_name": f"M{n}",
            "name": f"M{n}",
            "created_at": START,
        }
        for n, id in enumerate(ids)
    )
    store(db, Member, members)
    star, reader = db.get_one(Member, ids[0]), db.get_one(Member, ids[-1])
    follows = [(id, star.id) for id in ids[1:]] + [(reader.id, id) for id in ids[1:FOLLOWED]]
    store(
        db,
        Follow,
        (
            {"follower_id": follower, "followee_id": followee, "created_at": moment(n)}
            for n, (follower, followee) in enumerate(follows)
        ),
    )
    posts = list(_posts(ids, rows * 3 // 4, audiences.obtain(db, star, {"non_connections"})))
    store(db, Post, posts)
    store(
        db,
        TimelineItem,
        (
            {"id": post["id"], "post_id": post["id"]}
            | {"member_id": post["author_id"], "at": post["created_at"]}
            for post in posts
        ),
    )
    liked = posts[1]["id"]
    store(db, Reaction, ({"post_id": liked, "member_id": id, "kind": "like"} for id in ids))
    thread = _talk(db, [reader.id, *ids[1:-1]], star.id, rows // 4)
    store(db, Notification, _notifications(reader.id, star.id, posts))
    counters.recount(db)

    token = tokens.issue(db, reader, tokens.SCOPES, 36500, START)
    bearer, messages = {"Authorization": f"Bearer {token}"}, f"/conversations/{thread}/messages"
    return [
        Case("vutuv: feed", "/api/2.0/feed", bearer),
        Case("vutuv: feed, 2,000 posts in", "/api/2.0/feed", bearer, skipped=2000),
        Case("vutuv: profile", "/api/2.0/users/member0", bearer),
        Case("vutuv: archive, 250 posts", "/api/2.0/users/member0/posts", bearer),
        Case("vutuv: a year's archive, 250 posts", f"/member0/posts/{START:%Y}.json"),
        Case("vutuv: a month's archive, 250 posts", f"/member0/posts/{START:%Y/%m}.json"),
        Case("vutuv: a day's archive, 250 posts", f"/member0/posts/{START:%Y/%m/%d}.json"),
        Case("vutuv: a post that everybody likes", f"/api/2.0/posts/{liked}", bearer),
        Case("vutuv: followers, 250", "/api/2.0/users/member0/followers", bearer),
        Case("vutuv: notifications", "/api/2.0/notifications", bearer),
        Case("vutuv: thread", f"/api/2.0{messages}", bearer),
        *vutuv_jobs.fill(db, ids, service.clock.now(db), bearer),
        Case("vutuv: create a post", "/api/2.0/posts", bearer, {"body": TEXT}),
    ]


def _posts(ids: list[str], count: int, restricted: str | None) -> Iterator[dict[str, Any]]:
    """A tenth of the star's posts are hidden from the reader."""
    for n in range(count):
        post = {"id": ordered_id(), "author_id": skewed(ids, n), "body": text(n)}
        created_at = START + POSTING_TIME * n / count
        yield post | {"created_at": created_at, "audience_id": None if n % 100 else restricted}


def _notifications(reader: str, star: str, posts: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """A tenth of the posts count as unread replies to the reader. Twenty more deny them."""
    denied = [post for post in posts if post["audience_id"]][-20:]
    for post in denied + [post for post in posts[1::10] if not post["audience_id"]]:
        yield {
            "member_id": reader,
            "actor_id": star if post["audience_id"] else post["author_id"],
            "kind": "reply",
            "cause_id": post["id"],
            "at": post["created_at"],
            "audience_id": post["audience_id"],
        }


def _talk(db: Db, askers: list[str], star: str, count: int) -> str:
    """Gives the id of the longest conversation."""
    talks = [
        {"id": ordered_id(), "requester_id": id, "recipient_id": star}
        | {"status": "accepted", "last_message_at": moment(count)}
        for id in askers
    ]
    store(db, Conversation, talks)
    messages = (
        {"conversation_id": skewed(talks, n)["id"], "sender_id": star}
        | {"at": moment(n), "body": text(n)}
        for n in range(count)
    )
    store(db, Message, messages)
    return str(talks[0]["id"])
