"""vutuv's part of a seed document. Everything goes through the rules that the API applies."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy import select, union_all
from sqlmodel import col

from models.base import Wire
from models.control.generated import wire as seeds
from models.vutuv import tables
from models.vutuv.generated import wire
from models.vutuv.tables import Member, Post
from models.vutuv.tables.base import Record
from models.vutuv.tables.posts import ReactionKind
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Problems, RuleError, Taken
from triptych.kit.seeds import Seeding
from triptych.vutuv import accounts
from triptych.vutuv.apps import apps, webhooks
from triptych.vutuv.hiring import announcements, organizations, postings
from triptych.vutuv.members import members, profiles, sections, tokens
from triptych.vutuv.posts import engagement, images, posts
from triptych.vutuv.released_seeds import ReleasedSeed
from triptych.vutuv.social import blocks, connections, follows, messages, notifications, tags

_SECTIONS: dict[str, type[tables.Entry]] = {
    "emails": tables.Email,
    "work_experiences": tables.WorkExperience,
    "links": tables.Link,
    "social_media_accounts": tables.SocialMediaAccount,
    "addresses": tables.Address,
    "phone_numbers": tables.PhoneNumber,
    "languages": tables.Language,
    "qualifications": tables.Qualification,
    "messengers": tables.Messenger,
}
_REACTIONS: dict[str, ReactionKind] = {
    "liked_by": "like",
    "bookmarked_by": "bookmark",
    "reposted_by": "repost",
}


def _stored(kind: type[Record]) -> Iterator[type[Record]]:
    """Its kinds that have a table."""
    for subclass in kind.__subclasses__():
        yield from (subclass,) if "__table__" in vars(subclass) else _stored(subclass)


# Notifications and timelines mix ids of several kinds in one column, so no two may share an id.
_WITH_ID = Query(
    union_all(*(select(col(table.id)).where(*matches(table, "id")) for table in _stored(Record)))
)


class PairHasAnotherId(RuleError):
    id: str


class UnknownParent(RuleError):
    """`reply_to` is neither the name of an earlier post nor the id of a stored one."""


def load(seeding: Seeding, seed: seeds.VutuvSeed) -> seeds.VutuvIds:
    loader = _Loader(seeding, seeding.db, ReleasedSeed(seeding.db, seeding.warnings))
    employers = seeding.each("organizations", seed.organizations, loader.organization)
    added = seeding.each("members", seed.members, loader.member)
    seeding.each(
        "organizations", zip(employers, seed.organizations or (), strict=True), loader.roles
    )
    jobs = seeding.each("job_postings", seed.job_postings, loader.job_posting)
    seeding.each("follows", seed.follows, loader.follow)
    seeding.each("connections", seed.connections, loader.connection)
    seeding.each("endorsements", seed.endorsements, loader.endorsement)
    seeding.each("posts", seed.posts, loader.post)
    seeding.each("messages", seed.messages, loader.message)
    seeding.each("notices", seed.notices, loader.notice)
    seeding.each("blocks", seed.blocks, loader.block)
    seeding.each("apps", seed.apps, loader.app)
    return seeds.VutuvIds(
        members={member.slug: member.id for member in added},
        posts=loader.post_ids or None,
        organizations={employer.slug: employer.id for employer in employers} or None,
        job_postings={job.slug: job.id for job in jobs} or None,
    )


@dataclass
class _Loader:
    seeding: Seeding
    db: Db
    released: ReleasedSeed
    post_ids: dict[str, str] = field(default_factory=dict)

    def named(self, key: str, slug: str) -> Member:
        with self.seeding.at(key):
            return members.named(self.db, slug)

    def ago(self, minutes: int | None) -> datetime:
        return self.seeding.now - timedelta(minutes=minutes or 0)

    def unused(self, id: str | None, key: str = "id") -> str | None:
        if id is not None and _WITH_ID.first(self.db, id=id):
            raise Invalid.field(key, Taken())
        return id

    def member(self, item: seeds.VutuvMember) -> Member:
        now, each = self.seeding.now, self.seeding.each
        password_hash, joined = self.seeding.hashed(item.password), self.ago(item.minutes_ago)
        member = accounts.add(self.db, item.slug, password_hash, joined, self.unused(item.id))
        member = self.db.update(member, state=item.state or "active", verified=bool(item.verified))
        changes = item.given(*wire.ProfileChanges.model_fields)
        if item.given(*profiles.NAMES):
            changes.setdefault("first_name", None)  # In place of the slug.
        member = profiles.change(self.db, member, changes, Problems(), now)
        for key, table in _SECTIONS.items():
            each(key, getattr(item, key), partial(self.entry, member, table))
        self.tags(member, item.tags or [], item.tag_ids or {})
        each("pending_images", item.pending_images, partial(self.pending_image, member))
        each("tokens", item.tokens, partial(self.token, member))
        return member

    def entry(self, member: Member, table: type[tables.Entry], item: Wire) -> None:
        fields = item.given()
        self.unused(fields.get("id"))
        with self.released.entry(member, table, fields):
            sections.add(self.db, member, table, fields, Problems(), self.seeding.now)

    def tags(self, member: Member, names: list[str], ids: dict[str, str]) -> None:
        for name in sorted(ids.keys() - set(names)):
            with self.seeding.at("tag_ids", name):
                raise tags.NotClaimed(member.slug)
        for index, name in enumerate(names):
            with self.seeding.at("tag_ids"):
                id = self.unused(ids.get(name), name)
            try:
                with self.released.tag(member, name, earlier=names[:index]):
                    tags.claim(self.db, member, name, id)
            except Invalid as invalid:  # Its fields are the API's, and a seed's tag has none.
                errors = (replace(error, path=("tags", index)) for error in invalid.errors)
                raise Invalid(errors) from None

    def pending_image(self, member: Member, item: seeds.VutuvPendingImage) -> None:
        self.unused(item.id)
        files, now = self.seeding.service.files, self.seeding.now
        images.add_placeholder(self.db, files, member, item.id, item.alt or "", now)

    def token(self, member: Member, item: seeds.VutuvToken) -> None:
        scopes = tokens.SCOPES if item.scopes is None else item.scopes
        days, now = item.expires_in_days, self.seeding.now
        token = tokens.issue(self.db, member, scopes, days, now, item.token)
        if item.token is None:
            self.seeding.minted.append(seeds.MintedToken(owner=member.slug, token=token))

    def organization(self, item: seeds.VutuvOrganization) -> tables.Organization:
        self.unused(item.id)
        return organizations.add(self.db, item.model_dump(exclude={"roles"}))

    def roles(self, added: tuple[tables.Organization, seeds.VutuvOrganization]) -> None:
        organization, item = added
        for member in self.seeding.each("roles", item.roles, partial(members.named, self.db)):
            organizations.add_role(self.db, organization, member)

    def job_posting(self, item: seeds.VutuvJobPosting) -> tables.JobPosting:
        poster, at = self.named("poster", item.poster), self.ago(item.minutes_ago)
        fields = item.given(*wire.NewJobPosting.model_fields)
        posting = postings.create(self.db, poster, fields, Problems(), self.unused(item.id))
        if item.publish:
            posting = postings.publish(self.db, posting, at)
            origin = self.seeding.service.settings.public_url
            announcements.announce(self.db, poster, posting, origin, at)
        if item.close_reason:
            with self.seeding.at("close_reason"):
                posting = postings.close(self.db, posting, item.close_reason, at)
        if postings.status(posting, self.seeding.now) == "published":
            postings.hold_to_quotas(self.db, posting, self.seeding.now)
        return posting

    def follow(self, item: seeds.VutuvFollow) -> None:
        pair = self.named("follower", item.follower), self.named("followed", item.followed)
        follows.follow(self.db, *pair, self.ago(item.minutes_ago))

    def connection(self, item: seeds.VutuvConnection) -> None:
        requester, at = self.named("requester", item.requester), self.ago(item.minutes_ago)
        recipient = self.named("recipient", item.recipient)
        connection = connections.request(self.db, requester, recipient, at, self.unused(item.id))
        if item.id not in (None, connection.id):
            raise Invalid.field("id", PairHasAnotherId(connection.id))
        if connection.status == "pending" and item.status == "declined":
            connections.decline(self.db, connection, at)
        elif connection.status == "pending" and item.status != "pending":
            connections.accept(self.db, connection, recipient, requester, at)

    def endorsement(self, item: seeds.VutuvEndorsement) -> None:
        pair = self.named("endorser", item.endorser), self.named("member", item.member)
        with self.released.endorsement(pair[1], item.tag):
            tags.endorse(self.db, *pair, item.tag, self.ago(item.minutes_ago))

    def post(self, item: seeds.VutuvPost) -> None:
        author, at = self.named("author", item.author), self.ago(item.minutes_ago)
        denied = self.seeding.each(
            "denied_members", item.denied_members, partial(members.named, self.db)
        )
        denials = [wire.Denial(wildcard=wildcard) for wildcard in item.denials or ()]
        denials += [wire.Denial(denied_user_id=member.id) for member in denied]
        fields = wire.PostInput(body=item.body, tags=item.tags, denials=denials)
        parent, id = self.parent(item.reply_to), self.unused(item.id)
        post = posts.create(self.db, author, fields, Problems(), at, parent, id).post
        if item.name in self.post_ids:
            raise Invalid.field("name", Taken())
        if item.name is not None:
            self.post_ids[item.name] = post.id
        target = posts.Authored(post, author)
        for key, kind in _REACTIONS.items():
            self.seeding.each(key, getattr(item, key), partial(self.reaction, target, kind))

    def parent(self, name: str | None) -> posts.Authored | None:
        if name is None:
            return None
        if post := self.db.get(Post, self.post_ids.get(name, name)):
            return posts.Authored(post, self.db.get_one(Member, post.author_id))
        raise Invalid.field("reply_to", UnknownParent())

    def reaction(self, target: posts.Authored, kind: ReactionKind, slug: str) -> None:
        member = members.named(self.db, slug)
        engagement.switch_on(self.db, member, target, kind, target.post.created_at)

    def message(self, item: seeds.VutuvMessage) -> None:
        pair = self.named("from", item.from_), self.named("to", item.to)
        id = item.conversation_id
        if conversation := messages.find(self.db, *pair):
            if id not in (None, conversation.id):
                raise Invalid.field("conversation_id", PairHasAnotherId(conversation.id))
        else:
            self.unused(id, "conversation_id")
        messages.send_to(self.db, *pair, item.body, self.ago(item.minutes_ago), id)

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
        apps.grant(self.db, app, self.named("member", item.member), item.scopes or tokens.SCOPES)

    def webhook(self, app: tables.App, item: seeds.VutuvWebhook) -> None:
        webhook = webhooks.subscribe(self.db, app, item)
        if item.secret is None:
            self.seeding.minted.append(seeds.MintedToken(owner=item.url, token=webhook.secret))
