"""Posts and replies."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import bindparam
from sqlmodel import col, select, update

from models.vutuv.generated.wire import PostInput
from models.vutuv.tables import Audience, Member, Notification, Post, Reaction, TimelineItem
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems
from triptych.kit.stores.files import Files
from triptych.refusals import Conflict, NotFound
from triptych.vutuv.apps import webhooks
from triptych.vutuv.core import text
from triptych.vutuv.core.visibility import POST, seen_by
from triptych.vutuv.posts import audiences, images
from triptych.vutuv.social import follows, notifications, tags

MAX_REPLIES = 100
_READABLE = select(Post, Member).join(Member, col(Member.id) == Post.author_id).where(POST)
_ONE = _READABLE.where(Post.id == bindparam("id"))
_REPLIES = (
    _READABLE.where(Post.parent_id == bindparam("id"))
    .order_by(col(Post.created_at), col(Post.id))
    .limit(MAX_REPLIES)
)


class Restricted(Conflict):
    def __init__(self) -> None:
        super().__init__("Only a public post can be answered or reposted.", reason="restricted")


class Locked(Conflict):
    def __init__(self) -> None:
        super().__init__(
            "It has reposts or replies, so it stays public.", reason="visibility_locked"
        )


def get(db: Db, viewer: Member | None, id: str) -> tuple[Post, Member]:
    """The post and its author, if the viewer may read it."""
    if found := db.session.exec(_ONE, params=seen_by(viewer, id=id)).first():
        return found
    raise NotFound


def own(db: Db, author: Member, id: str) -> Post:
    post = db.session.get(Post, id)
    if post is None or post.author_id != author.id:
        raise NotFound
    return post


def replies(db: Db, viewer: Member | None, post: Post) -> Sequence[tuple[Post, Member]]:
    return db.session.exec(_REPLIES, params=seen_by(viewer, id=post.id)).all()


def create(
    db: Db,
    author: Member,
    fields: PostInput,
    problems: Problems,
    now: datetime,
    parent: Post | None = None,
) -> Post:
    post = Post(author_id=author.id, created_at=now)
    if parent:
        if parent.audience_id or follows.is_blocked(db, author.id, parent.author_id):
            raise Restricted
        post.parent_id, post.parent_author_id = parent.id, parent.author_id
    denied = audiences.targets(db, author, fields.denials or (), problems)
    post.body = (fields.body or "").strip()
    pictures = images.choose(db, post, fields.image_ids or (), problems, now)
    _require_content(post, bool(pictures), problems)
    post.tags = tags.for_post(db, fields.tags or ())
    post.audience_id = audiences.obtain(db, author, denied)
    db.session.add_all(
        [post, TimelineItem(id=post.id, member_id=author.id, post_id=post.id, at=now)]
    )
    images.attach(post, pictures)
    _count(db, post, author, 1)
    if parent and parent.author_id != author.id:
        answered = db.session.get_one(Member, parent.author_id)
        notifications.notify(db, answered, "reply", author, post.id, now, post_id=parent.id)
        webhooks.emit(db, "post.replied", answered, {"by": author.slug, "post_id": parent.id}, now)
    return post


def change(
    db: Db, files: Files, post: Post, fields: PostInput, problems: Problems, now: datetime
) -> None:
    """A field that was not sent keeps its value."""
    author, sent = db.session.get_one(Member, post.author_id), fields.model_fields_set
    denied = audiences.targets(db, author, fields.denials or (), problems)
    if denied and not problems.about("denials") and _has_spread(db, post):
        raise Locked
    if "body" in sent:
        post.body = (fields.body or "").strip()
    pictures = before = images.of(db, post)
    if "image_ids" in sent:
        pictures = images.choose(db, post, fields.image_ids or (), problems, now)
    _require_content(post, bool(pictures), problems)
    images.attach(post, pictures)
    images.discard(db, files, [image for image in before if image not in pictures])
    if "tags" in sent:
        post.tags = tags.for_post(db, fields.tags or ())
    if "denials" in sent:
        _count(db, post, author, -1)
        post.audience_id = audiences.obtain(db, author, denied)
        _count(db, post, author, 1)


def delete(db: Db, files: Files, post: Post) -> None:
    author = db.session.get_one(Member, post.author_id)
    _count(db, post, author, -1)
    if post.reposts_count and author.active:
        reposters = select(Reaction.member_id).filter_by(post_id=post.id, kind="repost")
        fewer = update(Member).values(public_items_count=Member.public_items_count - 1)
        db.session.exec(fewer.where(col(Member.id).in_(reposters)))
    notifications.withdraw(db, post.id)
    notifications.withdraw_all(db, Notification.post_id == post.id, Notification.kind == "like")
    images.discard(db, files, images.of(db, post))
    db.session.delete(post)


def _require_content(post: Post, has_images: bool, problems: Problems) -> None:
    """The last check: it raises whatever has been found."""
    if not (post.body or has_images or problems.about("image_ids")):
        problems.add("body", text.BLANK)
    problems.raise_any()


def _has_spread(db: Db, post: Post) -> bool:
    reply = select(Post.id).where(Post.parent_id == post.id).limit(1)
    return post.reposts_count > 0 or db.session.exec(reply).first() is not None


def _count(db: Db, post: Post, author: Member, step: int) -> None:
    if post.audience_id:
        db.session.get_one(Audience, post.audience_id).posts_count += step
    elif author.active:
        author.public_items_count += step
        if post.parent_id:
            db.session.get_one(Post, post.parent_id).replies_count += step
