from typing import Any

from handlers.vutuv.present.common import day, head, person, person_keys
from models.vutuv.generated import wire
from models.vutuv.tables import Image, Member
from triptych.server.call import Call
from triptych.vutuv.core import paging
from triptych.vutuv.core.text import excerpt
from triptych.vutuv.posts import posts, timelines
from triptych.vutuv.posts.timelines import ArchiveItem, FeedItem, Period


def post_path(slug: str, id: str) -> str:
    return f"/{slug}/posts/{id}"


def post(call: Call[Any], full: posts.FullPost) -> wire.Post:
    shown, author = full.post, full.author
    published_on, path = day(shown.created_at), post_path(author.slug, shown.id)
    return wire.Post(
        **head(call, path, f"{author.name} · {published_on}", excerpt(shown.body)),
        id=shown.id,
        author=person(call, author),
        published_on=published_on,
        body_markdown=shown.body,
        tags=shown.tags,
        images=[_image(call, image) for image in full.images],
        in_reply_to=_parent(call, full),
        reply_count=len(full.replies),
        replies=[_reply(call, reply) for reply in full.replies],
        like_count=shown.listed_likes_count,
        repost_count=shown.listed_reposts_count,
        bookmark_count=shown.listed_bookmarks_count,
        likers=[person(call, liker) for liker in full.likers],
    )


def _reply(call: Call[Any], reply: posts.Reply) -> wire.Reply:
    author = reply.author
    return wire.Reply(
        url=call.origin + post_path(author.slug, reply.id),
        author=author.name,
        author_slug=author.slug,
        author_username=author.slug,
        published_on=day(reply.created_at),
        body_markdown=reply.body,
    )


def _parent(call: Call[Any], full: posts.FullPost) -> wire.Parent | None:
    reply, author = full.post, full.parent_author
    if reply.parent_author_id is None:
        return None
    # A post with replies is public, so it shows whenever its author does.
    url = (
        call.origin + post_path(author.slug, reply.parent_id)
        if author and reply.parent_id
        else None
    )
    return wire.Parent(url=url, author=author.name if author else None)


def _image(call: Call[Any], image: Image) -> wire.PostImage:
    folder = f"{call.origin}/post_images/{image.token}"
    urls = wire.ImageUrls(**{size: f"{folder}/{size}.avif" for size in wire.ImageUrls.model_fields})
    return wire.PostImage(alt=image.alt, width=image.width, height=image.height, urls=urls)


def archive(
    call: Call[Any], viewer: Member | None, member: Member, page: int, period: Period | None = None
) -> wire.Archive:
    total = timelines.total(call.db, viewer, member, period)
    items = timelines.archive(call.db, viewer, member, paging.offset(page, total), period=period)
    path, title = f"/{member.slug}/posts", f"{member.name} · Posts"
    if period:
        path, title = f"{path}/{period.name.replace('-', '/')}", f"{title} · {period.name}"
    return wire.Archive(
        **head(call, path, title, f"Post archive of {member.name}"),
        author=person(call, member),
        period=period.name if period else None,
        total=total,
        posts=[
            wire.ArchivePost(id=item.post_id, author=item.author_name, **teaser(call, member, item))
            for item in items
        ],
    )


def teaser(call: Call[Any], owner: Member, item: ArchiveItem) -> dict[str, Any]:
    """What the archive and the profile both show of an item."""
    return {
        "url": call.origin + post_path(item.author_slug, item.post_id),
        "published_on": day(item.published_at),
        "excerpt": excerpt(item.beginning),
        "reposted_by": owner.name if item.is_repost else None,
        "reposters": [owner.name] if item.is_repost else [],
    }


def feed_post(call: Call[Any], item: FeedItem) -> wire.FeedPost:
    reposter = person_keys(call, item.owner_name, item.owner_slug) if item.is_repost else None
    return wire.FeedPost(
        id=item.post_id,
        url=call.origin + post_path(item.author_slug, item.post_id),
        published_on=day(item.published_at),
        author=wire.Person(**person_keys(call, item.author_name, item.author_slug)),
        body_markdown=item.body,
        tags=item.tags,
        reposted_by=wire.Reposter(**reposter) if reposter else None,
        reposters=[wire.Person(**reposter)] if reposter else [],
    )
