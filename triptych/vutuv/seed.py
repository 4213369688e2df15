"""vutuv's part of a seed document. Everything goes through the rules that the API applies."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import partial

from models.base import Wire
from models.control.generated import wire as seeds
from models.vutuv import tables
from models.vutuv.generated import wire
from models.vutuv.tables import Member, Post
from models.vutuv.tables.posts import ReactionKind
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Problems
from triptych.kit.seeds import Seeding
from triptych.vutuv import accounts
from triptych.vutuv.apps import apps, webhooks
from triptych.vutuv.members import members, profiles, sections
from triptych.vutuv.posts import engagement, posts
from triptych.vutuv.social import blocks, connections, follows, messages, notifications, tags

_SECTIONS: dict[str, type[tables.Entry]] = {
    "emails": tables.Email,
    "work_experiences": tables.WorkExperience,
    "links": tables.Link,
    "social_media_accounts": tables.SocialMediaAccount,
    "addresses": tables.Address,
    "phone_numbers": tables.PhoneNumber,
}
_REACTIONS: dict[str, ReactionKind] = {
    "liked_by": "like",
    "bookmarked_by": "bookmark",
    "reposted_by": "repost",
}


def load(seeding: Seeding, seed: seeds.VutuvSeed) -> seeds.VutuvIds:
    loader = _Loader(seeding, seeding.db)
    added = seeding.each("members", seed.members, loader.member)
    seeding.each("follows", seed.follows, loader.follow)
    seeding.each("connections", seed.connections, loader.connection)
    seeding.each("endorsements", seed.endorsements, loader.endorsement)
    seeding.each("posts", seed.posts, loader.post)
    seeding.each("messages", seed.messages, loader.message)
    seeding.each("notices", seed.notices, loader.notice)
    seeding.each("blocks", seed.blocks, loader.block)
    seeding.each("apps", seed.apps, loader.app)
    return seeds.VutuvIds(members={it.slug: it.id for it in added}, posts=loader.post_ids or None)


@dataclass
class _Loader:
    seeding: Seeding
    db: Db
    post_ids: dict[str, str] = field(default_factory=dict)

    def named(self, key: str, slug: str) -> Member:
        with self.seeding.at(key):
            return members.named(self.db, slug)

    def ago(self, minutes: int | None) -> datetime:
        return self.seeding.now - timedelta(minutes=minutes or 0)

    def member(self, item: seeds.VutuvMember) -> Member:
        now, each = self.seeding.now, self.seeding.each
        member = accounts.add(self.db, item.slug, self.seeding.hashed(item.password), now)
        member.state, member.verified = item.state or "active", bool(item.verified)
        if item.given(*profiles.NAMES):
            member.first_name = None
        profiles.change(
            self.db, member, item.given(*wire.ProfileChanges.model_fields), Problems(), now
        )
        for key, table in _SECTIONS.items():
            each(key, getattr(item, key), partial(self.entry, member, table))
        each("tags", item.tags, partial(self.tag, member))
        each("tokens", item.tokens, partial(self.token, member))
        return member

    def entry(self, member: Member, table: type[tables.Entry], item: Wire) -> None:
        sections.save(
            self.db, table(member_id=member.id), item.given(), Problems(), self.seeding.now
        )

    def tag(self, member: Member, name: str) -> None:
        try:
            tags.claim(self.db, member, name)
        except Invalid as invalid:  # Its fields are the API's, and a seed's tag has none.
            raise Invalid(replace(it, path=()) for it in invalid.errors) from None

    def token(self, member: Member, item: seeds.VutuvToken) -> None:
        scopes = accounts.SCOPES if item.scopes is None else item.scopes
        days, now = item.expires_in_days, self.seeding.now
        token = accounts.issue_token(self.db, member, scopes, days, now, item.token)
        if item.token is None:
            self.seeding.minted.append(seeds.MintedToken(owner=member.slug, token=token))

    def follow(self, item: seeds.VutuvFollow) -> None:
        pair = self.named("follower", item.follower), self.named("followed", item.followed)
        follows.follow(self.db, *pair, self.ago(item.minutes_ago))

    def connection(self, item: seeds.VutuvConnection) -> None:
        requester, at = self.named("requester", item.requester), self.ago(item.minutes_ago)
        recipient = self.named("recipient", item.recipient)
        connection = connections.request(self.db, requester, recipient, at)
        if connection.status == "pending" and item.status == "declined":
            connections.decline(self.db, connection, at)
        elif connection.status == "pending" and item.status != "pending":
            connections.accept(self.db, connection, recipient, requester, at)

    def endorsement(self, item: seeds.VutuvEndorsement) -> None:
        pair = self.named("endorser", item.endorser), self.named("member", item.member)
        tags.endorse(self.db, *pair, item.tag, self.ago(item.minutes_ago))

    def post(self, item: seeds.VutuvPost) -> None:
        author, at = self.named("author", item.author), self.ago(item.minutes_ago)
        denied = self.seeding.each(
            "denied_members", item.denied_members, partial(members.named, self.db)
        )
        denials = [wire.Denial(wildcard=it) for it in item.denials or ()]
        denials += [wire.Denial(denied_user_id=it.id) for it in denied]
        fields = wire.PostInput(body=item.body, tags=item.tags, denials=denials)
        post = posts.create(self.db, author, fields, Problems(), at, self.parent(item.reply_to))
        if item.name in self.post_ids:
            raise Invalid.field("name", "has already been taken")
        if item.name is not None:
            self.post_ids[item.name] = post.id
        for key, kind in _REACTIONS.items():
            self.seeding.each(key, getattr(item, key), partial(self.reaction, post, kind))

    def parent(self, name: str | None) -> Post | None:
        if name is None:
            return None
        if post := self.db.session.get(Post, self.post_ids.get(name, name)):
            return post
        raise Invalid.field("reply_to", "names no earlier post")

    def reaction(self, post: Post, kind: ReactionKind, slug: str) -> None:
        engagement.switch_on(self.db, members.named(self.db, slug), post, kind, post.created_at)

    def message(self, item: seeds.VutuvMessage) -> None:
        pair = self.named("from", item.from_), self.named("to", item.to)
        messages.send_to(self.db, *pair, item.body, self.ago(item.minutes_ago))

    def notice(self, item: seeds.VutuvNotice) -> None:
        member = self.named("member", item.member)
        actor = None if item.actor is None else self.named("actor", item.actor)
        notifications.add_notice(self.db, member, item.status, actor, self.ago(item.minutes_ago))

    def block(self, item: seeds.VutuvBlock) -> None:
        blocks.block(
            self.db, self.named("blocker", item.blocker), self.named("blocked", item.blocked)
        )

    def app(self, item: seeds.VutuvApp) -> None:
        owner = None if item.owner is None else self.named("owner", item.owner)
        app, secret = apps.register(self.db, item, owner)
        if item.client_secret is None:
            self.seeding.minted.append(seeds.MintedToken(owner=app.client_id, token=secret))
        self.seeding.each("grants", item.grants, partial(self.grant, app))
        self.seeding.each("webhooks", item.webhooks, partial(self.webhook, app))

    def grant(self, app: tables.App, item: seeds.VutuvGrant) -> None:
        apps.grant(self.db, app, self.named("member", item.member), item.scopes or accounts.SCOPES)

    def webhook(self, app: tables.App, item: seeds.VutuvWebhook) -> None:
        webhook = webhooks.subscribe(self.db, app, item)
        if item.secret is None:
            self.seeding.minted.append(seeds.MintedToken(owner=item.url, token=webhook.secret))
