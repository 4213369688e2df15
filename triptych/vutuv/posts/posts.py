"""Posts and replies."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import and_, bindparam, exists, or_, select, update
from sqlalchemy.orm import aliased
from sqlmodel import col

from models.vutuv.generated.wire import PostInput
from models.vutuv.tables import Audience, Image, Member, Notification, Post, Reaction, TimelineItem
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, Problems, RuleError
from triptych.kit.randomness import ordered_id
from triptych.kit.stores.files import Files
from triptych.vutuv.core import period_counts, text, visibility
from triptych.vutuv.members.members import PERSON, Person
from triptych.vutuv.posts import audiences, images
from triptych.vutuv.social import follows, notifications, tags

MAX_REPLIES = 100
MAX_LIKERS = 5


class Authored(NamedTuple):
    post: Post
    author: Member


class Stored(NamedTuple):
    """A post, and whether there is more to read for showing it."""

    post: Post
    author: Member
    has_images: bool
    has_replies: bool


class Reply(NamedTuple):
    id: str
    created_at: datetime
    body: str
    author: Person


class FullPost(NamedTuple):
    """A post with all that one viewer is shown of it."""

    post: Post
    author: Member
    images: Sequence[Image]
    replies: Sequence[Reply]
    likers: Sequence[Person]
    parent_author: Member | Person | None


_Child = aliased(Post)
_IS_AUTHOR = col(Member.id) == Post.author_id
_READABLE = Query(
    select(Post, Member).join(Member, _IS_AUTHOR).where(*matches(Post, "id"), visibility.POST),
    Authored,
)
_READABLE_TO_SHOW = Query(
    select(
        Post,
        Member,
        exists().where(col(Image.post_id) == Post.id),
        exists().where(col(_Child.parent_id) == Post.id),
    )
    .join(Member, _IS_AUTHOR)
    .where(*matches(Post, "id"), visibility.POST),
    Stored,
)
_REPLIES = Query(
    select(col(Post.id), col(Post.created_at), col(Post.body), PERSON)
    .join_from(Post, Member, _IS_AUTHOR)
    .where(*matches(Post, "parent_id"), visibility.POST)
    .order_by(col(Post.created_at), col(Post.id))
    .limit(MAX_REPLIES),
    Reply,
)
# They are chosen on the reactions' index, and only their members are read.
_LATEST_LIKES = (
    select(col(Reaction.id), col(Reaction.member_id))
    .where(*matches(Reaction, "post_id"), col(Reaction.kind) == "like", visibility.LIKER)
    .order_by(col(Reaction.id).desc())
    .limit(MAX_LIKERS)
    .subquery()
)
_LIKERS = Query(
    select(PERSON)
    .join_from(_LATEST_LIKES, Member, col(Member.id) == _LATEST_LIKES.c.member_id)
    .order_by(_LATEST_LIKES.c.id.desc())
)
_SHOWN_PERSON = Query(select(PERSON).where(*matches(Member, "id"), visibility.shown(Member.id)))
_REPOSTERS = select(col(Reaction.member_id)).where(
    col(Reaction.post_id) == bindparam("post"), col(Reaction.kind) == "repost"
)
_UNCOUNT_REPOSTS = Write(
    update(Member)
    .where(col(Member.id).in_(_REPOSTERS))
    .values(public_items_count=col(Member.public_items_count) - 1)
)
_WITHDRAW_REPLY_AND_LIKES = notifications.Withdrawal(
    or_(
        col(Notification.cause_id) == bindparam("post"),
        and_(col(Notification.post_id) == bindparam("post"), col(Notification.kind) == "like"),
    )
)


class Restricted(RuleError):
    """Only a public post can be answered or reposted."""


class AudienceLocked(RuleError):
    """A post with reposts or replies stays public."""


def get(db: Db, viewer: Member | None, id: str) -> Authored:
    """The post and its author, if the viewer may read it."""
    if found := _READABLE.first(db, id=id, viewer=visibility.id_of(viewer)):
        return found
    raise Missing


def get_in_full(db: Db, viewer: Member | None, id: str) -> FullPost:
    stored = _READABLE_TO_SHOW.first(db, id=id, viewer=visibility.id_of(viewer))
    if stored is None:
        raise Missing
    return _in_full(db, viewer, stored, _images(db, stored))


def own(db: Db, author: Member, id: str) -> Stored:
    stored = _READABLE_TO_SHOW.first(db, id=id, viewer=author.id)
    if stored is None or stored.author.id != author.id:
        raise Missing
    return stored


def create(
    db: Db,
    author: Member,
    fields: PostInput,
    problems: Problems,
    now: datetime,
    parent: Authored | None = None,
    id: str | None = None,
) -> FullPost:
    if parent and (parent.post.audience_id or follows.is_blocked(db, author.id, parent.author.id)):
        raise Restricted
    denied = audiences.targets(db, author, fields.denials or (), problems)
    body = (fields.body or "").strip()
    pictures = images.choose(db, author, (), fields.image_ids or (), problems, now)
    _require_content(body, pictures, problems)
    post = db.insert(
        Post,
        id=id or ordered_id(),
        author_id=author.id,
        parent_id=parent.post.id if parent else None,
        parent_author_id=parent.author.id if parent else None,
        created_at=now,
        body=body,
        tags=tags.for_post(db, fields.tags or ()),
        audience_id=audiences.obtain(db, author, denied),
    )
    db.insert(TimelineItem, id=post.id, member_id=author.id, post_id=post.id, at=now)
    _count(db, post, author, 1)
    if parent:
        notifications.notify(
            db,
            parent.author,
            "reply",
            author,
            post.id,
            now,
            post_id=parent.post.id,
            audience_id=post.audience_id,
        )
    attached = images.attach(db, post, pictures)
    return FullPost(post, author, attached, [], [], parent.author if parent else None)


def change(
    db: Db, files: Files, stored: Stored, fields: PostInput, problems: Problems, now: datetime
) -> FullPost:
    """A field that was not sent keeps its value."""
    post, author, sent = stored.post, stored.author, fields.model_fields_set
    denied = audiences.targets(db, author, fields.denials or (), problems)
    if denied and not problems.about("denials") and (post.reposts_count or stored.has_replies):
        raise AudienceLocked
    body = (fields.body or "").strip() if "body" in sent else post.body
    pictures = before = _images(db, stored)
    if "image_ids" in sent:
        pictures = images.choose(db, author, before, fields.image_ids or (), problems, now)
    _require_content(body, pictures, problems)
    if pictures != before:
        images.discard(db, files, [image for image in before if image not in pictures])
        pictures = images.attach(db, post, pictures)
    names = tags.for_post(db, fields.tags or ()) if "tags" in sent else post.tags
    post = db.update(post, body=body, tags=names)
    if "denials" in sent:
        post = _set_audience(db, post, author, audiences.obtain(db, author, denied))
    return _in_full(db, author, stored._replace(post=post), pictures)


def delete(db: Db, files: Files, stored: Stored) -> None:
    post, author = stored.post, stored.author
    _count(db, post, author, -1)
    if post.reposts_count and author.active:
        _UNCOUNT_REPOSTS.run(db, post=post.id)
    _WITHDRAW_REPLY_AND_LIKES.run(db, post=post.id)
    images.discard(db, files, _images(db, stored))
    db.delete(post)


def _images(db: Db, stored: Stored) -> Sequence[Image]:
    return images.of(db, stored.post) if stored.has_images else []


def _in_full(db: Db, viewer: Member | None, stored: Stored, pictures: Sequence[Image]) -> FullPost:
    post, viewer_id = stored.post, visibility.id_of(viewer)
    replies = _REPLIES.all(db, parent_id=post.id, viewer=viewer_id) if stored.has_replies else []
    likers = _LIKERS.all(db, post_id=post.id, viewer=viewer_id) if post.listed_likes_count else []
    parent_author = None
    if post.parent_author_id:
        parent_author = _SHOWN_PERSON.first(db, id=post.parent_author_id, viewer=viewer_id)
    return FullPost(post, stored.author, pictures, replies, likers, parent_author)


def _require_content(body: str, pictures: Sequence[Image], problems: Problems) -> None:
    """The last check: it raises whatever has been found."""
    if not (body or pictures or problems.about("image_ids")):
        problems.add("body", text.Blank())
    problems.raise_any()


def _set_audience(db: Db, post: Post, author: Member, audience_id: str | None) -> Post:
    if audience_id == post.audience_id:
        return post
    _count(db, post, author, -1)
    changed = db.update(post, audience_id=audience_id)
    _count(db, changed, author, 1)
    if post.parent_author_id:
        notifications.change_audience(db, changed, author)
    return changed


def _count(db: Db, post: Post, author: Member, step: int) -> None:
    """The post and its timeline item must be stored as `post` has them."""
    period_counts.count_post(db, post.id, step)
    if post.audience_id:
        db.increment(Audience, post.audience_id, posts_count=step)
    elif author.active:
        db.increment(Member, author.id, public_items_count=step)
        if post.parent_id:
            db.increment(Post, post.parent_id, replies_count=step)
