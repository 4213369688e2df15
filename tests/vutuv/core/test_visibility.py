"""Random communities act through the API, and every read is compared with a model of the rules."""

import re
from dataclasses import dataclass, field
from random import Random

import pytest
from sqlalchemy import select

from models.vutuv import tables
from tests.vutuv.browsing import logged_in
from tests.vutuv.hiring.support import A_WEEK, COMPLETE, close, seed_organization
from tests.vutuv.support import ok, set_state, stored_period_counts, upload
from triptych.kit.db.queries import Query
from triptych.vutuv.core import counters

SLUGS = ["ada", "bob", "cyd", "dee", "eli"]
WILDCARDS = ["everyone", "logged_out", "non_connections", "non_followers", "non_followees"]


@dataclass(eq=False)
class Post:
    id: str
    author: str
    denials: list
    parent: "Post | None"
    image: str | None
    # Who has each switched on, the earliest first.
    reactions: dict = field(default_factory=lambda: {"like": [], "bookmark": [], "repost": []})


@dataclass
class Posting:
    id: str
    poster: str
    page: str
    status: str
    visibility: str


@dataclass
class Model:
    follows: set = field(default_factory=set)
    connections: set = field(default_factory=set)
    blocks: set = field(default_factory=set)
    hidden: set = field(default_factory=set)
    # (owner, post, is a repost), oldest first.
    items: list = field(default_factory=list)
    postings: list = field(default_factory=list)

    def in_sight(self, viewer, posting):
        is_blocked = frozenset((viewer, posting.poster)) in self.blocks
        return not is_blocked and posting.poster not in self.hidden - {viewer}

    def board(self, viewer):
        published = (posting for posting in self.postings[::-1] if posting.status == "published")
        return [posting for posting in published if self.in_sight(viewer, posting)]

    def has_page(self, viewer, posting):
        is_open = posting.status != "draft" and (viewer or posting.visibility == "everyone")
        return viewer == posting.poster or bool(is_open and self.in_sight(viewer, posting))

    def may_read(self, viewer, post):
        shut_out = {
            "everyone": True,
            "non_connections": frozenset((viewer, post.author)) not in self.connections,
            "non_followers": (viewer, post.author) not in self.follows,
            "non_followees": (post.author, viewer) not in self.follows,
            viewer: True,
        }
        denied = any(viewer is None or shut_out.get(denial) for denial in post.denials)
        return viewer == post.author or not (denied or post.author in self.hidden)

    @property
    def posts(self):
        return [post for _, post, reposted in self.items if not reposted]

    def replies(self, viewer, post):
        return [
            reply.id
            for reply in self.posts
            if reply.parent is post and self.may_read(viewer, reply)
        ]

    def likers(self, viewer, post):
        latest = (slug for slug in post.reactions["like"][::-1] if slug not in self.hidden)
        return [slug for slug in latest if frozenset((viewer, slug)) not in self.blocks]

    def timeline(self, viewer, owners, shunned=lambda author: False):
        return [
            (post.id, reposted)
            for owner, post, reposted in reversed(self.items)
            if owner in owners and self.may_read(viewer, post) and not shunned(post.author)
        ]

    def feed(self, viewer):
        followed = {other for one, other in self.follows if one == viewer} - self.hidden
        return self.timeline(
            viewer, {viewer, *followed}, lambda author: frozenset((viewer, author)) in self.blocks
        )

    def people(self, slug):
        return {
            "followers": {one for one, other in self.follows if other == slug} - self.hidden,
            "following": {other for one, other in self.follows if one == slug} - self.hidden,
            "connections": {
                other for other in SLUGS if frozenset((other, slug)) in self.connections
            }
            - self.hidden,
        }


