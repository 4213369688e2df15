"""Likes, bookmarks and reposts. Switching one on or off twice changes nothing."""

from datetime import datetime

from sqlalchemy import bindparam
from sqlmodel import delete, select

from models.vutuv.tables import Member, Post, Reaction, TimelineItem
from models.vutuv.tables.posts import ReactionKind
from triptych.kit.db.transaction import Db
from triptych.vutuv.apps import webhooks
from triptych.vutuv.posts import posts
from triptych.vutuv.social import follows, notifications

_OWN = select(Reaction).filter_by(post_id=bindparam("post"), member_id=bindparam("member"))


def reactions(db: Db, member: Member, post: Post) -> dict[ReactionKind, Reaction]:
    return {
        it.kind: it for it in db.session.exec(_OWN, params={"post": post.id, "member": member.id})
    }


def switch_on(db: Db, member: Member, post: Post, kind: ReactionKind, now: datetime) -> None:
    if kind == "repost" and post.audience_id:
        raise posts.Restricted
    if kind != "bookmark" and follows.is_blocked(db, member.id, post.author_id):
        raise follows.Blocked
    if kind in reactions(db, member, post):
        return
    reaction = Reaction(post_id=post.id, member_id=member.id, kind=kind)
    db.session.add(reaction)
    author = db.session.get_one(Member, post.author_id)
    _count(member, post, author, kind, 1)
    if kind == "repost":
        db.session.add(TimelineItem(id=reaction.id, member_id=member.id, post_id=post.id, at=now))
    elif kind == "like" and author.id != member.id:
        notifications.notify(db, author, "like", member, reaction.id, now, post_id=post.id)
        webhooks.emit(db, "post.liked", author, {"by": member.slug, "post_id": post.id}, now)


def switch_off(db: Db, member: Member, post: Post, kind: ReactionKind) -> None:
    reaction = reactions(db, member, post).get(kind)
    if reaction is None:
        return
    db.session.delete(reaction)
    _count(member, post, db.session.get_one(Member, post.author_id), kind, -1)
    if kind == "repost":
        db.session.exec(delete(TimelineItem).filter_by(id=reaction.id))
    elif kind == "like":
        notifications.withdraw(db, reaction.id)


def _count(member: Member, post: Post, author: Member, kind: ReactionKind, step: int) -> None:
    if kind == "like":
        post.likes_count += step
    elif kind == "bookmark":
        post.bookmarks_count += step
    else:
        post.reposts_count += step
        member.public_items_count += step * author.active