class Community:
    """Each act changes the model only if the server allowed it."""

    def __init__(self, server, member, seed):
        self.server, self.random, self.model = server, Random(seed), Model()
        self.clients = {slug: member(slug, minutes_ago=A_WEEK) for slug in SLUGS}
        seed_organization(server, "Crumb", roles=SLUGS)
        self.images_left = 3

    def act(self, times):
        weights = {
            self.write: 9, self.reply: 5, self.repost: 6, self.like: 3, self.restrict: 3,
            self.delete: 1, self.follow: 6, self.connect: 1.5, self.block: 0.6, self.hide: 1,
            self.advertise: 5, self.withdraw: 1.5,
        }  # fmt: skip
        for act in self.random.choices(list(weights), weights.values(), k=times):
            one, other = self.random.sample(SLUGS, 2)
            if not self.model.posts:
                self.write(one, other, None)
            act(one, other, self.random.choice(self.model.posts))

    def denials(self, author):
        targets = WILDCARDS + [slug for slug in SLUGS if slug != author]
        chosen = self.random.sample(targets, self.random.choice([0, 0, 1, 1, 1, 2]))
        return chosen, [
            {"wildcard": target}
            if target in WILDCARDS
            else {"denied_user_id": self.clients[target].id}
            for target in chosen
        ]

    def write(self, one, other, post, parent=None):
        client, (denials, sent) = self.clients[one], self.denials(one)
        fields = {"body": "Hello", "denials": sent}
        if denials and self.images_left:
            self.images_left -= 1
            fields["image_ids"] = [ok(upload(client), 201)["id"]]
        answer = client.post(f"/posts/{parent.id}/replies" if parent else "/posts", json=fields)
        assert (answer.status_code != 404) == (not parent or self.model.may_read(one, parent))
        if answer.is_success:
            image = next((picture["urls"]["thumb"] for picture in answer.json()["images"]), None)
            new = Post(answer.json()["id"], one, denials, parent, image)
            self.model.items.append((one, new, False))

    def reply(self, one, other, post):
        self.write(one, other, None, post)

    def switch(self, method, one, post, name):
        answer = self.clients[one].request(method, f"/posts/{post.id}/{name}")
        assert (answer.status_code != 404) == self.model.may_read(one, post)
        members = post.reactions[name]
        if answer.is_success and method == "PUT" and one not in members:
            members.append(one)
        elif answer.is_success and method == "DELETE" and one in members:
            members.remove(one)
        return answer.is_success

    def repost(self, one, other, post):
        item = (one, post, True)
        if item in self.model.items:
            if self.switch("DELETE", one, post, "repost"):
                self.model.items.remove(item)
        elif self.switch("PUT", one, post, "repost"):
            self.model.items.append(item)

    def like(self, one, other, post):
        for name in ("like", "bookmark"):
            self.switch(self.random.choice(["PUT", "PUT", "DELETE"]), one, post, name)

    def restrict(self, one, other, post):
        denials, sent = self.denials(post.author)
        if self.clients[post.author].patch(f"/posts/{post.id}", json={"denials": sent}).is_success:
            post.denials = denials

    def delete(self, one, other, post):
        ok(self.clients[post.author].delete(f"/posts/{post.id}"), 204)
        self.model.items = [item for item in self.model.items if item[1] is not post]

    def follow(self, one, other, post):
        method = "DELETE" if (one, other) in self.model.follows else "PUT"
        if self.clients[one].request(method, f"/users/{other}/follow").is_success:
            self.model.follows ^= {(one, other)}

    def connect(self, one, other, post):
        for asker, asked in ((one, other), (other, one)):
            if self.clients[asker].post(f"/users/{asked}/connection").status_code == 200:
                self.model.connections.add(frozenset((one, other)))
                self.model.follows |= {(one, other), (other, one)}

    def advertise(self, one, other, post):
        audience = self.random.choice(["everyone", "everyone", "members"])
        fields = {"organization": "crumb", "visibility": audience}
        fields["publish"] = self.random.random() < 0.8
        answer = self.clients[one].post("/jobs", json=COMPLETE | fields)
        if answer.status_code != 409:
            job = ok(answer, 201)
            self.model.postings.append(Posting(job["id"], one, job["url"], job["status"], audience))

    def withdraw(self, one, other, post):
        for posting in self.model.postings:
            if close(self.clients[one], vars(posting)).is_success:
                assert posting.poster == one
                posting.status = "closed"
                break

    def block(self, one, other, post):
        self.server.seed(vutuv={"blocks": [{"blocker": one, "blocked": other}]})
        self.model.blocks.add(frozenset((one, other)))
        self.model.connections.discard(frozenset((one, other)))
        self.model.follows -= {(one, other), (other, one)}

    def hide(self, one, other, post):
        """Freezes one member in place of another. The frozen can still act."""
        for slug in self.model.hidden:
            set_state(self.server, slug, "active")
        set_state(self.server, one, "frozen")
        self.model.hidden = {one}


def last_segment(url):
    return url.rpartition("/")[2]


def shown(items):
    return [(last_segment(item["url"]), item["reposted_by"] is not None) for item in items]


def check_post(model, viewer, client, post):
    """A viewer of None reads the public pages."""
    readable = model.may_read(viewer, post)
    answer = client.get(f"/posts/{post.id}" if viewer else f"/{post.author}/posts/{post.id}.json")
    assert answer.status_code == (200 if readable else 404)
    if post.image:
        assert client.get(post.image).status_code == answer.status_code
    if readable:
        replies = [last_segment(reply["url"]) for reply in answer.json()["replies"]]
        assert replies == model.replies(viewer, post)
        assert [liker["slug"] for liker in answer.json()["likers"]] == model.likers(viewer, post)
        for name, members in post.reactions.items():
            assert answer.json()[f"{name}_count"] == len(set(members) - model.hidden)
    if viewer:
        engagement = ok(client.get(f"/posts/{post.id}/engagement"), answer.status_code)
        assert not readable or engagement["replies"] == len(model.replies(None, post))


def check_member(model, viewer, client, slug):
    def read(path):
        answer = client.get(f"/users/{slug}{path}" if viewer else f"/{slug}{path}.json")
        assert answer.status_code == (404 if slug in model.hidden - {viewer} else 200)
        return answer.is_success and answer.json()

    profile, archive = read(""), read("/posts")
    if not profile:
        return
    expected = model.timeline(viewer, {slug})
    assert (shown(archive["posts"]), shown(profile["posts"])) == (expected, expected[:3])
    assert archive["total"] == profile["counts"]["posts"] == len(expected)
    for kind, slugs in model.people(slug).items():
        people = read(f"/{kind}")
        assert {person["slug"] for person in people["people"]} == slugs
        assert people["total"] == profile["counts"][kind] == len(slugs)


def check_html(model, viewer, browser):
    """These pages know their reader by the login cookie."""
    for slug in set(SLUGS) - (model.hidden - {viewer}):
        linked = re.findall(r"/posts/([\w-]{36})", browser.get(f"/{slug}/posts").text)
        assert linked == [id for id, _ in model.timeline(viewer, {slug})]
    for post in model.posts:
        page = browser.get(f"/{post.author}/posts/{post.id}")
        assert page.is_success == model.may_read(viewer, post)


def check_postings(model, viewer, client, browser):
    board = model.board(viewer)
    crumb = ok(client.get("/organizations/crumb" if viewer else "/organizations/crumb.json"))
    public = [posting.id for posting in board if posting.visibility == "everyone"]
    assert [job["id"] for job in crumb["open_positions"]] == public
    for search in ({}, {"q": "baker", "near": "Leipzig"}) if viewer else ():
        found = ok(client.get("/jobs", params=search))["jobs"]
        assert [job["id"] for job in found] == [posting.id for posting in board]
    for posting in model.postings:
        assert browser.get(posting.page).is_success == model.has_page(viewer, posting)
        if viewer:
            readable = viewer == posting.poster or posting in board
            ok(client.get(f"/jobs/{posting.id}"), 200 if readable else 404)
        else:
            assert client.get(f"{posting.page}.json").is_success == model.has_page(None, posting)


def check_feed(model, viewer, client):
    pages, cursor = [], ""
    while cursor is not None:
        page = ok(client.get("/feed", params={"limit": 3, "cursor": cursor}))
        pages.append(shown(page["posts"]))
        cursor = page["next_cursor"]
    expected = model.feed(viewer)
    assert pages == [expected[at : at + 3] for at in range(0, len(expected) or 1, 3)]


def check_notifications(model, client):
    page = ok(client.get("/notifications", params={"limit": 100}))
    assert page["unread"] == len(page["notifications"])
    assert not model.hidden & {item["actor_slug"] for item in page["notifications"]}


def check_counters(server):
    def rows(db):
        counted = (tables.Member, tables.Post, tables.Audience)
        found = [Query(select(table).order_by(table.id)).all(db) for table in counted]
        return found, stored_period_counts(db)

    with server.service.database.transaction(write=True) as db:
        kept = rows(db)
        counters.recount(db)
        assert rows(db) == kept


@pytest.mark.parametrize("seed", range(4))
def test_every_read_agrees_with_the_model(server, member, seed):
    community = Community(server, member, seed)
    community.act(95)
    model = community.model
    assert {model.may_read(viewer, post) for viewer in SLUGS for post in model.posts} == {
        True,
        False,
    }
    assert len({len(model.board(viewer)) for viewer in SLUGS}) > 1
    for viewer, client in {**community.clients, None: server.client()}.items():
        for post in model.posts:
            check_post(model, viewer, client, post)
        for slug in SLUGS:
            check_member(model, viewer, client, slug)
        if viewer:
            check_feed(model, viewer, client)
            check_notifications(model, client)
        browser = logged_in(server, viewer) if viewer else client
        check_html(model, viewer, browser)
        check_postings(model, viewer, client, browser)
    check_counters(server)


def test_a_repost_does_not_carry_a_post_across_a_block(server, ada, bob, cyd, block):
    post = {"author": "ada", "body": "Hello", "reposted_by": ["bob"]}
    server.seed(vutuv={"posts": [post], "follows": [{"follower": "cyd", "followed": "bob"}]})
    assert len(ok(cyd.get("/feed"))["posts"]) == 1
    block("ada", "cyd")
    assert ok(cyd.get("/feed"))["posts"] == []
    assert ok(cyd.get("/users/bob/posts"))["total"] == 1
